package dev.plumbline.processor.internal.message.java;

import static dev.plumbline.processor.internal.message.java.CodecNames.ENCODING;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.Sizes;

/** Writes the methods that measure a message whose size varies. */
final class Sizer {
  private final Format format;
  private final CodecMembers members;
  private final Alignment alignment;

  private final boolean padsEmpty;

  /**
   * With {@code padsEmpty}, it gives the length that rmw_fastrtps reports: that counts padding
   * after the count of an empty sequence, though none is written there.
   */
  Sizer(Format format, CodecMembers members, boolean padsEmpty) {
    this.padsEmpty = padsEmpty;
    this.format = format;
    this.members = members;
    this.alignment = new Alignment(format);
  }

  /** Whether a CDR value can have an empty sequence whose elements would need padding. */
  static boolean mayBeOverestimated(Shape shape) {
    if (shape instanceof Shape.Struct struct) {
      return struct.fields().stream().anyMatch(field -> mayBeOverestimated(field.shape()));
    }
    return shape instanceof Shape.Sequence sequence
        && (sequence.element() instanceof Shape.Scalar scalar
            ? scalar.slot().size() == 8 && sequence.extent() instanceof Extent.Counted
            : mayBeOverestimated(sequence.element()));
  }

  /** Adds the method that gives where a record ends if it starts at an offset; returns the call. */
  CodeBlock call(Shape.Struct struct, CodeBlock value, String start, String path) {
    String name =
        members.method(
            (padsEmpty ? "estimate" : "end") + CodecNames.capitalized(CodecNames.leaf(path)),
            method -> {
              method.returns(TypeName.LONG).addParameter(CodecNames.of(struct.type()), "value");
              method.addParameter(TypeName.LONG, "at");
              Count count = new Count();
              count.fields(struct, path);
              count.flush();
              method.addCode(count.body.build()).addStatement("return at");
            });
    return CodeBlock.of("$L($L, $L)", name, value, start);
  }

  /** The body of one method, in which a run of constant sizes becomes one addition. */
  private final class Count {
    private final MethodBody body = members.body();
    private long pending;

    private void fields(Shape.Struct struct, String path) {
      pending += struct.presence() == null ? 0 : struct.presence().size();
      if (struct.fields().isEmpty() && format.aligns()) {
        number(1);
      }
      for (Field field : struct.fields()) {
        pending += field.reserved();
        if (!field.sharesWord()) {
          CodeBlock value = CodeBlock.of("value.$L()", field.name());
          add(field.shape(), value, CodecNames.child(path, field.name()));
        }
      }
    }

    /** A shape of fixed size is measured without its value. */
    private void add(Shape shape, CodeBlock value, String path) {
      CodeBlock required = body.required(value, path);
      if (shape instanceof Shape.Scalar scalar) {
        number(scalar.slot().size());
      } else if (Sizes.isFixed(shape) && !format.aligns()) {
        pending += Sizes.least(shape, format);
      } else if (shape instanceof Shape.IfPresent optional) {
        OptionalCode optionals = new OptionalCode(optional.type(), optional.absence());
        block(
            CodeBlock.of("if ($L)", optionals.isPresent(value, path, body)),
            () -> add(optional.present(), optionals.content(value, body), path));
      } else if (shape instanceof Shape.Struct struct && Sizes.isFixed(struct)) {
        fields(struct, path);
      } else if (shape instanceof Shape.Struct struct) {
        flush();
        body.add("at = $L", call(struct, required, "at", path));
      } else if (shape instanceof Shape.Sequence sequence) {
        sequence(sequence, required, path);
      } else {
        Extent extent = ((Shape.Text) shape).extent();
        count(extent);
        pending += format.aligns() || extent instanceof Extent.Terminated ? 1 : 0;
        body.add("at += $L.size($L, $S)", CodecNames.charset(format), required, path);
        alignment.forget();
      }
    }

    private void sequence(Shape.Sequence sequence, CodeBlock items, String path) {
      count(sequence.extent());
      CodeBlock size =
          sequence.extent() instanceof Extent.Fixed fixed
              ? CodeBlock.of("$L", fixed.length())
              : CodeBlock.of(sequence.isArray() ? "$L.length" : "$L.size()", items);
      alignment.loop(
          sequence,
          to -> {
            if (padsEmpty || sequence.extent() instanceof Extent.Fixed) {
              pad(to);
            } else {
              block(CodeBlock.of("if ($L > 0)", size), () -> pad(to));
            }
          },
          () -> elements(sequence, items, size, path + "[]"));
    }

    private void elements(Shape.Sequence sequence, CodeBlock items, CodeBlock size, String path) {
      Shape element = sequence.element();
      long each = Sizes.least(element, format);
      if (element instanceof Shape.Scalar || (Sizes.isFixed(element) && !format.aligns())) {
        if (sequence.extent() instanceof Extent.Fixed fixed) {
          pending += each * fixed.length();
        } else {
          body.add("at += $L$L", each == 1 ? "" : each + "L * ", size);
        }
      } else if (Sizes.isFixed(element)) {
        block(
            CodeBlock.of("for (int $1L = 0; $1L < $2L; $1L++)", body.name("i"), size),
            () -> add(element, items, path));
      } else {
        flush();
        CodeBlock item = CodeBlock.of("$L", body.name(CodecNames.leaf(path)));
        CodeBlock index = body.openWithIndex();
        block(
            CodeBlock.of("for ($T $L : $L)", CodecNames.of(element.type()), item, items),
            () -> {
              add(element, item, path);
              flush();
              body.add("$L++", index);
            });
        body.closeWithIndex(index);
      }
    }

    private void count(Extent extent) {
      if (extent instanceof Extent.Counted counted) {
        number(counted.count().size());
      }
    }

    private void number(int size) {
      alignment.number(size, this::pad);
      pending += size;
    }

    private void pad(int to) {
      flush();
      body.add("at = $T.aligned(at, $L)", ENCODING, to);
    }

    private void block(CodeBlock header, Runnable statements) {
      flush();
      body.open("$L", header);
      statements.run();
      flush();
      body.close();
    }

    private void flush() {
      if (pending > 0) {
        body.add("at += $L", pending > Integer.MAX_VALUE ? pending + "L" : pending);
      }
      pending = 0;
    }
  }
}
