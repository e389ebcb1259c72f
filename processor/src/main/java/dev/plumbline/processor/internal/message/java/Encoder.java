package dev.plumbline.processor.internal.message.java;

import static dev.plumbline.processor.internal.message.java.CodecNames.ENCODING;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.types.TaggedType;
import java.nio.ByteBuffer;
import java.util.List;

/** Writes the methods that encode a message: one for each use of a record. */
final class Encoder {
  private final Format format;
  private final CodecMembers members;
  private final ScalarEncoder scalars;
  private final Alignment alignment;

  Encoder(Format format, CodecMembers members) {
    this.format = format;
    this.members = members;
    this.scalars = new ScalarEncoder(members);
    this.alignment = new Alignment(format);
  }

  /** Adds the method for a record, and returns the call to it. */
  CodeBlock call(Shape.Struct struct, CodeBlock value, String path) {
    String name =
        members.method(
            "write" + CodecNames.capitalized(CodecNames.leaf(path)),
            method -> {
              method.addParameter(CodecNames.of(struct.type()), "value");
              method.addParameter(ByteBuffer.class, "out");
              if (format.aligns()) {
                method.addParameter(TypeName.INT, "origin");
              }
              method.addCode(fields(struct, path));
            });
    return CodeBlock.of("$L($L, out$L)", name, value, format.aligns() ? ", origin" : "");
  }

  private CodeBlock fields(Shape.Struct struct, String path) {
    MethodBody body = members.body();
    WireSlot vector = struct.presence();
    CodeBlock presence = CodeBlock.of("");
    if (vector != null) {
      // Filled in at the end, so that each field is tested once.
      body.add("int at = out.position()");
      presence = body.variable(TypeName.LONG, "presence", CodeBlock.of("0"));
      put(vector, presence, 64, path, body);
    }
    if (struct.fields().isEmpty() && format.aligns()) {
      body.add("out.put((byte) 0)");
      alignment.forget();
    }
    List<Field> fields = struct.fields();
    CodeBlock word = CodeBlock.of("");
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      String place = CodecNames.child(path, field.name());
      if (field.reserved() > 0) {
        body.add("$T.zeros(out, $L)", ENCODING, field.reserved());
      }
      if (field.shape() instanceof Shape.IfPresent optional) {
        OptionalCode optionals = new OptionalCode(optional.type(), optional.absence());
        body.open("if ($L)", optionals.isPresent(accessor(field), place, body));
        body.add("$L |= $L", presence, CodecNames.mask(1L << optional.bit()));
        write(optional.present(), optionals.content(accessor(field), body), place, body);
        body.close();
        continue;
      }
      if (!field.isBitField()) {
        write(field.shape(), accessor(field), place, body);
        continue;
      }
      Shape.Scalar scalar = (Shape.Scalar) field.shape();
      word = field.sharesWord() ? word : body.variable(TypeName.LONG, "word", CodeBlock.of("0"));
      body.add("$L |= $L", word, scalars.inWord(scalar, accessor(field), place, body));
      if (i + 1 == fields.size() || !fields.get(i + 1).sharesWord()) {
        put(scalar.slot(), word, 64, place, body);
      }
    }
    if (vector != null) {
      ScalarEncoder.putInteger("at, ", vector, presence, 64, body);
    }
    return body.build();
  }

  private static CodeBlock accessor(Field field) {
    return CodeBlock.of("value.$L()", field.name());
  }

  private void write(Shape shape, CodeBlock value, String path, MethodBody body) {
    if (shape instanceof Shape.Scalar scalar) {
      put(
          scalar.slot(),
          scalars.raw(scalar, value, path, body),
          ScalarEncoder.bitsIn(scalar),
          path,
          body);
      return;
    }
    if (shape instanceof Shape.Struct struct) {
      body.add("$L", call(struct, body.required(value, path), path));
      return;
    }
    CodeBlock local = body.requiredLocal(CodecNames.of(shape.type()), value, path);
    if (shape instanceof Shape.Sequence sequence) {
      sequence(sequence, local, path, body);
    } else {
      text(((Shape.Text) shape).extent(), local, path, body);
    }
  }

  private void text(Extent extent, CodeBlock text, String path, MethodBody body) {
    boolean nulAfter = format.aligns() || extent instanceof Extent.Terminated;
    boolean padded = extent instanceof Extent.Fixed;
    CodeBlock charset = CodecNames.charset(format);
    String measure = nulAfter || padded ? "sizeWithoutNul" : "size";
    CodeBlock size =
        body.variable(
            TypeName.INT,
            CodecNames.leaf(path) + "Size",
            CodeBlock.of("$L.$L($L, $S)", charset, measure, text, path));
    length(padded ? new Extent.Terminated(extent.max()) : extent, size, nulAfter, path, body);
    body.add("$L.put(out, $L)", charset, text);
    if (nulAfter) {
      body.add("out.put((byte) 0)");
    } else if (padded) {
      body.add("$T.zeros(out, $L - $L)", ENCODING, extent.max(), size);
    }
    alignment.forget();
  }

  private void sequence(Shape.Sequence sequence, CodeBlock items, String path, MethodBody body) {
    CodeBlock size = CodeBlock.of(sequence.isArray() ? "$L.length" : "$L.size()", items);
    length(sequence.extent(), size, false, path, body);
    if (sequence.isBytes()) {
      body.add("out.put($L)", items);
      alignment.forget();
      return;
    }
    alignment.loop(
        sequence,
        to -> {
          if (sequence.extent() instanceof Extent.Fixed) {
            pad(to, body);
            return;
          }
          body.open("if ($L > 0)", size);
          pad(to, body);
          body.close();
        },
        () -> elements(sequence, items, size, path, body));
  }

  private void elements(
      Shape.Sequence sequence, CodeBlock items, CodeBlock size, String path, MethodBody body) {
    String item = body.name(CodecNames.leaf(path + "[]"));
    TypeName type = CodecNames.of(sequence.element().type());
    Shape element = sequence.element();
    if (element.type().form() == TaggedType.Form.PRIMITIVE
        && (element instanceof Shape.Flag
            || (element instanceof Shape.Quantity number && number.alwaysFits()))) {
      body.open("for ($T $L : $L)", type, item, items);
      write(element, CodeBlock.of("$L", item), path + "[]", body);
      body.close();
      return;
    }
    CodeBlock index = body.openWithIndex();
    // An iterator would be an allocation, which a message of fixed size is free of.
    if (!sequence.isArray() && sequence.extent() instanceof Extent.Fixed) {
      body.open("while ($L < $L)", index, size);
      body.add("$T $L = $L.get($L)", type, item, items, index);
    } else {
      body.open("for ($T $L : $L)", type, item, items);
    }
    CodeBlock value = CodeBlock.of("$L", item);
    if (sequence.hasMarker()) {
      CodeBlock entry = type.isPrimitive() ? value : body.required(value, path + "[]");
      body.open("if ($L == 0 && $L == -1)", index, entry);
      put(((Shape.Scalar) element).slot(), CodeBlock.of("-1"), 32, path + "[]", body);
      body.next("else");
      write(element, value, path + "[]", body);
      body.close();
    } else {
      write(element, value, path + "[]", body);
    }
    body.add("$L++", index);
    body.close();
    body.closeWithIndex(index);
  }

  /** Checks a length, and writes it if it is sent. */
  private void length(
      Extent extent, CodeBlock size, boolean withNul, String path, MethodBody body) {
    if (extent instanceof Extent.Fixed) {
      body.add("$T.exactly($L, $L, $S)", ENCODING, size, extent.max(), path);
      return;
    }
    if (extent.isBounded()) {
      body.add("$T.atMost($L, $L, $S)", ENCODING, size, extent.max(), path);
    }
    if (extent instanceof Extent.ByField by) {
      body.add("$T.exactly($L, value.$L()$L, $S)", ENCODING, size, by.field(), plus(by), path);
    } else if (extent instanceof Extent.Counted counted) {
      put(counted.count(), withNul ? CodeBlock.of("$L + 1", size) : size, 32, path, body);
    }
  }

  static String plus(Extent.ByField by) {
    return by.plus() == 0 ? "" : (by.plus() < 0 ? " - " : " + ") + Math.abs(by.plus()) + "L";
  }

  private void put(WireSlot slot, CodeBlock raw, int bits, String path, MethodBody body) {
    alignment.number(slot.size(), to -> pad(to, body));
    ScalarEncoder.put(slot, raw, bits, path, body);
  }

  private static void pad(int to, MethodBody body) {
    body.add("$T.align(out, origin, $L)", ENCODING, to);
  }
}
