package dev.plumbline.processor.pack;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import com.google.testing.compile.Compilation;
import dev.plumbline.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pack of one source file in the package {@code p}. */
record Pack(Path folder) {
  static Compilation compile(Object folder, String text) {
    String imports = "import static dev.plumbline.annotations.WireType.*; ";
    return Build.javac("-Aplumbline.pack=" + folder, "-Xlint:-auxiliaryclass")
        .compile(Build.source("p.T", imports + text));
  }

  static Pack of(Path folder, String text) {
    assertThat(compile(folder, text)).succeeded();
    return new Pack(folder);
  }

  String html(String type) throws IOException {
    return Files.readString(folder.resolve("p." + type + ".html"));
  }

  JsonObject json(String type) throws IOException {
    String text = Files.readString(folder.resolve("p." + type + ".json"));
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(text, JsonObject.class);
  }

  /** What is at a path such as {@code a/b}, or "-". In an array, a step is an element's name. */
  static String at(JsonElement root, String path) {
    JsonElement found = find(root, path);
    return found == null ? "-" : found.isJsonPrimitive() ? found.getAsString() : found.toString();
  }

  /** For each element of an array, what is at each of the paths. */
  static List<String> table(JsonElement root, String array, String... columns) {
    return find(root, array).getAsJsonArray().asList().stream()
        .map(
            row ->
                Stream.of(columns).map(column -> at(row, column)).collect(Collectors.joining(" ")))
        .toList();
  }

  private static JsonElement find(JsonElement root, String path) {
    JsonElement found = root;
    for (String step : path.split("/", -1)) {
      if (found instanceof JsonArray array) {
        found =
            array.asList().stream()
                .filter(e -> at(e, "name").equals(step))
                .findFirst()
                .orElse(null);
      } else if (found != null) {
        found = found.getAsJsonObject().get(step);
      }
    }
    return found;
  }
}
