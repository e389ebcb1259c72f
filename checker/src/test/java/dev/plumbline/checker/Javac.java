package dev.plumbline.checker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Compiles sources with the processors that service discovery finds, as a user's build does. */
final class Javac {
  /** On one line, so that a snippet keeps its line numbers. */
  static final String IMPORTS =
      "import dev.plumbline.annotations.*; import static dev.plumbline.annotations.Frames.*;"
          + " import static dev.plumbline.annotations.Epochs.*;"
          + " import static dev.plumbline.annotations.Kinds.*; import java.util.*; ";

  private static final Pattern MARK = Pattern.compile("// (error|warning): ([a-z.]+)\\s*$");
  private static final Pattern KEY = Pattern.compile("^\\[([a-z.]+)\\]");

  private Javac() {}

  static Compiler checking(Path... classPath) {
    List<Processor> processors =
        ServiceLoader.load(Processor.class).stream()
            .filter(provider -> provider.type().getName().startsWith("dev.plumbline."))
            .map(ServiceLoader.Provider::get)
            .toList();
    List<File> entries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      entries.add(new File(entry));
    }
    Stream.of(classPath).map(Path::toFile).forEach(entries::add);
    return Compiler.javac()
        .withProcessors(processors)
        .withClasspath(entries)
        .withOptions("-Xmaxerrs", 9999);
  }

  static JavaFileObject snippet(String code) {
    return JavaFileObjects.forSourceString("Snippet", IMPORTS + code);
  }

  static Compilation check(String code) {
    return checking().compile(snippet(code));
  }

  static List<JavaFileObject> sourcesIn(Path folder) throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).sorted().toList()) {
        String name = file.getFileName().toString().replace(".java", "");
        sources.add(JavaFileObjects.forSourceString(name, Files.readString(file, UTF_8)));
      }
    }
    return sources;
  }

  /** Saves a compilation's classes, for another to see as it would a jar's. */
  static void save(Compilation compilation, Path folder) throws IOException {
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        Path target = folder.resolve(file.getName().replace("/CLASS_OUTPUT/", ""));
        Files.createDirectories(target.getParent());
        try (InputStream bytes = file.openInputStream()) {
          Files.copy(bytes, target);
        }
      }
    }
  }

  /** What the comments in sources ask for, each as {@code File.java:line error key}. */
  static List<String> marks(List<JavaFileObject> sources) throws IOException {
    List<String> marks = new ArrayList<>();
    for (JavaFileObject source : sources) {
      List<String> lines = source.getCharContent(true).toString().lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        Matcher mark = MARK.matcher(lines.get(i));
        if (mark.find()) {
          marks.add(source.getName() + ":" + (i + 1) + " " + mark.group(1) + " " + mark.group(2));
        }
      }
    }
    return marks;
  }

  /** The errors and warnings, in the form of {@link #marks}; javac's own have the key "javac". */
  static List<String> diagnostics(Compilation compilation) {
    List<String> found = new ArrayList<>();
    for (Diagnostic<? extends JavaFileObject> each : compilation.diagnostics()) {
      if (each.getKind() != Diagnostic.Kind.NOTE) {
        Matcher key = KEY.matcher(each.getMessage(Locale.ROOT));
        found.add(
            "%s:%d %s %s"
                .formatted(
                    each.getSource() == null ? "" : each.getSource().getName(),
                    each.getLineNumber(),
                    each.getKind() == Diagnostic.Kind.ERROR ? "error" : "warning",
                    key.find() ? key.group(1) : "javac"));
      }
    }
    return found;
  }
}
