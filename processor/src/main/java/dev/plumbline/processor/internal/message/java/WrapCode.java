package dev.plumbline.processor.internal.message.java;

import static dev.plumbline.processor.internal.text.JavaText.literal;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.message.layout.Wrap;
import org.jspecify.annotations.Nullable;

/** Writes the code of a {@link Wrap}. With none, a value is left as it is. */
final class WrapCode {
  private static final ClassName WRAPPING = CodecNames.ENCODING.peerClass("Wrapping");

  private WrapCode() {}

  /** The value wrapped, in the type that it has. */
  static CodeBlock of(@Nullable Wrap wrap, Primitive type, CodeBlock value) {
    if (wrap == null) {
      return value;
    }
    String cast =
        type == Primitive.LONG || type == Primitive.DOUBLE ? "" : "(" + type.keyword() + ") ";
    return type.isInteger()
        ? CodeBlock.of(
            "$L$T.whole($L, $L, $L)",
            cast,
            WRAPPING,
            value,
            literal((long) wrap.least()),
            literal((long) wrap.to()))
        : CodeBlock.of(
            "$L$T.real($L, $L, $L, $L)",
            cast,
            WRAPPING,
            value,
            literal(wrap.least()),
            literal(wrap.most()),
            literal(wrap.to()));
  }

  /** The same for a double that has yet to be rounded to an integer, with ties away from zero. */
  static CodeBlock beforeRounding(@Nullable Wrap wrap, CodeBlock value) {
    if (wrap == null) {
      return value;
    }
    double least = wrap.least() > 0 ? wrap.least() - 0.5 : Math.nextUp(-0.5);
    return of(
        new Wrap(least, Math.nextDown(wrap.most() + 0.5), wrap.to()), Primitive.DOUBLE, value);
  }
}
