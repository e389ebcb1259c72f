package dev.plumbline.processor.internal.message.java;

import static dev.plumbline.processor.internal.message.java.CodecNames.DECODING;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Mavlink;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.Sizes;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** Writes the methods that decode a message: one for each use of a record. */
final class Decoder {
  private final Format format;
  private final CodecMembers members;
  private final ScalarDecoder scalars;
  private final Alignment alignment;

  Decoder(Format format, CodecMembers members) {
    this.format = format;
    this.members = members;
    this.scalars = new ScalarDecoder(members);
    this.alignment = new Alignment(format);
  }

  /** Adds the method for a record, and returns the call to it. */
  CodeBlock call(Shape.Struct struct, String buffer, String path) {
    String name =
        members.method(
            "read" + CodecNames.capitalized(CodecNames.leaf(path)),
            method -> {
              method.returns(CodecNames.of(struct.type())).addParameter(ByteBuffer.class, "in");
              if (format.aligns()) {
                method.addParameter(TypeName.INT, "origin");
              }
              method.addCode(new Reader().record(struct, path));
            });
    return CodeBlock.of("$L($L$L)", name, buffer, format.aligns() ? ", origin" : "");
  }

  /**
   * The body of one record's method. Each read returns an expression that is to be used at once.
   */
  private final class Reader {
    private final MethodBody body = members.body();
    private final Map<String, CodeBlock> values = new HashMap<>();
    private CodeBlock presence = CodeBlock.of("");

    CodeBlock record(Shape.Struct struct, String path) {
      body.add("int at = in.position()");
      if (struct.presence() != null) {
        String place = CodecNames.child(path, "(presence vector)");
        presence = body.variable(TypeName.LONG, "presence", get(struct.presence(), place));
      }
      if (struct.fields().isEmpty() && format.aligns()) {
        body.add("$T.skip(in, 1, $S)", DECODING, path);
        alignment.forget();
      }
      CodeBlock word = CodeBlock.of("");
      for (Field field : struct.fields()) {
        String place = CodecNames.child(path, field.name());
        if (field.reserved() > 0) {
          body.add("$T.skip(in, $L, $S)", DECODING, field.reserved(), place);
        }
        CodeBlock value;
        if (field.isBitField()) {
          Shape.Scalar scalar = (Shape.Scalar) field.shape();
          if (!field.sharesWord()) {
            word = body.variable(TypeName.LONG, "word", get(scalar.slot(), place));
          }
          value = scalars.value(scalar, ScalarDecoder.bitsOf(word, scalar.slot()), place, body);
        } else {
          value = read(field.shape(), place);
        }
        values.put(
            field.name(), body.local(CodecNames.of(field.shape().type()), field.name(), value));
      }
      body.open("try");
      body.add(
          "return new $T($L)",
          CodecNames.of(struct.type()),
          struct.components().stream().map(values::get).collect(CodeBlock.joining(",$W")));
      body.next("catch ($T e)", RuntimeException.class);
      body.add("throw $T.refused(e, at, $S)", CodecNames.FAULT, path);
      body.close();
      return body.build();
    }

    private CodeBlock read(Shape shape, String path) {
      if (shape instanceof Shape.Scalar scalar) {
        return scalars.value(scalar, get(scalar.slot(), path), path, body);
      }
      if (shape instanceof Shape.IfPresent optional) {
        OptionalCode optionals = new OptionalCode(optional.type(), optional.absence());
        CodeBlock value =
            body.variable(CodecNames.of(shape.type()), CodecNames.leaf(path), optionals.absent());
        body.open("if (($L & $L) != 0)", presence, CodecNames.mask(1L << optional.bit()));
        body.add("$L = $L", value, optionals.of(read(optional.present(), path)));
        body.close();
        return value;
      }
      if (shape instanceof Shape.Struct struct) {
        return call(struct, "in", path);
      }
      return shape instanceof Shape.Sequence sequence
          ? sequence(sequence, path)
          : text(((Shape.Text) shape).extent(), path);
    }

    private CodeBlock text(Extent extent, String path) {
      CodeBlock charset = CodecNames.charset(format);
      if (extent instanceof Extent.Terminated) {
        boolean mayEndData = format.trailingBytes() > 0;
        return CodeBlock.of(
            "$L.getTerminated(in, $L, $L, $S)", charset, limit(extent, 0), mayEndData, path);
      }
      CodeBlock size = length(extent, format.aligns() ? 1 : 0, 1, path);
      alignment.forget();
      String method =
          format.aligns() ? "getWithNul" : extent instanceof Extent.Fixed ? "getPadded" : "get";
      return CodeBlock.of("$L.$L(in, $L, $S)", charset, method, size, path);
    }

    private CodeBlock sequence(Shape.Sequence sequence, String path) {
      long least = Sizes.least(sequence.element(), format);
      CodeBlock size = length(sequence.extent(), 0, least, path);
      if (sequence.isBytes()) {
        alignment.forget();
        return CodeBlock.of("$T.bytes(in, $L)", DECODING, size);
      }
      CodeBlock items =
          body.variable(
              CodecNames.of(sequence.type()),
              CodecNames.leaf(path) + (sequence.isArray() ? "" : "List"),
              sequence.isArray()
                  ? CodeBlock.of("new $T[$L]", CodecNames.of(sequence.element().type()), size)
                  : CodeBlock.of("new $T<>($L)", ArrayList.class, size));
      alignment.loop(
          sequence,
          to -> {
            if (sequence.extent() instanceof Extent.Fixed) {
              pad(to);
              return;
            }
            body.open("if ($L > 0)", size);
            pad(to);
            body.close();
          },
          () -> elements(sequence, items, size, path));
      return sequence.isArray()
          ? items
          : CodeBlock.of("$T.unmodifiableList($L)", Collections.class, items);
    }

    private void elements(Shape.Sequence sequence, CodeBlock items, CodeBlock size, String path) {
      // The length has been checked against the bytes that remain, but not with CDR's padding.
      boolean safe = !format.aligns() && ScalarDecoder.takesAnyBytes(sequence.element());
      CodeBlock index = safe ? CodeBlock.of("$L", body.name("i")) : body.openWithIndex();
      body.open(
          safe ? "for (int $1L = 0; $1L < $2L; $1L++)" : "for (; $1L < $2L; $1L++)", index, size);
      CodeBlock item =
          sequence.hasMarker()
              ? entryOrMarker((Shape.Scalar) sequence.element(), index, path + "[]")
              : read(sequence.element(), path + "[]");
      if (sequence.isArray()) {
        body.add("$L[$L] = $L", items, index, item);
      } else {
        body.add("$L.add($L)", items, item);
      }
      body.close();
      if (!safe) {
        body.closeWithIndex(index);
      }
    }

    private CodeBlock entryOrMarker(Shape.Scalar entry, CodeBlock index, String path) {
      WireSlot slot = entry.slot();
      CodeBlock raw = body.variable(ScalarEncoder.typeOf(slot), "entry", get(slot, path));
      return CodeBlock.of(
          "$L == 0 && $L == -1 ? -1 : $L", index, raw, scalars.value(entry, raw, path, body));
    }

    /** A local with a length, which has been checked against the bytes that remain. */
    private CodeBlock length(Extent extent, int nul, long least, String path) {
      CodeBlock count = CodeBlock.of("$L", extent.max());
      if (extent instanceof Extent.Counted counted) {
        count = ScalarDecoder.asSigned(counted.count(), get(counted.count(), path), path);
      } else if (extent instanceof Extent.ByField by) {
        count = CodeBlock.of("$L$L", values.get(by.field()), Encoder.plus(by));
      }
      return body.variable(
          TypeName.INT,
          CodecNames.leaf(path) + "Size",
          CodeBlock.of(
              "$T.length(in, $L, $L, $L, $S)", DECODING, count, limit(extent, nul), least, path));
    }

    /** The greatest length on the wire, where it may count a NUL. */
    private CodeBlock limit(Extent extent, int nul) {
      return extent.isBounded()
          ? CodeBlock.of("$L", extent.max() + nul)
          : CodeBlock.of("$T.MAX_VALUE", Integer.class);
    }

    private CodeBlock get(WireSlot slot, String path) {
      alignment.number(slot.size(), this::pad);
      // A MAVLink payload has been filled to its full size.
      return format instanceof Mavlink
          ? ScalarDecoder.getUnchecked(slot)
          : ScalarDecoder.get(slot, path);
    }

    private void pad(int to) {
      body.add("$T.align(in, origin, $L)", DECODING, to);
    }
  }
}
