package dev.plumbline.processor.internal.pack.diff;

import com.google.gson.JsonObject;
import dev.plumbline.processor.internal.pack.JsonText;
import dev.plumbline.processor.internal.pack.Node;
import dev.plumbline.processor.internal.pack.PackType;
import java.nio.file.Path;

/**
 * Release 0.1.0 wrote no {@code sharesWord}. Its bit fields share a word if they have one offset.
 */
final class SharedWords {
  private SharedWords() {}

  static PackType marked(PackType type) {
    if (type.message() == null || type.message().fingerprint() != null) {
      return type;
    }
    Node root = JsonText.read(Path.of(type.file()));
    JsonObject before = new JsonObject();
    for (JsonObject row :
        root.at("message").at("fields").list(each -> each.json().getAsJsonObject())) {
      if (before.has("bits") && row.has("bits") && place(before).equals(place(row))) {
        row.addProperty("sharesWord", true);
      }
      before = row;
    }
    return PackType.read(root);
  }

  private static String place(JsonObject row) {
    return row.get("offset") + " " + row.get("varyingOffset");
  }
}
