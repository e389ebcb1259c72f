package dev.plumbline.processor.internal.pack.diff;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.plumbline.processor.internal.pack.JsonText;
import dev.plumbline.processor.internal.pack.PackType;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Compares the keys that a later release has added to the JSON, since no rule here explains them.
 */
final class UnknownKeys {
  /** Those whose contents are for people, or follow from the rest. */
  private static final Set<String> SKIPPED = Set.of("example", "frames", "epochs", "kinds");

  private static final Set<String> KNOWN =
      Set.of(
          """
          schema version name javaType meaning unit frame mapsFrom mapsTo epoch kind message interface fingerprint
          profile members types role declaredIn modifiers parameters value throws typeArguments
          format id byteOrder charset prefix size minSize baseSize crcExtra fill fields
          framing sync suffix length offset uncounted max checksum algorithm from to
          wireName varyingOffset bytes ifAllPresent hex wireType wireUnit lowBit bits sharesWord
          rawRange wireRange range min resolution scaled extension limits lo hi conversion factor wrap
          unknown unknowns label noEstimate codes code presenceBit by field plus valid text linear scale fallback
          """
              .split("\\s+"));

  private UnknownKeys() {}

  static void compare(PackType old, PackType now, List<Party> parties, Changes changes) {
    Map<String, JsonElement> was = of(old);
    Map<String, JsonElement> is = of(now);
    Set<String> paths = new TreeSet<>(was.keySet());
    paths.addAll(is.keySet());
    for (String path : paths) {
      if (!Objects.equals(was.get(path), is.get(path))) {
        changes
            .add("", "the key " + path + " changes")
            .breaks(parties, "this release does not know it, so it counts as breaking");
      }
    }
  }

  private static Map<String, JsonElement> of(PackType type) {
    Map<String, JsonElement> found = new HashMap<>();
    collect("", JsonText.read(Path.of(type.file())).json(), found);
    return found;
  }

  private static void collect(String path, JsonElement json, Map<String, JsonElement> found) {
    if (json instanceof JsonArray array) {
      for (int i = 0; i < array.size(); i++) {
        collect(path + "[" + i + "]", array.get(i), found);
      }
    } else if (json instanceof JsonObject object) {
      object
          .asMap()
          .forEach(
              (key, value) -> {
                String inner = path.isEmpty() ? key : path + "." + key;
                if (KNOWN.contains(key)) {
                  collect(inner, value, found);
                } else if (!SKIPPED.contains(key)) {
                  found.put(inner, value);
                }
              });
    }
  }
}
