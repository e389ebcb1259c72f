package dev.plumbline.processor.internal.message.java;

import static dev.plumbline.processor.internal.message.java.CodecNames.DECODING;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.text.ConversionWriter;

/** Writes the code from a number on the wire, which has just been read, to its Java value. */
record ScalarDecoder(CodecMembers members) {

  /** The expression that reads the whole of a slot's type. */
  static CodeBlock get(WireSlot slot, String path) {
    return slot.isEngineering()
        ? CodeBlock.of("$T.engineering(in, $L, $S)", DECODING, CodecNames.notation(slot), path)
        : CodeBlock.of("$T.$L(in, $S)", DECODING, slot.label(), path);
  }

  /** The same for an integer or float whose bytes are known to be there. */
  static CodeBlock getUnchecked(WireSlot slot) {
    return CodeBlock.of("$T.$L(in)", DECODING, slot.label());
  }

  /** An integer that has just been read, refused if it would be negative only as a long. */
  static CodeBlock asSigned(WireSlot slot, CodeBlock raw, String path) {
    return slot.exceedsLong() ? CodeBlock.of("$T.positive($L, in, $S)", DECODING, raw, path) : raw;
  }

  /** A bit field of a word. A signed one is extended to a long. */
  static CodeBlock bitsOf(CodeBlock word, WireSlot slot) {
    int above = 64 - slot.lowBit() - slot.bits();
    return slot.isUnsigned()
        ? CodeBlock.of(
            "($L$L & $L)",
            word,
            slot.lowBit() == 0 ? "" : " >>> " + slot.lowBit(),
            CodecNames.mask(slot.max()))
        : CodeBlock.of("($L$L >> $L)", word, above == 0 ? "" : " << " + above, 64 - slot.bits());
  }

  /**
   * The value, as an expression of exactly its Java type, unboxed. It evaluates {@code raw} once.
   */
  CodeBlock value(Shape.Scalar shape, CodeBlock raw, String path, MethodBody body) {
    if (shape instanceof Shape.OrUnknown optional) {
      return orUnknown(optional, keep(shape, raw, path, body), path, body);
    }
    if (shape instanceof Shape.Choice choice) {
      CodeBlock code = keep(shape, raw, path, body);
      return CodeBlock.of(
          "$T.constant($L($L), $L, in, $L, $S)",
          DECODING,
          EnumCodes.fromCode(choice, members),
          code,
          code,
          shape.slot().size(),
          path);
    }
    if (shape instanceof Shape.FlagSet flags) {
      return CodeBlock.of("$L($L)", EnumCodes.fromBits(flags, members), raw);
    }
    return shape instanceof Shape.Quantity number
        ? WrapCode.of(
            number.read(),
            number.primitive(),
            quantity(number, valid(number, raw, path), path, body))
        : CodeBlock.of("$L != 0", raw);
  }

  /** Whether any bytes of the right size are a value. Some shapes for which that is so say no. */
  static boolean takesAnyBytes(Shape shape) {
    return shape instanceof Shape.Flag
        || shape instanceof Shape.FlagSet
        || (shape instanceof Shape.Quantity number
            && number.alwaysFits()
            && number.valid() == null
            && number.primitive().bits() == number.slot().bits());
  }

  private static CodeBlock valid(Shape.Quantity number, CodeBlock raw, String path) {
    return ScalarEncoder.valid(
        DECODING, number, raw, CodeBlock.of("in, $L, $S", number.slot().size(), path));
  }

  private CodeBlock quantity(Shape.Quantity number, CodeBlock read, String path, MethodBody body) {
    WireSlot slot = number.slot();
    Primitive to = number.primitive();
    if (number.isUnconverted() && slot.isWhole() && to.isInteger()) {
      return to == Primitive.LONG ? read : CodeBlock.of("($L) $L", to.keyword(), read);
    }
    CodeBlock raw = read;
    Primitive from = slot.type() == WireType.FLOAT32 ? Primitive.FLOAT : Primitive.DOUBLE;
    if (number.limits() != null) {
      raw = CodeBlock.of("$L.decode($L)", members.limits(slot, number.limits()), read);
    } else if (slot.isWhole()) {
      from = Primitive.LONG;
      raw = asSigned(slot, raw, path);
    }
    if (from == Primitive.LONG && to == Primitive.DOUBLE && slot.max() <= Integer.MAX_VALUE) {
      // HotSpot makes a double from an int sooner than from a long.
      raw = CodeBlock.of("(int) $L", raw);
    }
    boolean identity = number.fromWire().isIdentity();
    if (identity && (from == to || to == Primitive.DOUBLE)) {
      return from == to ? raw : CodeBlock.of("(double) $L", raw);
    }
    if (to == Primitive.DOUBLE && slot.type() != WireType.FLOAT64) {
      return ConversionWriter.inDoubles(number.fromWire(), raw);
    }
    String source = body.name(CodecNames.leaf(path) + "Wire");
    String result = body.name(CodecNames.leaf(path) + "Value");
    body.add("$L $L = $L", from.keyword(), source, raw);
    body.add("$L $L", to.keyword(), result);
    body.open("try");
    body.add(
        "$L = $L",
        result,
        members.conversions.convert(from, to, number.fromWire(), CodeBlock.of("$L", source), path));
    body.next("catch ($T e)", ArithmeticException.class);
    body.add("throw $T.refused(e, in.position() - $L, $S)", CodecNames.FAULT, slot.size(), path);
    body.close();
    return CodeBlock.of("$L", result);
  }

  private CodeBlock orUnknown(Shape.OrUnknown shape, CodeBlock raw, String path, MethodBody body) {
    OptionalCode optional = new OptionalCode(shape.type(), shape.absence());
    CodeBlock value =
        body.variable(CodecNames.of(shape.type()), CodecNames.leaf(path), optional.absent());
    body.open(
        "if ($L)",
        shape.codes().stream()
            .map(codes -> isNot(codes, shape.slot(), raw))
            .collect(CodeBlock.joining("$W&& ")));
    body.add("$L = $L", value, optional.of(value(shape.known(), raw, path, body)));
    body.close();
    return value;
  }

  private static CodeBlock isNot(Shape.UnknownCodes codes, WireSlot slot, CodeBlock raw) {
    CodeBlock min = ScalarEncoder.rawLiteral(slot, codes.min());
    if (Double.isNaN(codes.min().doubleValue())) {
      return CodeBlock.of("!$T.isNaN($L)", Double.class, raw);
    }
    return codes.isSingle()
        ? CodeBlock.of("$L != $L", raw, min)
        : CodeBlock.of(
            "($1L < $2L || $1L > $3L)", raw, min, ScalarEncoder.rawLiteral(slot, codes.max()));
  }

  private static CodeBlock keep(Shape.Scalar shape, CodeBlock raw, String path, MethodBody body) {
    TypeName type = ScalarEncoder.typeOf(shape.slot());
    return body.local(type, CodecNames.leaf(path) + "Raw", raw);
  }
}
