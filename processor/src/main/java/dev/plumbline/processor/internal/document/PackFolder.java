package dev.plumbline.processor.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder that the option names, and the names of the files in it. */
final class PackFolder {
  private static final int MAX_STEM = 200;

  private final Path folder;

  /** The type that has each file, by its name in lower case, as some file systems see it. */
  private final Map<String, String> owners = new HashMap<>();

  private PackFolder(Path folder) {
    this.folder = folder;
  }

  /** Makes the folder if it is not there. Throws a {@link Refusal} if it cannot. */
  static PackFolder open(@Nullable String option) {
    if (option == null || option.isBlank()) {
      throw new Refusal(
          Key.PACK_FOLDER, "-Aplumbline.pack names no folder", "write -Aplumbline.pack=DIR");
    }
    try {
      Path folder = Path.of(option);
      return new PackFolder(Files.isDirectory(folder) ? folder : Files.createDirectories(folder));
    } catch (IOException | InvalidPathException e) {
      throw unwritable("the pack's folder " + option + " cannot be made", e);
    }
  }

  /** A type's qualified name in characters that every file system takes: é is {@code -e9-}. */
  static String stem(String qualifiedName) {
    StringBuilder stem = new StringBuilder();
    for (int c : qualifiedName.codePoints().toArray()) {
      boolean safe = c == '.' || c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
      stem.append(safe ? Character.toString(c) : "-" + Integer.toHexString(c) + "-");
    }
    String digest = UUID.nameUUIDFromBytes(qualifiedName.getBytes(UTF_8)).toString();
    return stem.length() <= MAX_STEM
        ? stem.toString()
        : stem.substring(0, MAX_STEM - digest.length()) + digest;
  }

  void write(String qualifiedName, String suffix, String text) {
    String name = stem(qualifiedName) + suffix;
    String other = owners.putIfAbsent(name.toLowerCase(Locale.ROOT), qualifiedName);
    if (other != null) {
      throw new Refusal(
          Key.PACK_NAME,
          "%s and %s would share the file %s where case is ignored"
              .formatted(other, qualifiedName, name),
          "rename one of them");
    }
    writeFile(name, text);
  }

  /** Whether this build has written a type's file. */
  boolean isWritten() {
    return !owners.isEmpty();
  }

  /** The files that have a name such as this class gives. */
  SortedSet<String> list() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches("[\\w.-]+"))
          .collect(Collectors.toCollection(TreeSet::new));
    } catch (IOException | UncheckedIOException e) {
      throw unwritable("the pack's folder " + folder + " cannot be listed", e);
    }
  }

  String read(String name) {
    try {
      return new String(Files.readAllBytes(folder.resolve(name)), UTF_8);
    } catch (IOException e) {
      throw unwritable(folder.resolve(name) + " cannot be read", e);
    }
  }

  void writeFile(String name, String text) {
    Path file = folder.resolve(name);
    try {
      if (Files.isSymbolicLink(file)) {
        Files.delete(file);
      }
      Files.write(file, text.getBytes(UTF_8));
    } catch (IOException e) {
      throw unwritable(file + " cannot be written", e);
    }
  }

  private static Refusal unwritable(String problem, Exception cause) {
    return new Refusal(
        Key.PACK_FOLDER,
        problem + " (" + cause.getClass().getSimpleName() + ": " + cause.getMessage() + ")",
        "give -Aplumbline.pack a folder that you can write to");
  }
}
