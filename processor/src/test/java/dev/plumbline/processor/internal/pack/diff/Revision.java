package dev.plumbline.processor.internal.pack.diff;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.plumbline.processor.Build;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Makes packs, and runs the command on them. */
final class Revision {
  /** What the command did. */
  record Result(int status, String out, String err) {}

  static final String IMPORTS =
      "import static dev.plumbline.annotations.WireType.*; import static dev.plumbline.annotations.WireFormat.JAUS;"
          + " import static dev.plumbline.annotations.WireFormat.*; ";

  private Revision() {}

  /** Packs {@code class T} with these members. */
  static Compilation pack(Path folder, String members) {
    Compilation compilation =
        Build.javac("-Aplumbline.pack=" + folder)
            .compile(Build.source("T", IMPORTS + "class T {" + members + "}"));
    assertThat(compilation.errors()).isEmpty();
    return compilation;
  }

  static Result diff(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        new CommandLine(new DiffCommand())
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Result(status, out.toString().replace("\r", ""), err.toString());
  }
}
