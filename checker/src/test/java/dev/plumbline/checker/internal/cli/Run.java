package dev.plumbline.checker.internal.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
  static final String IMPORTS = "import dev.plumbline.annotations.*; ";
  static final String MISTAKE =
      "@Si(\"m\") double range(@Unit(\"ft\") double echo) { return echo; }";

  private static final Pattern FINDING =
      Pattern.compile("(?m)^.*/([^/]+\\.java:\\d+):\\d+: (error|warning): \\[([\\w.]+)]");

  static Run of(boolean terminal, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    int status = Main.run(out, new PrintWriter(err), terminal, arguments);
    return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString());
  }

  static Run check(Path tree, String... options) {
    return command("check", tree, options);
  }

  static Run command(String name, Path tree, String... options) {
    return of(
        false,
        Stream.concat(Stream.of(name, tree.toString()), Stream.of(options)).toArray(String[]::new));
  }

  static Path write(Path tree, String name, String text) throws IOException {
    Path file = tree.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** A class with one mistake, on its first line. */
  static String mistaken(String name) {
    return IMPORTS + "class " + name + " { " + MISTAKE + " }";
  }

  /** Each finding as {@code File.java:line level key}. */
  List<String> findings() {
    return FINDING
        .matcher(out)
        .results()
        .map(m -> m.group(1) + " " + m.group(2) + " " + m.group(3))
        .toList();
  }
}
