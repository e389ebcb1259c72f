package dev.plumbline.processor.internal.message.java;

import static dev.plumbline.processor.internal.message.java.CodecNames.ENCODING;
import static dev.plumbline.processor.internal.text.JavaText.literal;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.text.ConversionWriter;
import dev.plumbline.processor.internal.text.JavaText;
import dev.plumbline.processor.internal.text.NumberText;
import dev.plumbline.processor.internal.types.TaggedType;

/** Writes the code from a Java value to its number on the wire. */
record ScalarEncoder(CodecMembers members) {

  /** The number: an integer of {@link #bitsIn} bits, or for a slot that is not whole a real. */
  CodeBlock raw(Shape.Scalar shape, CodeBlock value, String path, MethodBody body) {
    if (shape instanceof Shape.OrUnknown optional) {
      return orUnknown(optional, value, path, body);
    }
    CodeBlock held = value;
    if (shape.type().form() != TaggedType.Form.PRIMITIVE) {
      Primitive box = Primitive.of(shape.type());
      String unbox = box == null ? "" : "." + box.keyword() + "Value()";
      held = CodeBlock.of("$L$L", body.required(value, path), unbox);
    }
    if (shape instanceof Shape.Quantity number) {
      return valid(ENCODING, number, quantity(number, held, path), CodeBlock.of("$S", path));
    }
    if (shape instanceof Shape.Choice choice) {
      return CodeBlock.of("$L($L)", EnumCodes.toCode(choice, members), held);
    }
    return shape instanceof Shape.FlagSet flags
        ? CodeBlock.of("$L($L)", EnumCodes.toBits(flags, members), held)
        : CodeBlock.of("($L ? 1L : 0L)", held);
  }

  /** Whether no value of a primitive can be refused. */
  static boolean takesAnyValue(Shape shape) {
    return shape instanceof Shape.Flag
        || (shape instanceof Shape.Quantity number
            && number.alwaysFits()
            && number.valid() == null);
  }

  /** The width of the Java type of an integer that {@link #raw} gives. */
  static int bitsIn(Shape.Scalar shape) {
    return shape instanceof Shape.Quantity number && number.alwaysFits() && number.valid() == null
        ? number.primitive().bits()
        : 64;
  }

  /** A bit field's number, moved to its place in the word. */
  CodeBlock inWord(Shape.Scalar shape, CodeBlock value, String path, MethodBody body) {
    WireSlot slot = shape.slot();
    CodeBlock bits = raw(shape, value, path, body);
    if (!slot.isUnsigned() && !(shape instanceof Shape.Flag || shape instanceof Shape.FlagSet)) {
      bits = CodeBlock.of("($L & $L)", bits, CodecNames.mask(slot.mask() >>> slot.lowBit()));
    }
    return slot.lowBit() == 0 ? bits : CodeBlock.of("$L << $L", bits, slot.lowBit());
  }

  private CodeBlock quantity(Shape.Quantity number, CodeBlock value, String path) {
    WireSlot slot = number.slot();
    Primitive from = number.primitive();
    if (number.alwaysFits()) {
      return value;
    }
    if (number.limits() != null) {
      CodeBlock raw =
          CodeBlock.of(
              "$T.scaled($L, $L, $S)",
              ENCODING,
              members.limits(slot, number.limits()),
              ConversionWriter.inDoubles(number.toWire(), value),
              path);
      return WrapCode.of(number.sent(), Primitive.LONG, raw);
    }
    if (!slot.isWhole()) {
      Primitive to = slot.type() == WireType.FLOAT32 ? Primitive.FLOAT : Primitive.DOUBLE;
      return WrapCode.of(
          number.sent(), to, members.conversions.convert(from, to, number.toWire(), value, path));
    }
    CodeBlock wire =
        number.isUnconverted()
            ? value
            : from.isInteger()
                ? members.conversions.convert(from, Primitive.LONG, number.toWire(), value, path)
                : ConversionWriter.inDoubles(number.toWire(), value);
    return CodeBlock.of(
        "$T.$L($L, $L, $L, $S)",
        ENCODING,
        from.isInteger() ? "fit" : "round",
        from.isInteger()
            ? WrapCode.of(number.sent(), Primitive.LONG, wire)
            : WrapCode.beforeRounding(number.sent(), wire),
        literal(slot.min()),
        literal(slot.max()),
        path);
  }

  private CodeBlock orUnknown(
      Shape.OrUnknown shape, CodeBlock value, String path, MethodBody body) {
    OptionalCode optional = new OptionalCode(shape.type(), shape.absence());
    WireSlot slot = shape.slot();
    CodeBlock raw =
        body.variable(
            typeOf(slot), CodecNames.leaf(path) + "Raw", rawLiteral(slot, shape.sentinel()));
    body.open("if ($L)", optional.isPresent(value, path, body));
    CodeBlock known = raw(shape.known(), optional.content(value, body), path, body);
    for (Shape.UnknownCodes codes : shape.codes()) {
      CodeBlock max = rawLiteral(slot, codes.max());
      known =
          CodeBlock.of(
              "$T.known($L, $L, $S)",
              ENCODING,
              known,
              codes.isSingle() ? max : CodeBlock.of("$L, $L", rawLiteral(slot, codes.min()), max),
              path);
    }
    body.add("$L = $L$L", raw, slot.type() == WireType.FLOAT32 ? "(float) " : "", known);
    body.close();
    return raw;
  }

  /** A raw number, passed through the check of its valid range if it has one. */
  static CodeBlock valid(ClassName checks, Shape.Quantity number, CodeBlock raw, CodeBlock place) {
    Shape.Valid valid = number.valid();
    WireSlot slot = number.slot();
    return valid == null
        ? raw
        : CodeBlock.of(
            "$L$T.valid($L, $L, $L, $S, $L)",
            slot.type() == WireType.FLOAT32 ? "(float) " : "",
            checks,
            raw,
            rawLiteral(slot, valid.min()),
            rawLiteral(slot, valid.max()),
            valid.text(),
            place);
  }

  static TypeName typeOf(WireSlot slot) {
    return slot.isWhole()
        ? TypeName.LONG
        : slot.type() == WireType.FLOAT32 ? TypeName.FLOAT : TypeName.DOUBLE;
  }

  /** A literal of the slot's {@link #typeOf type}. */
  static CodeBlock rawLiteral(WireSlot slot, Number raw) {
    if (slot.isWhole()) {
      return CodeBlock.of("$L", literal(raw.longValue()));
    }
    double value = raw.doubleValue();
    boolean single = slot.type() == WireType.FLOAT32;
    if (Double.isFinite(value)) {
      return CodeBlock.of(
          "$L", single ? NumberText.source((float) value) + "f" : JavaText.literal(value));
    }
    String name =
        Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
    return CodeBlock.of("$T.$L", single ? Float.class : Double.class, name);
  }

  /** The statement that writes the whole of a slot's type, from a number of some width. */
  static void put(WireSlot slot, CodeBlock raw, int bits, String path, MethodBody body) {
    if (slot.isEngineering()) {
      body.add("$T.engineering(out, $L, $L, $S)", ENCODING, CodecNames.notation(slot), raw, path);
    } else if (slot.type() == WireType.TIMESTAMP) {
      body.add("$T.timestamp(out, $L)", ENCODING, raw);
    } else {
      putNumber("", slot, raw, bits, body);
    }
  }

  /**
   * The same for an integer or a float, with the {@code index} and its comma if the write is
   * absolute.
   */
  static void putNumber(String index, WireSlot slot, CodeBlock raw, int bits, MethodBody body) {
    if (slot.isFloat()) {
      body.add("out.put$L($L$L)", slot.size() == 4 ? "Float" : "Double", index, raw);
    } else {
      putInteger(index, slot, raw, bits, body);
    }
  }

  /** The same for an integer. */
  static void putInteger(String index, WireSlot slot, CodeBlock raw, int bits, MethodBody body) {
    String type =
        switch (slot.size()) {
          case 1 -> "byte";
          case 2 -> "short";
          case 4 -> "int";
          default -> "long";
        };
    body.add(
        "out.put$L($L$L$L)",
        slot.size() == 1 ? "" : CodecNames.capitalized(type),
        index,
        bits > 8 * slot.size() ? "(" + type + ") " : "",
        raw);
  }
}
