package dev.plumbline.checker.internal.sources.stubs;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Finds and decodes the files that {@code -Astubs} names: stubs, and folders and jars of them. */
final class StubPath {
  private static final int MAX_MEGABYTES = 16;

  private final StubErrors errors;
  private final Set<Path> seen = new HashSet<>();
  private final List<StubFile> files = new ArrayList<>();

  private StubPath(StubErrors errors) {
    this.errors = errors;
  }

  static List<StubFile> read(String option, StubErrors errors) {
    if (option.isBlank()) {
      errors.unreadable("-Astubs names no file\nwrite -Astubs=FILE_OR_FOLDER");
      return List.of();
    }
    StubPath path = new StubPath(errors);
    for (String entry : option.split(File.pathSeparator, -1)) {
      String name = entry.strip();
      try {
        // The framework's own checkers find their bundled stubs under this prefix.
        if (!name.isEmpty() && !name.startsWith("checker.jar/")) {
          path.add(Path.of(name));
        }
      } catch (IOException | UncheckedIOException | InvalidPathException e) {
        errors.unreadable("cannot read the stubs in " + name + ": " + e);
      }
    }
    return path.files;
  }

  private void add(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      try (Stream<Path> all = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
        List<Path> stubs =
            all.filter(file -> Files.isRegularFile(file) && isStub(file.toString()))
                .sorted()
                .toList();
        if (stubs.isEmpty()) {
          errors.empty(path + " holds no .astub file");
        }
        for (Path file : stubs) {
          addFile(file);
        }
      }
    } else if (!Files.exists(path)) {
      errors.unreadable(
          "-Astubs names %s, but there is no %s\nseparate several paths with '%s'"
              .formatted(path, path.toAbsolutePath(), File.pathSeparator));
    } else if (path.toString().endsWith(".jar")) {
      addJar(path);
    } else {
      addFile(path);
    }
  }

  /** macOS leaves a binary "._name" beside each file that it copies to another file system. */
  private static boolean isStub(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".astub")
        && !new File(path).getName().startsWith("._");
  }

  private void addFile(Path file) throws IOException {
    if (seen.add(file.toRealPath())) {
      try (InputStream in = Files.newInputStream(file)) {
        decode(file.toUri(), file.toString(), in);
      }
    }
  }

  private void addJar(Path path) throws IOException {
    try (ZipFile jar = new ZipFile(path.toFile())) {
      if (jar.stream().noneMatch(entry -> isStub(entry.getName()))) {
        errors.empty(path + " holds no .astub file");
      }
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (isStub(entry.getName())) {
          try (InputStream in = jar.getInputStream(entry)) {
            decode(path.toUri(), path + "(" + entry.getName() + ")", in);
          }
        }
      }
    }
  }

  /** Bytes that are not UTF-8 do no harm in a comment; in a tag they are reported. */
  private void decode(URI uri, String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes((MAX_MEGABYTES << 20) + 1);
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    String text = new String(bytes, mark == 0xFEFF || mark == 0xFFFE ? UTF_16 : UTF_8);
    if (bytes.length > MAX_MEGABYTES << 20) {
      errors.unreadable(name + " is over " + MAX_MEGABYTES + " MB\nsplit it into several stubs");
    } else if (text.indexOf('\0') >= 0) {
      errors.unreadable(name + " is not UTF-8 text\nsave it as UTF-8");
    } else {
      // Files that were joined have byte-order marks in the middle too.
      files.add(new StubFile(uri, name, text.replace("\uFEFF", "")));
    }
  }
}
