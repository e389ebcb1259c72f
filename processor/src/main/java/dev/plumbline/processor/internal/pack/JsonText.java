package dev.plumbline.processor.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses strict JSON of bounded size and depth. */
public final class JsonText {
  static final int MAX_BYTES = 16 << 20;
  static final int MAX_DEPTH = 64;
  static final int MAX_VALUES = 1_000_000;

  private final JsonReader reader;
  private int values;

  private JsonText(String text) {
    reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
  }

  public static Node read(Path file) {
    return parse(file.toString(), text(file));
  }

  /** Reads a file in UTF-8. */
  public static String text(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new PackException(file + ": the file is over 16 MiB");
      }
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new PackException(file + ": the file is not in UTF-8");
    } catch (IOException e) {
      throw new PackException(file + ": cannot be read (" + e.getClass().getSimpleName() + ")");
    }
  }

  /**
   * Skips a byte-order mark. Throws a {@link PackException} that starts with {@code source} if the
   * text will not do.
   */
  public static Node parse(String source, String text) {
    JsonText parser = new JsonText(text);
    try {
      JsonElement root = parser.value(0);
      if (parser.reader.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("more follows");
      }
      return new Node(source, "", root);
    } catch (PackException e) {
      throw new PackException(source + ": " + e.getMessage());
    } catch (IOException | JsonParseException e) {
      Matcher place =
          Pattern.compile(" at line \\d+ column \\d+").matcher(parser.reader.toString());
      throw new PackException(source + ": not valid JSON" + (place.find() ? place.group() : ""));
    }
  }

  private JsonElement value(int depth) throws IOException {
    if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
      throw new PackException(
          depth > MAX_DEPTH
              ? "the JSON is nested more than " + MAX_DEPTH + " deep"
              : "the JSON has more than " + MAX_VALUES + " values");
    }
    JsonToken next = reader.peek();
    if (next == JsonToken.BEGIN_ARRAY) {
      JsonArray array = new JsonArray();
      reader.beginArray();
      while (reader.hasNext()) {
        array.add(value(depth + 1));
      }
      reader.endArray();
      return array;
    }
    if (next == JsonToken.BEGIN_OBJECT) {
      JsonObject object = new JsonObject();
      reader.beginObject();
      while (reader.hasNext()) {
        String key = reader.nextName();
        if (object.has(key)) {
          throw new PackException("the key " + Node.brief(reader.getPath()) + " is given twice");
        }
        object.add(key, value(depth + 1));
      }
      reader.endObject();
      return object;
    }
    return JsonParser.parseReader(reader);
  }
}
