package dev.plumbline.processor.internal.pack.verify;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.processor.internal.message.c.Delivery;
import dev.plumbline.processor.internal.pack.Pack;
import dev.plumbline.processor.internal.pack.PackException;
import dev.plumbline.processor.internal.pack.PackType;
import dev.plumbline.processor.internal.pack.decode.DecodeCommand;
import dev.plumbline.processor.internal.pack.vectors.VectorFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** The {@code verify} and {@code decode} commands, as users run them. */
class CommandsTest {
  /** UBX 01 02 with a time of 1 ms, a longitude of -1e-7 deg and a latitude of 0. */
  private static final String POSITION = ubx("01020c00" + "01000000" + "ffffffff" + "00000000");

  @TempDir static Path folder;

  @BeforeAll
  static void makePack() throws IOException {
    new Delivery(folder, List.of(PackVectorsTest.framed()));
  }

  /** Adds the sync and the checksum, as u-blox defines it. */
  private static String ubx(String body) {
    int a = 0;
    int b = 0;
    for (byte each : HexFormat.of().parseHex(body)) {
      a += each;
      b += a;
    }
    return "b562%s%02x%02x".formatted(body, a & 0xFF, b & 0xFF);
  }

  /** The exit code, and then all that was printed. */
  private static String run(Object command, String... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    int status = new CommandLine(command).setOut(out).setErr(out).execute(arguments);
    out.flush();
    return status + "\n" + text.toString().replace("\r\n", "\n");
  }

  private static String decode(String... arguments) {
    return run(
        new DecodeCommand(),
        Stream.concat(Stream.of(folder.toString()), Stream.of(arguments)).toArray(String[]::new));
  }

  @Test
  void decodeFindsFramesAmongNoise() {
    assertThat(
            decode(
                "00b5", POSITION, ubx("0a0b0000"), ubx("02030500" + "07" + "0100feff"), "b56201"))
        .isEqualTo(
            """
            0
            byte 0: skipped 2 bytes that are no whole frame
            byte 2: framed.T.Position, 20 bytes
              time = 1 ms
              longitude = -1e-7 deg
              latitude = 0 rad
            byte 22: skipped a frame of another type, 8 bytes, which starts b5620a0b0000
            byte 30: framed.T.Rest, 13 bytes
              mode = OTHER (7, which is not listed)
              words = [1, -2]
            byte 43: skipped 3 bytes that are no whole frame
            Messages: 2 decoded, 0 malformed. Skipped: 1 frames of other types, 5 other bytes
            """);
  }

  @Test
  void decodeReportsDamageAndGoesOn() {
    String text = decode(POSITION.replace("ffffffff", "fffffffe"), POSITION);
    assertThat(text).startsWith("1\nbyte 0: framed.T.Position is damaged: its checksum is wrong");
    assertThat(text).contains("Messages: 1 decoded, 1 malformed");
    assertThat(decode("0000")).startsWith("1\n");
  }

  @Test
  void decodeGivesLabelsAndFaults() {
    assertThat(decode("--message", "Engine", "01fe 32 0a00 f3 0000c07f ffff"))
        .isEqualTo(
            """
            0
            framed.T.Engine, 12 bytes
              oil = unknown (error)
              coolant = 10 degC
              bias = 4 V
              running = true
              trim = -1
              load = unknown
            """);
    assertThat(decode("--message", "Engine", "01fe32"))
        .isEqualTo(
            "1\nframed.T.Engine is malformed: bias at byte 3: needs 2 bytes, but 0 remain\n");
  }

  /** The values are those that the program of release 0.1.0 stored. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Fix   | packed-unknown    | satellites = unknown
      Fix   | packed-unknown    | gear = PARK (0)
      Track | packed-big-endian | links = [0.25, -1.5] m
      Track | packed-big-endian | parts = {DEPTH, SPARE}
      Scan1 | ros1-scan         | ranges = [1.5, NaN] m
      """)
  void decodeReadsWhatTheFirstReleaseStored(String message, String file, String line) {
    String stored = "../conformance/compat/stored/";
    String text =
        run(
            new DecodeCommand(),
            stored + "pack",
            "--message",
            message,
            "--file",
            stored + file + ".bin");
    assertThat(text).startsWith("0\n");
    assertThat(text).contains(line);
  }

  @Test
  void decodeStopsOnNothingButFalseStarts(@TempDir Path other) throws IOException {
    Path file =
        Files.write(
            other.resolve("capture"), HexFormat.of().parseHex("b5620909f0ff".repeat(100_000)));
    assertThat(decode("--file", file.toString()))
        .contains("stopped, since too much only looks like the start of a frame");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"xyz", "123", "1 2", "--file missing", "--message Other 00", "00 --file -"})
  void decodeRefusesBadUsage(String arguments) {
    assertThat(decode(arguments.split(" ", -1))).startsWith("2\nplumbline: ");
  }

  @DisabledOnOs(OS.WINDOWS)
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      10  | echo oops >&2; exit 7                   | exited with 7 before it replied
      10  | echo oops >&2; exit 7                   | oops
      0.2 | sleep 30                                | gave no reply within 0.2 s
      10  | yes                                     | not valid JSON
      10  | cat /dev/zero                           | a line of more than 8 MiB
      10  | cat                                     | values: is missing
      10  | yes '{"unsupported":true}'              | more lines than it was asked for
      10  | while read x; do echo '{"unsupported":true}'; done         | NOT TESTED framed.T.Engine
      10  | while read x; do echo '{"unsupported":true}'; done; exit 3 | exited with 3 after its last reply
      """)
  void verifyFailsAProgramThatBreaksTheExchange(String seconds, String script, String verdict) {
    String text =
        run(new VerifyCommand(), "--timeout", seconds, folder.toString(), "--", "sh", "-c", script);
    assertThat(text).startsWith("1\n");
    assertThat(text).contains(verdict);
  }

  @DisabledOnOs(OS.WINDOWS)
  @Test
  void verifyKillsAProgramThatHangs() throws Exception {
    String script = "read x; echo $$ >&2; echo hello; exec sleep 60";
    String text = run(new VerifyCommand(), folder.toString(), "--", "sh", "-c", script);
    Optional<ProcessHandle> left =
        ProcessHandle.of(Long.parseLong(text.substring(text.indexOf('|') + 1).strip()));
    if (left.isPresent()) {
      assertThat(left.get().onExit().get(30, TimeUnit.SECONDS).isAlive()).isFalse();
    }
  }

  @Test
  void verifyRefusesBadUsage(@TempDir Path other) throws IOException {
    assertThat(
            run(new VerifyCommand(), folder.toString(), "--", other.resolve("missing").toString()))
        .startsWith("2\n");
    assertThat(run(new VerifyCommand(), other.toString(), "--", "cat")).contains("not a pack");
    Files.copy(folder.resolve("framed.T.Line.json"), other.resolve("a.json"));
    Files.copy(folder.resolve("framed.T.Rest.vectors.jsonl"), other.resolve("a.vectors.jsonl"));
    PackType type = Pack.read(other).message("Line");
    assertThat(assertThrows(PackException.class, () -> VectorFile.of(type)))
        .hasMessageThat()
        .contains("made for another message or revision");
  }
}
