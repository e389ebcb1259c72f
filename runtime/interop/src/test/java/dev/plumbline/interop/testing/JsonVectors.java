package dev.plumbline.interop.testing;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** Reads test vectors, one JSON object a line. {@code -Dplumbline.vectors=DIR} names other ones. */
public final class JsonVectors {
  private JsonVectors() {}

  /** The lines of a file such as {@code ros1.jsonl}. Fails if it is missing or empty. */
  public static List<JsonObject> read(String name) {
    Path file =
        Path.of(System.getProperty("plumbline.vectors", "src/test/resources/vectors"), name);
    List<JsonObject> lines;
    try {
      lines =
          Files.readAllLines(file).stream()
              .filter(line -> !line.isBlank())
              .map(line -> JsonParser.parseString(line).getAsJsonObject())
              .toList();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file.toAbsolutePath(), e);
    }
    if (lines.isEmpty()) {
      throw new AssertionError(file.toAbsolutePath() + " has no vectors");
    }
    return lines;
  }

  /** The bytes that a key holds in hexadecimal. */
  public static byte[] bytes(JsonObject line, String key) {
    return HexFormat.of().parseHex(line.get(key).getAsString());
  }

  /** A number, with -0.0 kept and the strings "NaN", "Infinity" and "-Infinity" read. */
  public static double number(JsonElement value) {
    return Double.parseDouble(value.getAsString());
  }
}
