package dev.plumbline.processor.internal.pack.verify;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.plumbline.processor.internal.message.c.Delivery;
import dev.plumbline.processor.internal.pack.Pack;
import dev.plumbline.processor.internal.pack.PackType;
import dev.plumbline.processor.internal.pack.vectors.VectorFile;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A codec written by hand passes, and each slip that is planted in it is named. */
class SlipsTest {
  @TempDir static Path folder;

  private String slip = "";

  @BeforeAll
  static void makePack() {
    new Delivery(
        folder,
        List.of(
            Delivery.source(
                "p",
                """
        @Message(prefix = "T") record Probe(
            @Wire(type = INT16, unit = "0.1 degC", unknown = "-32768") @Si("degC") Double heat,
            @Wire(type = UINT16, reserved = 1) int count) {}
        """)));
  }

  private Verdict judge(UnaryOperator<String> implementation) {
    PackType type = Pack.read(folder).message("Probe");
    return Judge.judge(type.requireMessage(), VectorFile.of(type), implementation);
  }

  private String answer(String line) {
    JsonObject request = JsonParser.parseString(line).getAsJsonObject();
    try {
      return request.has("hex")
          ? decode(HexFormat.of().parseHex(request.get("hex").getAsString()))
          : encode(request.getAsJsonObject("values"));
    } catch (IllegalArgumentException | BufferUnderflowException e) {
      return "{\"refused\": \"no\"}";
    }
  }

  private String decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    require((in.get() == 'T' || slip.equals("any prefix")) && bytes.length == 6);
    short raw = in.getShort(slip.equals("shift") ? 2 : 1);
    raw = slip.equals("order") ? Short.reverseBytes(raw) : raw;
    double heat =
        (slip.equals("unsigned") ? raw & 0xFFFF : raw) / (slip.equals("scale") ? 100.0 : 10.0)
            + (slip.equals("offset") ? 273.15 : 0);
    boolean absent = raw == -32768 && !slip.equals("no unknown");
    int count = slip.equals("signed") ? in.getShort(4) : in.getShort(4) & 0xFFFF;
    return "{\"values\": {\"heat\": %s, \"count\": %s}}".formatted(absent ? "NaN" : heat, count);
  }

  private String encode(JsonObject values) {
    long raw = slip.equals("no unknown") ? 0 : -32768;
    if (!values.get("heat").isJsonNull()) {
      double steps =
          (values.get("heat").getAsDouble() - (slip.equals("offset") ? 273.15 : 0))
              * (slip.equals("scale") ? 100 : 10);
      raw =
          switch (slip) {
            case "truncate" -> (long) steps;
            case "to even" -> (long) Math.rint(steps);
            case "half up" -> Math.round(steps);
            default -> (long) Math.copySign(Math.floor(Math.abs(steps) + 0.5), steps);
          };
      raw = slip.equals("clamp") ? Math.max(-32767, Math.min(32767, raw)) : raw;
      require(Math.abs(raw) <= 32767 && !(raw < 0 && slip.equals("unsigned")));
    }
    int count = values.get("count").getAsInt();
    require(count >= 0 && count <= 0xFFFF);
    ByteBuffer out = ByteBuffer.allocate(6).order(ByteOrder.LITTLE_ENDIAN).put((byte) 'T');
    out.putShort(
        slip.equals("shift") ? 2 : 1,
        slip.equals("order") ? Short.reverseBytes((short) raw) : (short) raw);
    return "{\"hex\": \""
        + HexFormat.of().formatHex(out.putShort(4, (short) count).array())
        + "\"}";
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException();
    }
  }

  @Test
  void passesWithoutASlip() {
    Verdict verdict = judge(this::answer);
    assertThat(verdict.findings()).isEmpty();
    assertThat(verdict.passed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      order      | heat     | byte order                      | byte order
      unsigned   | heat     | sign: a signed                  | sign: negative
      signed     | count    | sign: an unsigned               |
      scale      | heat     | scale: values are 0.1 times     | scale: values are 10 times
      offset     | heat     | offset: values are 273.15 degC too high | offset: values are 273.
      shift      | heat     | shifted layout: it is 1 byte late | shifted layout: it is 1 byte late
      no unknown | heat     | unknown code                    | unknown code
      truncate   | heat     |                                 | rounding
      to even    | heat     |                                 | rounding
      half up    | heat     |                                 | rounding
      clamp      | heat     |                                 | accepted a value
      any prefix | (prefix) | accepted malformed input        |
      """)
  void namesTheFieldAndTheSlip(String planted, String field, String decoding, String encoding) {
    slip = planted;
    Verdict verdict = judge(this::answer);
    assertThat(verdict.passed()).isFalse();
    for (boolean encodes : new boolean[] {false, true}) {
      String expected = encodes ? encoding : decoding;
      String found =
          verdict.findings().stream()
              .filter(
                  each ->
                      each.encoding() == encodes
                          && !each.field().isEmpty()
                          && !each.field().endsWith("(reserved)"))
              .map(each -> each.field() + " " + each.slip())
              .collect(joining("\n"));
      assertThat(found)
          .matches(expected == null ? "" : Pattern.quote(field + " " + expected) + ".*");
    }
  }

  @Test
  void aWholeDirectionMayBeLeftOutButNotACaseOrEverything() {
    String none = "{\"unsupported\": true}";
    Verdict decoder = judge(line -> line.contains("encode") ? none : answer(line));
    assertThat(List.of(decoder.passed(), decoder.decodes(), decoder.encodes()))
        .containsExactly(true, true, false)
        .inOrder();
    assertThat(judge(line -> line.contains("null") ? none : answer(line)).passed()).isFalse();
    assertThat(judge(line -> none).passed()).isFalse();
    assertThat(judge(line -> "{\"refused\": \"all\"}").passed()).isFalse();
  }
}
