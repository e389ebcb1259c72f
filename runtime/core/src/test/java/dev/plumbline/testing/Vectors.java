package dev.plumbline.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a CSV file of expected values: one header row, commas, no quoting. Files come from the test
 * resources' {@code vectors} folder, or from {@code -Dplumbline.vectors=DIR} when that is given.
 */
public final class Vectors {
  private Vectors() {}

  /** One row. Its {@code toString} is the file and line, for failure messages. */
  public record Row(String place, Map<String, String> fields) {
    /** A field as written. */
    public String text(String column) {
      String field = fields.get(column);
      if (field == null) {
        throw new AssertionError(place + " has no column " + column);
      }
      return field;
    }

    /** Whether a field is defined: an empty one is not. */
    public boolean has(String column) {
      return !text(column).isEmpty();
    }

    /** A real field. */
    public double number(String column) {
      return Double.parseDouble(text(column));
    }

    /** A whole field. */
    public long whole(String column) {
      return Long.parseLong(text(column));
    }

    @Override
    public String toString() {
      return place;
    }
  }

  /** The rows of a file such as {@code slerp.csv}. Fails if it is missing or has none. */
  public static List<Row> read(String file) {
    List<String> lines = text(file).lines().toList();
    List<Row> rows = new ArrayList<>();
    String[] columns = lines.isEmpty() ? new String[0] : lines.get(0).split(",", -1);
    for (int line = 1; line < lines.size(); line++) {
      if (lines.get(line).isBlank()) {
        continue;
      }
      String place = file + ":" + (line + 1);
      String[] values = lines.get(line).split(",", -1);
      if (values.length != columns.length) {
        throw new AssertionError(place + " has " + values.length + " fields of " + columns.length);
      }
      Map<String, String> fields = new HashMap<>();
      for (int i = 0; i < columns.length; i++) {
        fields.put(columns[i], values[i]);
      }
      rows.add(new Row(place, fields));
    }
    if (rows.isEmpty()) {
      throw new AssertionError(file + " has no rows");
    }
    return rows;
  }

  private static String text(String file) {
    String folder = System.getProperty("plumbline.vectors", "");
    try (InputStream in =
        folder.isEmpty()
            ? Vectors.class.getResourceAsStream("/vectors/" + file)
            : Files.newInputStream(Path.of(folder, file))) {
      if (in == null) {
        throw new AssertionError("vectors/" + file + " is not among the test resources");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + Path.of(folder, file).toAbsolutePath(), e);
    }
  }
}
