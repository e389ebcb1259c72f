package dev.plumbline.processor.internal.schema;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/**
 * What an import refuses, and what it leaves alone. conformance/imports compiles and runs its
 * output.
 */
class ImportCommandTest {
  private static final String MESSAGE =
      "<message id='1' name='A'><field type='uint8_t' name='x'/></message>";

  @TempDir Path folder;
  private final StringWriter errors = new StringWriter();

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private int run(String protocol, Path source, String... options) {
    Stream<String> usual =
        Stream.of(
            protocol,
            source.toString(),
            "--package",
            "p",
            "--output",
            folder.resolve("out").toString());
    return new CommandLine(new ImportCommand())
        .setErr(new PrintWriter(errors))
        .execute(Stream.concat(usual, Stream.of(options)).toArray(String[]::new));
  }

  private void assertRefused(int status, String place, String cause) {
    assertThat(errors.toString()).contains(place + ": ");
    assertThat(errors.toString()).contains(cause);
    assertThat(status).isEqualTo(2);
    assertThat(Files.exists(folder.resolve("out"))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <include>absent.xml</include>                                                              | there is no file
          <include>d.xml</include>                                                                   | includes itself
          <messages><message id='1' name='B'><field type='float' name='x'/></message></messages>     | the same id
          <messages><message id='2' name='B'><field type='bool' name='x'/></message></messages>      | not a MAVLink type
          <messages><message id='2' name='B'><field type='float[64]' name='x'/></message></messages> | takes 256 bytes
          <messages><message id='2' name='../B'><field type='float' name='x'/></message></messages>  | not a name
          <enums><enum name='A_B'/><enum name='AB'/></enums>                                         | both give the class
          <messages></message>                                                                       | not XML
          """)
  void badXml(String line, String cause) throws IOException {
    assertRefused(
        run(
            "MAVLINK",
            write(
                "d.xml", "<mavlink><messages>" + MESSAGE + "</messages>\n" + line + "</mavlink>")),
        "d.xml:2",
        cause);
  }

  @Test
  void aDtdIsNotRead() throws IOException {
    String entity = "<!DOCTYPE m [<!ENTITY e SYSTEM '" + write("other.txt", "x").toUri() + "'>]>";
    assertRefused(
        run("MAVLINK", write("d.xml", entity + "<mavlink>&e;</mavlink>")), "d.xml:1", "DTD");
  }

  @Test
  void deepXml() throws IOException {
    assertRefused(run("MAVLINK", write("d.xml", "<a>".repeat(100_000))), "d.xml:1", "32 deep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ROS2 | Absent y     | pkg/Absent is unknown
          ROS2 | A[] y        | holds itself
          ROS2 | int8 x       | already
          ROS2 | int8 Y=128   | does not fit
          ROS2 | int8[0] y    | the length
          ROS2 | int8         | a type and a name
          ROS1 | int8[<=2] y  | use import ros2
          """)
  void badMsg(String protocol, String line, String cause) throws IOException {
    write("pkg/msg/A.msg", "int8 x\n" + line);
    assertRefused(run(protocol, folder.resolve("pkg")), "A.msg:2", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          pkg/B | x | unit=m               ; no message 'pkg/B'
          pkg/A | y | unit=m               ; a field 'y'
          pkg/A | x | unit=metrs           ; metre
          pkg/A | x | units=m              ; key=value
          pkg/A | x | expect=map, frame=W  ; marked in=x
          """)
  void badOverlay(String line, String cause) throws IOException {
    write("pkg/msg/A.msg", "int8 x");
    Path overlay = write("own.overlay", "\uFEFFplumbline overlay 1\r\n" + line);
    assertRefused(
        run("ROS2", folder.resolve("pkg"), "--overlay", overlay.toString()),
        "own.overlay:2",
        cause);
  }

  @Test
  void windowsTextChangesNothingAndAPickBringsWhatItNeeds() throws IOException {
    String text = "# Größe\n\nB b\nfloat32 x # [m]\n";
    write("pkg/msg/A.msg", text);
    write("pkg/msg/B.msg", "");
    write("pkg/msg/C.msg", "");
    assertThat(run("ROS2", folder.resolve("pkg"), "--messages", "pkg/msg/A")).isEqualTo(0);
    assertThat(folder.resolve("out/p/pkg").toFile().list())
        .asList()
        .containsExactly("A.java", "B.java");
    String first = Files.readString(folder.resolve("out/p/pkg/A.java"));
    assertThat(first).contains("@Unit(\"m\") float x");

    write("pkg/msg/A.msg", "\uFEFF" + text.replace("\n", "\r\n"));
    assertThat(run("ROS2", folder.resolve("pkg"))).isEqualTo(0);
    assertThat(Files.readString(folder.resolve("out/p/pkg/A.java"))).isEqualTo(first);
  }

  @Test
  void aFileThatNoImportWroteStopsEverything() throws IOException {
    write("pkg/msg/A.msg", "");
    write("pkg/msg/B.msg", "");
    Path own = write("out/p/pkg/B.java", "// mine");
    assertThat(run("ROS2", folder.resolve("pkg"))).isEqualTo(2);
    assertThat(Files.readString(own)).isEqualTo("// mine");
    assertThat(Files.exists(own.resolveSibling("A.java"))).isFalse();
  }
}
