package dev.plumbline.processor.internal.message.c;

import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.sample.Datum;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Lists an example's values, in lines that the self-test uses both to fill a struct and check it.
 */
final class SelfTestValues {
  private final CNames names;
  private final CCode code;
  private final Map<String, Integer> capacities = new TreeMap<>();

  SelfTestValues(CNames names, CCode code) {
    this.names = names;
    this.code = code;
  }

  /** The preprocessor's test for whether the struct has room for the values so far. */
  String fits() {
    return capacities.isEmpty()
        ? "1"
        : capacities.entrySet().stream()
            .map(each -> "(" + each.getKey() + ") >= " + each.getValue())
            .collect(Collectors.joining(" && "));
  }

  void add(Shape shape, Datum datum, String member, String path) {
    CMemberType.Maybe maybe = CMemberType.Maybe.of(shape);
    if (maybe != null) {
      boolean present = !(datum instanceof Datum.Missing);
      if (maybe.nanType() == null) {
        value(member + ".present", present);
      } else if (!present) {
        code.line("PLUMBLINE_MISSING(%s, %s);", member, maybe.nanType());
      }
      if (present) {
        add(maybe.content(), datum, maybe.value(member), path);
      }
    } else if (shape instanceof Shape.Struct struct) {
      Map<String, String> members = CNames.members(struct);
      for (Field field : struct.fields()) {
        add(
            field.shape(),
            Objects.requireNonNull(((Datum.Struct) datum).members().get(field.name())),
            member + (path.isEmpty() ? "->" : ".") + members.get(field.name()),
            Field.path(path, field.name()));
      }
    } else if (shape instanceof Shape.Sequence sequence) {
      items(sequence, ((Datum.Items) datum).items(), member, path);
    } else if (shape instanceof Shape.Text text) {
      String value = ((Datum.Text) datum).value();
      need(text.extent(), value.length(), path);
      if (!CMemberType.endsAtNul(text)) {
        value(member + ".length", value.length());
      }
      code.line(
          "PLUMBLINE_STRING(%s%s, %s);",
          member, CMemberType.endsAtNul(text) ? "" : ".text", CText.string(value));
    } else {
      value(
          member, "(" + CMemberType.type((Shape.Scalar) shape) + ")" + scalar(shape, datum, path));
    }
  }

  private void items(Shape.Sequence sequence, List<Datum> items, String member, String path) {
    boolean fixed = sequence.extent() instanceof Extent.Fixed;
    need(sequence.extent(), items.size(), path);
    if (!fixed) {
      value(member + ".count", items.size());
    }
    for (int i = 0; i < items.size(); i++) {
      add(
          sequence.element(),
          items.get(i),
          member + (fixed ? "[" : ".items[") + i + "]",
          path + "[]");
    }
  }

  private String scalar(Shape shape, Datum datum, String path) {
    if (datum instanceof Datum.Numeric numeric) {
      Number number =
          CMemberType.staysInWireUnit((Shape.Quantity) shape) ? numeric.wire() : numeric.held();
      return number instanceof Long whole ? CText.integer(whole) : CText.real(number.doubleValue());
    }
    if (datum instanceof Datum.Constants constants) {
      return constants.names().isEmpty()
          ? "0"
          : constants.names().stream()
              .map(name -> names.constant(path, name))
              .collect(Collectors.joining(" | ", "(", ")"));
    }
    return Boolean.toString(((Datum.Truth) datum).value());
  }

  private void need(Extent extent, int length, String path) {
    if (!(extent instanceof Extent.Fixed)) {
      capacities.merge(names.capacity(path), length, Math::max);
    }
  }

  private void value(String member, Object value) {
    code.line("PLUMBLINE_VALUE(%s, %s);", member, value);
  }
}
