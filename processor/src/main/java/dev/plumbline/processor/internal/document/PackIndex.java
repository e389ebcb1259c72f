package dev.plumbline.processor.internal.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.plumbline.processor.internal.document.html.IndexPage;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes the index from what is in the folder, and not from what was compiled. So a build of only
 * some of the sources, or of one of several modules that share the folder, leaves out nothing.
 */
final class PackIndex {
  private static final String JSON = ".json";

  private PackIndex() {}

  static void write(PackFolder folder) {
    SortedSet<String> files = folder.list();
    Map<String, JsonObject> documents = new TreeMap<>();
    for (String file : files) {
      String stem = file.substring(0, Math.max(0, file.length() - JSON.length()));
      JsonObject json =
          file.endsWith(JSON) && files.contains(stem + ".html") ? parse(folder.read(file)) : null;
      if (json != null && text(json, "schema").equals("plumbline.pack")) {
        documents.put(stem, json);
      }
    }
    List<IndexPage.Entry> messages = new ArrayList<>();
    List<IndexPage.Entry> interfaces = new ArrayList<>();
    documents.forEach(
        (stem, json) -> {
          // The files of a nested type start with this stem too, but have a longer one.
          List<String> suffixes =
              files.subSet(stem + "-", stem + "/").stream()
                  .filter(file -> stem.equals(owner(file, documents.keySet())))
                  .map(file -> file.substring(stem.length()))
                  .toList();
          String name = text(json, "name");
          String meaning = text(json, "meaning");
          if (json.get("message") instanceof JsonObject message) {
            messages.add(
                new IndexPage.Entry(
                    text(message, "name"),
                    name,
                    meaning,
                    facts(message),
                    text(message, "fingerprint"),
                    stem,
                    suffixes));
          }
          if (json.get("interface") instanceof JsonObject api) {
            interfaces.add(
                new IndexPage.Entry(
                    text(json, "javaType"),
                    name,
                    meaning,
                    List.of(text(api, "profile")),
                    text(api, "fingerprint"),
                    stem,
                    suffixes));
          }
        });
    folder.writeFile(freeName(folder, files), IndexPage.of(messages, interfaces));
  }

  /** A page of the user's, or of a type called Index, keeps its name, whatever its case. */
  private static String freeName(PackFolder folder, Set<String> files) {
    for (String name : List.of("index.html", "pack-index.html")) {
      if (files.stream()
          .filter(name::equalsIgnoreCase)
          .map(folder::read)
          .allMatch(IndexPage::isOne)) {
        return name;
      }
    }
    throw new Refusal(
        Key.PACK_NAME,
        "the pack's folder already has other pages called index.html and pack-index.html",
        "rename one of them, or give -Aplumbline.pack a folder of its own");
  }

  /** The longest stem that a file's name starts with, before a dot or a dash. */
  private static String owner(String file, Set<String> stems) {
    for (int end = file.length() - 1; end > 0; end--) {
      if (".-".indexOf(file.charAt(end)) >= 0 && stems.contains(file.substring(0, end))) {
        return file.substring(0, end);
      }
    }
    return "";
  }

  private static List<String> facts(JsonObject message) {
    String id = text(message, "id");
    String size = message.has("size") ? text(message, "size") : "≥ " + text(message, "minSize");
    return List.of(
        text(message, "format"),
        id.matches("\\d{1,9}")
            ? String.format(Locale.ROOT, "0x%04X (%s)", Integer.parseInt(id), id)
            : message.has("prefix")
                ? "starts "
                    + text(message, "prefix").toUpperCase(Locale.ROOT).replaceAll("..(?!$)", "$0 ")
                : "",
        size + (size.matches("\\D*1") ? " byte" : " bytes"));
  }

  /** Null for a file that is somebody else's. */
  private static @Nullable JsonObject parse(String text) {
    try {
      return JsonParser.parseString(text) instanceof JsonObject json ? json : null;
    } catch (JsonParseException notOurs) {
      return null;
    }
  }

  private static String text(JsonObject json, String key) {
    JsonElement value = json.get(key);
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }
}
