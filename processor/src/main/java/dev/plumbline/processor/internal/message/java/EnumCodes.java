package dev.plumbline.processor.internal.message.java;

import static dev.plumbline.processor.internal.text.JavaText.literal;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.Collections;
import java.util.EnumSet;

/**
 * The methods between an enum, or a set of flags, and its number. Each returns the method's name.
 */
final class EnumCodes {
  private EnumCodes() {}

  static String toCode(Shape.Choice choice, CodecMembers members) {
    return members.shared(
        "codeOf" + choice.type(),
        choice,
        method -> {
          method.returns(TypeName.LONG).addParameter(CodecNames.of(choice.type()), "value");
          method.addCode("return switch (value) {\n$>");
          for (Shape.Constant constant : choice.constants()) {
            method.addStatement("case $L -> $L", constant.name(), literal(constant.code()));
          }
          method.addCode("$<};\n");
        });
  }

  /** The method gives the fallback, or else null, for a code that no constant has. */
  static String fromCode(Shape.Choice choice, CodecMembers members) {
    TypeName type = CodecNames.of(choice.type());
    return members.shared(
        "to" + choice.type() + (choice.fallback() == null ? "" : "Or" + choice.fallback()),
        choice,
        method -> {
          method.returns(type).addParameter(TypeName.LONG, "code");
          method.addCode("return switch ((int) code) {\n$>");
          for (Shape.Constant constant : choice.constants()) {
            method.addStatement(
                "case $L -> $L",
                (int) constant.code(),
                CodecNames.constant(choice.type(), constant.name()));
          }
          String fallback = choice.fallback();
          method
              .addStatement(
                  "default -> $L",
                  fallback == null ? "null" : CodecNames.constant(choice.type(), fallback))
              .addCode("$<};\n");
        });
  }

  static String toBits(Shape.FlagSet flags, CodecMembers members) {
    TaggedType flag = flags.type().parts().get(0);
    return members.shared(
        "bitsOf" + flag,
        flags,
        method -> {
          method.returns(TypeName.LONG).addParameter(CodecNames.of(flags.type()), "value");
          method.addStatement("long bits = 0");
          for (Shape.Constant constant : flags.constants()) {
            method.addStatement(
                "bits |= value.contains($L) ? $L : 0",
                CodecNames.constant(flag, constant.name()),
                CodecNames.mask(1L << constant.code()));
          }
          method.addStatement("return bits");
        });
  }

  static String fromBits(Shape.FlagSet flags, CodecMembers members) {
    TaggedType flag = flags.type().parts().get(0);
    return members.shared("toSetOf" + flag, flags, method -> fromBits(flags, flag, method));
  }

  private static void fromBits(Shape.FlagSet flags, TaggedType flag, MethodSpec.Builder method) {
    method.returns(CodecNames.of(flags.type())).addParameter(TypeName.LONG, "bits");
    method.addStatement("$1T<$2T> set = $1T.noneOf($2T.class)", EnumSet.class, CodecNames.of(flag));
    for (Shape.Constant constant : flags.constants()) {
      method.beginControlFlow("if ((bits & $L) != 0)", CodecNames.mask(1L << constant.code()));
      method
          .addStatement("set.add($L)", CodecNames.constant(flag, constant.name()))
          .endControlFlow();
    }
    method.addStatement(
        flags.type().name().equals("java.util.Set")
            ? CodeBlock.of("return $T.unmodifiableSet(set)", Collections.class)
            : CodeBlock.of("return set"));
  }
}
