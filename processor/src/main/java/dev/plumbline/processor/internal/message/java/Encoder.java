package dev.plumbline.processor.internal.message.java;

import static dev.plumbline.processor.internal.message.java.CodecNames.ENCODING;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.Sizes;
import dev.plumbline.processor.internal.message.layout.WireStep;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Writes one method that encodes, and another for each record within it. A step's argument is the
 * expression of the value to write.
 */
final class Encoder implements WireStep.Visitor<CodeBlock> {
  private final Format format;
  private final CodecMembers members;
  private final MethodBody body;
  private final ScalarEncoder scalars;
  private CodeBlock presence = CodeBlock.of("");
  private CodeBlock word = CodeBlock.of("");

  Encoder(Format format, CodecMembers members, MethodBody body) {
    this.format = format;
    this.members = members;
    this.body = body;
    this.scalars = new ScalarEncoder(members);
  }

  @Override
  public void constant(WireStep.Constant step, CodeBlock unused) {
    if (step.isCdrHeader()) {
      body.add("int origin = $T.cdrHeader(out.order(order))", ENCODING);
    } else {
      body.add("$T.prefix(out, $S)", ENCODING, step.bytes());
    }
  }

  @Override
  public void reserved(WireStep.Reserved step, CodeBlock unused) {
    if (step.fill() == 0) {
      body.add("$T.zeros(out, $L)", ENCODING, step.size());
    } else {
      body.add("$T.fill(out, $L, $L)", ENCODING, step.size(), step.fill());
    }
  }

  @Override
  public void computed(WireStep.Computed step, CodeBlock unused) {
    body.add("$T.zeros(out, $L)", ENCODING, step.size());
  }

  @Override
  public void padding(WireStep.Padding step, CodeBlock unused) {
    body.add("$T.align(out, origin, $L)", ENCODING, step.multiple());
  }

  @Override
  public void group(WireStep.Group step, CodeBlock value) {
    String name =
        members.method(
            CodecNames.method("write", step.path()),
            method -> {
              method.addParameter(CodecNames.of(step.shape().type()), "value");
              method.addParameter(ByteBuffer.class, "out");
              if (format.aligns()) {
                method.addParameter(TypeName.INT, "origin");
              }
              MethodBody inner = members.body();
              Encoder encoder = new Encoder(format, members, inner);
              Runs.of(step.steps()).forEach(run -> encoder.run(run, CodeBlock.of("value")));
              method.addCode(inner.build());
            });
    body.add(
        "$L($L, out$L)",
        name,
        body.required(value, step.path()),
        format.aligns() ? ", origin" : "");
  }

  private void run(List<WireStep> run, CodeBlock record) {
    if (run.size() == 1) {
      visit(run, record);
      return;
    }
    CodeBlock start =
        body.variable(
            TypeName.INT,
            "run",
            CodeBlock.of(
                "$T.reserve(out, $L)", ENCODING, run.stream().mapToLong(Sizes::least).sum()));
    int offset = 0;
    for (WireStep step : run) {
      Field field = ((WireStep.Member) step).field();
      Shape.Scalar shape = (Shape.Scalar) field.shape();
      CodeBlock raw =
          scalars.raw(
              shape,
              CodeBlock.of("$L.$L()", record, field.name()),
              ((WireStep.Member) step).path(),
              body);
      ScalarEncoder.putNumber(
          CodeBlock.of("$L$L, ", start, offset == 0 ? "" : " + " + offset).toString(),
          shape.slot(),
          raw,
          ScalarEncoder.bitsIn(shape),
          body);
      offset += shape.slot().size();
    }
  }

  @Override
  public void presence(WireStep.Presence step, CodeBlock record) {
    // Filled in at the end, so that each field is tested once.
    body.add("int at = out.position()");
    presence = body.variable(TypeName.LONG, "presence", CodeBlock.of("0"));
    ScalarEncoder.putInteger("", step.slot(), presence, 64, body);
    visit(step.steps(), record);
    ScalarEncoder.putInteger("at, ", step.slot(), presence, 64, body);
  }

  @Override
  public void word(WireStep.Word step, CodeBlock record) {
    word =
        body.variable(
            TypeName.LONG,
            "word",
            CodeBlock.of("$L", step.blank() == 0 ? "0" : CodecNames.mask(step.blank())));
    visit(step.members(), record);
    ScalarEncoder.putInteger("", step.slot(), word, 64, body);
  }

  @Override
  public void member(WireStep.Member step, CodeBlock record) {
    step.content().accept(this, CodeBlock.of("$L.$L()", record, step.field().name()));
  }

  @Override
  public void optional(WireStep.Optional step, CodeBlock value) {
    OptionalCode optional = new OptionalCode(step.shape().type(), step.shape().absence());
    body.open("if ($L)", optional.isPresent(value, step.path(), body));
    body.add("$L |= $L", presence, CodecNames.mask(1L << step.shape().bit()));
    step.content().accept(this, optional.content(value, body));
    body.close();
  }

  @Override
  public void value(WireStep.Value step, CodeBlock value) {
    Shape.Scalar shape = step.shape();
    if (shape.slot().isBitField()) {
      body.add("$L |= $L", word, scalars.inWord(shape, value, step.path(), body));
      return;
    }
    CodeBlock raw = scalars.raw(shape, value, step.path(), body);
    visit(step.padding(), value);
    ScalarEncoder.put(shape.slot(), raw, ScalarEncoder.bitsIn(shape), step.path(), body);
  }

  @Override
  public void count(WireStep.Count step, CodeBlock size) {
    String path = step.path();
    if (step.extent().isBounded()) {
      String check = step.isFixed() ? "exactly" : "atMost";
      body.add("$T.$L($L, $L, $S)", ENCODING, check, size, step.extent().max(), path);
    }
    if (step.extent() instanceof Extent.ByField by) {
      body.add(
          "$T.exactly($L, value.$L()$L, $S)", ENCODING, size, by.field(), by.plusText("L"), path);
    }
    visit(step.padding(), size);
    if (step.slot() != null) {
      CodeBlock sent = step.nul() == 0 ? size : CodeBlock.of("$L + 1", size);
      ScalarEncoder.putInteger("", step.slot(), sent, 32, body);
    }
  }

  @Override
  public void text(WireStep.Text step, CodeBlock value) {
    String path = step.path();
    CodeBlock text = body.requiredLocal(CodecNames.of(step.shape().type()), value, path);
    CodeBlock charset = CodecNames.charset(format);
    boolean filled = step.count().isFixed();
    String measure = step.endsWithNul() || filled ? "sizeWithoutNul" : "size";
    CodeBlock size =
        body.variable(
            TypeName.INT,
            CodecNames.leaf(path) + "Size",
            CodeBlock.of("$L.$L($L, $S)", charset, measure, text, path));
    int max = step.count().extent().max();
    if (filled) {
      body.add("$T.atMost($L, $L, $S)", ENCODING, size, max, path);
    } else {
      count(step.count(), size);
    }
    body.add("$L.put(out, $L)", charset, text);
    if (step.endsWithNul()) {
      body.add("out.put((byte) 0)");
    } else if (filled) {
      body.add("$T.zeros(out, $L - $L)", ENCODING, max, size);
    }
  }

  @Override
  public void loop(WireStep.Loop step, CodeBlock value) {
    Shape.Sequence sequence = step.shape();
    CodeBlock items = body.requiredLocal(CodecNames.of(sequence.type()), value, step.path());
    CodeBlock size = CodeBlock.of(sequence.isArray() ? "$L.length" : "$L.size()", items);
    count(step.count(), size);
    if (sequence.isBytes()) {
      body.add("out.put($L)", items);
      return;
    }
    body.padUnlessEmpty(step, size, () -> visit(step.padding(), items));
    String path = step.path() + "[]";
    CodeBlock item = CodeBlock.of("$L", body.name(CodecNames.leaf(path)));
    Shape element = sequence.element();
    TypeName type = CodecNames.of(element.type());
    if (type.isPrimitive() && ScalarEncoder.takesAnyValue(element)) {
      body.open("for ($T $L : $L)", type, item, items);
      step.element().accept(this, item);
      body.close();
      return;
    }
    CodeBlock index = body.openWithIndex();
    // An iterator would be an allocation, which a message of fixed size is free of.
    if (!sequence.isArray() && step.count().isFixed()) {
      body.open("while ($L < $L)", index, size);
      body.add("$T $L = $L.get($L)", type, item, items, index);
    } else {
      body.open("for ($T $L : $L)", type, item, items);
    }
    if (sequence.hasMarker()) {
      body.open(
          "if ($L == 0 && $L == -1)", index, type.isPrimitive() ? item : body.required(item, path));
      ScalarEncoder.put(((Shape.Scalar) element).slot(), CodeBlock.of("-1"), 32, path, body);
      body.next("else");
      step.element().accept(this, item);
      body.close();
    } else {
      step.element().accept(this, item);
    }
    body.add("$L++", index);
    body.close();
    body.closeWithIndex(index);
  }
}
