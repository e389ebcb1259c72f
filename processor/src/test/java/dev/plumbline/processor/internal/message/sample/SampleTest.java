package dev.plumbline.processor.internal.message.sample;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.plumbline.processor.internal.message.c.Delivery;
import dev.plumbline.processor.internal.message.c.Values;
import dev.plumbline.processor.internal.message.layout.Absence;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.wire.Codec;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleTest {
  @TempDir Path folder;

  @Test
  void theCodecsReadAndWriteEachExampleExactly() throws Exception {
    List<JavaFileObject> sources = Delivery.interop();
    sources.add(Delivery.kitchenSink());
    Delivery delivery = new Delivery(folder, sources);
    assertThat(delivery.layouts.size()).isGreaterThan(60);
    for (MessageLayout layout : delivery.layouts) {
      Codec<Object> codec = delivery.codec(layout);
      // The constructors of real messages have rules of their own, which wide values may break.
      int variants = layout.body().type().name().startsWith("sink.") ? 40 : 1;
      for (int variant = 0; variant < variants; variant++) {
        Sample example = Sample.of(layout, variant).orElseThrow();
        Object message = codec.decode(example.bytes());
        same(layout.name(), example.values(), message);
        assertWithMessage("%s", layout.name())
            .that(HexFormat.of().formatHex(codec.encode(message)))
            .isEqualTo(example.hex());
        assertThat(Sample.of(layout, variant)).hasValue(example);
      }
    }
  }

  @Test
  void piecesSayWhereEachFieldIs() {
    String members =
        """
        record Point(short x) {}
        @Message(format = WireFormat.CDR) record A(byte b, Point[] points, String s, double d) {}
        @Message record TooLong(@Wire(length = 65537) byte[] bytes) {}
        """;
    List<MessageLayout> layouts =
        new Delivery(folder, List.of(Delivery.source("p", members))).layouts;
    Sample example = Sample.of(layouts.get(0)).orElseThrow();
    int text = ((Datum.Text) example.values().members().get("s")).value().length() + 1;
    assertThat(
            example.pieces().stream()
                .map(p -> p.path() + " " + p.role() + " " + p.offset())
                .toList())
        .containsExactly(
            " PREFIX 0",
            "b VALUE 4",
            "points PADDING 5",
            "points COUNT 8",
            "points[0].x VALUE 12",
            "points[1].x VALUE 14",
            "s COUNT 16",
            "s VALUE 20",
            "d PADDING " + (20 + text),
            "d VALUE 28")
        .inOrder();
    assertThat(Sample.of(layouts.get(1))).isEmpty();
  }

  private static void same(String path, Datum expected, Object held) {
    Object value = Values.content(held, held instanceof Number ? Absence.NAN : Absence.NULL);
    if (expected instanceof Datum.Struct record) {
      record
          .members()
          .forEach((name, each) -> same(path + "." + name, each, Values.component(value, name)));
    } else if (expected instanceof Datum.Items list) {
      assertThat(Values.items(value)).hasSize(list.items().size());
      for (int i = 0; i < list.items().size(); i++) {
        same(path + "[]", list.items().get(i), Values.items(value).get(i));
      }
    } else if (expected instanceof Datum.Constants constants) {
      Collection<?> all = value instanceof Collection<?> set ? set : List.of(value);
      assertThat(all.stream().map(Object::toString).toList())
          .containsExactlyElementsIn(constants.names());
    } else {
      Object plain =
          expected instanceof Datum.Numeric number
              ? number.held()
              : expected instanceof Datum.Text text
                  ? text.value()
                  : expected instanceof Datum.Truth truth ? (Object) truth.value() : null;
      assertWithMessage("%s", path).that(value).isEqualTo(plain);
    }
  }
}
