package dev.plumbline.processor.internal.message.java;

import com.palantir.javapoet.CodeBlock;
import dev.plumbline.processor.internal.message.layout.Absence;
import dev.plumbline.processor.internal.text.TypeNames;
import dev.plumbline.processor.internal.types.TaggedType;

/** Tests, opens and makes values that may be absent. */
record OptionalCode(TaggedType type, Absence absence) {
  CodeBlock isPresent(CodeBlock value, String path, MethodBody body) {
    return switch (absence) {
      case NULL -> CodeBlock.of("$L != null", value);
      case NAN -> CodeBlock.of("!$T.isNaN($L)", Double.class, value);
      case OPTIONAL, OPTIONAL_PRIMITIVE -> {
        CodeBlock test = CodeBlock.of("$L.isPresent()", body.required(value, path));
        body.present(value);
        yield test;
      }
    };
  }

  /** What a value holds, where {@link #isPresent} is true. */
  CodeBlock content(CodeBlock value, MethodBody body) {
    return body.present(isWrapper() ? CodeBlock.of("$L.orElseThrow()", value) : value);
  }

  CodeBlock absent() {
    return switch (absence) {
      case NULL -> CodeBlock.of("null");
      case NAN -> CodeBlock.of("$T.NaN", type.name().equals("float") ? Float.class : Double.class);
      case OPTIONAL, OPTIONAL_PRIMITIVE ->
          CodeBlock.of("$T.empty()", TypeNames.of(type.requireClass()));
    };
  }

  CodeBlock of(CodeBlock content) {
    return isWrapper()
        ? CodeBlock.of("$T.of($L)", TypeNames.of(type.requireClass()), content)
        : content;
  }

  private boolean isWrapper() {
    return absence == Absence.OPTIONAL || absence == Absence.OPTIONAL_PRIMITIVE;
  }
}
