package dev.plumbline.processor.internal.pack;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The documented types of a pack folder.
 *
 * @param folder as it was given
 * @param types in the order of their names; never empty
 */
public record Pack(Path folder, List<PackType> types) {
  private static final int MAX_FILES = 20_000;

  /**
   * Reads each {@code .json} file directly in the folder, and passes over those of other schemas.
   * Throws a {@link PackException} if one cannot be read, or if there is no type.
   */
  public static Pack read(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new PackException(
          folder + (Files.exists(folder) ? ": not a folder" : ": no such folder"));
    }
    Map<String, PackType> types = new TreeMap<>();
    for (Path file : files(folder)) {
      Node root = JsonText.read(file);
      if (hasSchema(root, "plumbline.pack")) {
        PackType type = PackType.read(root);
        PackType other = types.put(type.name(), type);
        if (other != null) {
          throw root.at("name").fault(type.name() + " is also described by " + other.file());
        }
      }
    }
    if (types.isEmpty()) {
      throw new PackException(
          folder + ": not a pack, since no .json file in it has the schema plumbline.pack");
    }
    return new Pack(folder, List.copyOf(types.values()));
  }

  /** The types that are messages. Throws a {@link PackException} if there is none. */
  public List<PackType> messages() {
    List<PackType> messages = types.stream().filter(type -> type.message() != null).toList();
    if (messages.isEmpty()) {
      throw new PackException(folder + ": the pack has no messages");
    }
    return messages;
  }

  /** The message with a qualified name, the end of one, or a name in its specification. */
  public PackType message(String name) {
    List<PackType> found = new ArrayList<>();
    for (PackType type : messages()) {
      if (type.name().equals(name)) {
        return type;
      }
      if (type.name().endsWith("." + name) || type.requireMessage().name().equals(name)) {
        found.add(type);
      }
    }
    if (found.size() != 1) {
      throw new PackException(
          "%s: %s message is called %s; choose from %s"
              .formatted(
                  folder,
                  found.isEmpty() ? "no" : "more than one",
                  name,
                  names(found.isEmpty() ? messages() : found)));
    }
    return found.get(0);
  }

  /** The first few names, for a message. */
  public static String names(List<PackType> types) {
    return types.stream().limit(10).map(PackType::name).collect(joining(", "))
        + (types.size() > 10 ? ", ..." : "");
  }

  /** Whether a file has a schema. Throws if it has, in a version other than 1. */
  public static boolean hasSchema(Node root, String schema) {
    if (!root.json().isJsonObject()
        || !root.at("schema").json().isJsonPrimitive()
        || !root.at("schema").json().getAsString().equals(schema)) {
      return false;
    }
    long version = root.at("version").whole(1, Integer.MAX_VALUE);
    if (version > 1) {
      throw root.at("version")
          .fault("this release reads version 1, not " + version + "; use a newer Plumbline");
    }
    return true;
  }

  private static Set<Path> files(Path folder) {
    Set<Path> files = new TreeSet<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder, "*.json")) {
      for (Path file : all) {
        if (Files.isRegularFile(file)) {
          files.add(file);
        }
        if (files.size() > MAX_FILES) {
          throw new PackException(folder + ": more than " + MAX_FILES + " JSON files");
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      throw new PackException(folder + ": cannot be read (" + e.getClass().getSimpleName() + ")");
    }
    return files;
  }
}
