package dev.plumbline.processor.internal.document.json;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonSerializer;
import dev.plumbline.processor.internal.text.JavaText;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object, whose keys stay in order. Its text is ASCII, whatever its strings hold. */
final class Json {
  private static final Gson GSON =
      new GsonBuilder()
          .setPrettyPrinting()
          .disableHtmlEscaping()
          .registerTypeAdapter(
              Json.class, (JsonSerializer<Json>) (json, type, with) -> json.members)
          .create();

  private final JsonObject members = new JsonObject();

  /** Null adds nothing. An enum is its name in lower case, and a record its components. */
  Json with(String key, @Nullable Object value) {
    Object plain = value instanceof Enum<?> each ? each.name().toLowerCase(Locale.ROOT) : value;
    members.add(key, GSON.toJsonTree(plain));
    return this;
  }

  String text() {
    // Strict parsers refuse half of a surrogate pair, even escaped.
    String text = GSON.toJson(members).replaceAll("\\p{Cs}", "\uFFFD");
    // With no '<', the text is also safe within a script element.
    return JavaText.escape(text, c -> c > '~' || c == '<') + "\n";
  }
}
