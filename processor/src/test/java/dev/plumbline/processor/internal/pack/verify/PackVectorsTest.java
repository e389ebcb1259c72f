package dev.plumbline.processor.internal.pack.verify;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.plumbline.processor.internal.message.c.Delivery;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.pack.Pack;
import dev.plumbline.processor.internal.pack.PackType;
import dev.plumbline.processor.internal.pack.vectors.TestVector;
import dev.plumbline.processor.internal.pack.vectors.VectorFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated Java codecs, which are made in another way than the vectors, pass all of them. */
class PackVectorsTest {
  @TempDir Path folder;

  static JavaFileObject framed() throws IOException {
    try (InputStream in = PackVectorsTest.class.getResourceAsStream("framed.txt")) {
      return Delivery.source("framed", new String(in.readAllBytes(), UTF_8));
    }
  }

  /** Returns the check and the name of every vector. */
  private Set<String> assertAllPass(List<JavaFileObject> sources) {
    Delivery delivery = new Delivery(folder, sources);
    Pack pack = Pack.read(folder);
    List<String> wrong = new ArrayList<>();
    Set<String> cases = new HashSet<>();
    for (MessageLayout layout : delivery.layouts) {
      PackType type = pack.message(layout.body().type().name());
      VectorFile file = VectorFile.of(type);
      assertThat(file.text()).isEqualTo(VectorFile.make(type).text());
      Verdict verdict =
          Judge.judge(type.requireMessage(), file, new GeneratedCodec(delivery, layout));
      if (!verdict.decodes() || !verdict.encodes()) {
        wrong.add(
            type.name()
                + " is not tested: "
                + type.message().fields().stream()
                    .map(f -> f.item().javaType() + " " + f.slot() + f.values().conversion())
                    .toList());
      }
      verdict.findings().forEach(finding -> wrong.add(type.name() + " " + finding + "\n"));
      file.vectors().forEach(vector -> cases.add(vector.check() + " " + vector.name()));
    }
    assertThat(wrong).isEmpty();
    return cases;
  }

  @Test
  void everyKindOfFieldAndFormat() throws IOException {
    assertThat(assertAllPass(List.of(Delivery.kitchenSink(), framed())))
        .containsAtLeast(
            "BOTH negative",
            "BOTH greatest",
            "DECODE least",
            "BOTH no value",
            "BOTH absent",
            "BOTH no estimate",
            "BOTH the code PARK",
            "BOTH only B",
            "BOTH shortest",
            "BOTH a length of 255",
            "BOTH not ASCII",
            "ENCODE a tie, which rounds away from zero",
            "ENCODE rounds up",
            "ENCODE a direction that wraps",
            "DECODE no value: error",
            "DECODE an unlisted code",
            "DECODE the other byte order",
            "DECODE no extensions",
            "DECODE unused bits changed",
            "DECODE reserved bytes changed",
            "REFUSE_VALUES above the range",
            "REFUSE_VALUES too long",
            "REFUSE_VALUES not ISO-8859-1",
            "REFUSE_BYTES one byte short",
            "REFUSE_BYTES too long",
            "REFUSE_BYTES a wrong byte",
            "REFUSE_BYTES a wrong length",
            "REFUSE_BYTES a wrong last byte",
            "REFUSE_BYTES an unlisted code",
            "REFUSE_BYTES below the range",
            "REFUSE_BYTES not UTF-8",
            "REFUSE_BYTES a sound frame with a byte too many");
  }

  @Test
  void randomNumbers() {
    Random random = new Random(19);
    List<String> units =
        List.of(
            "m m",
            "m cm",
            "mm ft",
            "K degF",
            "degC 0.1 degC",
            "rad 1e-7 deg",
            "s ns",
            "m/s km/h",
            "m 0.25 m");
    List<String> wires =
        List.of(
            "INT8", "UINT8", "INT16", "UINT16", "INT32", "UINT32", "INT64", "UINT64", "FLOAT32",
            "FLOAT64");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      StringJoiner fields = new StringJoiner(", ");
      for (int n = 0; n < 4; n++) {
        String[] unit = units.get(random.nextInt(units.size())).split(" ", 2);
        int wire = random.nextInt(wires.size());
        boolean exact = !unit[0].equals("rad") && random.nextInt(3) == 0;
        String type =
            exact
                ? unit[0].equals(unit[1]) || random.nextBoolean() ? "Long" : "Integer"
                : random.nextBoolean() ? "Double" : "Float";
        String more =
            switch (random.nextInt(wire < 6 ? 5 : 1)) {
              case 1 ->
                  ", scaled = {%d, %d}".formatted(-random.nextInt(500), 1 + random.nextInt(500));
              case 2 -> ", unknown = \"" + (random.nextBoolean() ? 0 : 127) + "\"";
              case 3 ->
                  ", scale = %s, offset = %d"
                      .formatted(
                          List.of(0.1, 0.125, -2.0, 0.4).get(random.nextInt(4)),
                          exact ? 0 : 4 * random.nextInt(50) - 100);
              default -> "";
            };
        fields.add(
            "@Wire(type = %s, unit = \"%s\"%s) @Unit(\"%s\") %s f%d"
                .formatted(wires.get(wire), unit[1], more, unit[0], type, n));
      }
      text.append(
          "@Message(bigEndian = %s) record M%d(%s) {}\n"
              .formatted(random.nextBoolean(), i, fields));
    }
    assertAllPass(List.of(Delivery.source("p", text.toString())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"CDR", "ROS1"})
  void randomNesting(String format) {
    Random random = new Random(4);
    List<String> types =
        new ArrayList<>(List.of("byte", "short", "int", "long", "double", "String"));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 20; i++) {
      StringJoiner fields = new StringJoiner(", ");
      for (int n = 1 + random.nextInt(4); n > 0; n--) {
        String type = types.get(random.nextInt(random.nextBoolean() ? 6 : types.size()));
        fields.add(
            List.of("@Wire(length = 2) " + type + "[]", type + "[]", type, type)
                    .get(random.nextInt(4))
                + " f"
                + n);
      }
      text.append(
          "@Message(format = WireFormat.%s) record M%d(%s) {}\n".formatted(format, i, fields));
      if (i < 6) {
        types.add("M" + i);
      }
    }
    assertAllPass(List.of(Delivery.source("p", text.toString())));
  }

  @Test
  void aLargeMessageHasABoundedFileAndAHugeOneHasNoVectors() throws IOException {
    String fields = IntStream.range(0, 40).mapToObj(i -> "int f" + i).collect(joining(", "));
    new Delivery(
        folder,
        List.of(
            Delivery.source(
                "p",
                "@Message record Large(@Wire(length = 4000) byte[] a, "
                    + fields
                    + ") {} @Message record Huge(@Wire(length = 1000000) byte[] a) {}")));
    VectorFile large = VectorFile.of(Pack.read(folder).message("Large"));
    assertThat(large.omitted()).isGreaterThan(0);
    assertThat(large.vectors().stream().map(TestVector::field).toList())
        .containsAtLeast("f0", "f39");
    assertThat(Files.size(folder.resolve("p.T.Large.vectors.jsonl"))).isLessThan(2_200_000L);
    assertThat(VectorFile.of(Pack.read(folder).message("Huge")).vectors()).isEmpty();
  }

  @Test
  void aTieIsWorkedOutByHand() {
    new Delivery(
        folder,
        List.of(
            Delivery.source(
                "p",
                "@Message record Depth(@Wire(type = INT16, unit = \"cm\") @Si(\"m\") double a) {}")));
    // 12.5 cm is exact in binary, and goes to 13, where rounding to even would give 12.
    assertThat(
            VectorFile.of(Pack.read(folder).message("Depth")).vectors().stream()
                .filter(v -> v.name().contains("tie"))
                .map(v -> v.values() + " " + v.hex()))
        .containsExactly("{\"a\":0.125} 0d00", "{\"a\":-0.125} f3ff");
  }
}
