package dev.plumbline.processor.internal.pack.vectors;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.plumbline.processor.internal.pack.JsonText;
import dev.plumbline.processor.internal.pack.Node;
import dev.plumbline.processor.internal.pack.Pack;
import dev.plumbline.processor.internal.pack.PackException;
import dev.plumbline.processor.internal.pack.PackType;
import dev.plumbline.processor.internal.pack.codec.Scalar;
import dev.plumbline.processor.internal.text.JavaText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The vectors of one message. The file is a stored format: a line of JSON with these facts, and
 * then a line for each vector.
 *
 * @param name the message's qualified name
 * @param fingerprint that of the message that they were made for
 * @param tolerances by the path of each number that need not be exact
 * @param omitted how many more cases would have been tried without the limit on size
 * @param vectors the first is the typical message
 */
public record VectorFile(
    String name,
    @Nullable String fingerprint,
    Map<String, Tolerance> tolerances,
    int omitted,
    List<TestVector> vectors) {
  /** Not {@code .json}, since a tool may take every such file of a pack for a type's document. */
  public static final String SUFFIX = ".vectors.jsonl";

  private static final String SCHEMA = "plumbline.vectors";
  private static final int MAX_VECTORS = 100_000;

  /** Makes them. There are none if the message is too large. */
  public static VectorFile make(PackType type) {
    return new VectorMaker(type).make();
  }

  /** Reads those beside a type's file, or makes them for a pack from before there were any. */
  public static VectorFile of(PackType type) {
    Path file = Path.of(type.file().replaceFirst("\\.json$", SUFFIX));
    if (!Files.isRegularFile(file)) {
      return make(type);
    }
    VectorFile stored = parse(file.toString(), JsonText.text(file));
    if (!stored.name.equals(type.name())
        || !Objects.equals(stored.fingerprint, type.requireMessage().fingerprint())) {
      throw new PackException(
          file
              + ": made for another message or revision than "
              + type.file()
              + "; make the pack again");
    }
    return stored;
  }

  public static VectorFile parse(String file, String text) {
    List<String> lines = text.stripTrailing().lines().limit(MAX_VECTORS + 2).toList();
    Node head = JsonText.parse(file + ":1", lines.isEmpty() ? "" : lines.get(0));
    if (!Pack.hasSchema(head, SCHEMA)) {
      throw head.at("schema").expected(SCHEMA);
    }
    if (head.at("count").whole(0, MAX_VECTORS) != lines.size() - 1) {
      throw head.at("count").fault("this is not the number of lines that follow");
    }
    Map<String, Tolerance> tolerances = new LinkedHashMap<>();
    for (Node each : head.at("tolerances").list(node -> node)) {
      tolerances.put(
          each.at("field").text(),
          new Tolerance(each.at("absolute").finite(), each.at("relative").finite()));
    }
    List<TestVector> vectors = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      vectors.add(TestVector.read(JsonText.parse(file + ":" + (i + 1), lines.get(i))));
    }
    return new VectorFile(
        head.at("name").text(),
        head.at("fingerprint").orNull(Node::text),
        tolerances,
        head.at("omitted").count(),
        vectors);
  }

  public String text() {
    JsonObject head = new JsonObject();
    head.addProperty("schema", SCHEMA);
    head.addProperty("version", 1);
    head.addProperty("name", name);
    if (fingerprint != null) {
      head.addProperty("fingerprint", fingerprint);
    }
    head.addProperty("count", vectors.size());
    head.addProperty("omitted", omitted);
    JsonArray all = new JsonArray();
    tolerances.forEach(
        (field, tolerance) -> {
          JsonObject each = new JsonObject();
          each.addProperty("field", field);
          each.add("absolute", Scalar.json(tolerance.absolute()));
          each.add("relative", Scalar.json(tolerance.relative()));
          all.add(each);
        });
    head.add("tolerances", all);
    return line(head) + vectors.stream().map(TestVector::line).collect(joining());
  }

  /** One line, in ASCII, with its line feed. */
  public static String line(JsonObject json) {
    return JavaText.escape(json.toString(), c -> c > '~') + "\n";
  }
}
