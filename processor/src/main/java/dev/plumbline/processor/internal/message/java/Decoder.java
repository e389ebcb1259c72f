package dev.plumbline.processor.internal.message.java;

import static dev.plumbline.processor.internal.message.java.CodecNames.DECODING;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Mavlink;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.message.layout.WireStep;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Writes one method that decodes, and another for each record within it. A step hands its argument
 * the expression of what it reads, which must be used at once.
 */
final class Decoder implements WireStep.Visitor<Consumer<CodeBlock>> {
  private final Format format;
  private final CodecMembers members;
  private final MethodBody body;
  private final String buffer;
  private final ScalarDecoder scalars;
  private final Map<String, CodeBlock> components = new HashMap<>();
  private CodeBlock presence = CodeBlock.of("");
  private CodeBlock word = CodeBlock.of("");

  /** {@code buffer} is the variable that is passed to the method of a record. */
  Decoder(Format format, CodecMembers members, MethodBody body, String buffer) {
    this.format = format;
    this.members = members;
    this.body = body;
    this.buffer = buffer;
    this.scalars = new ScalarDecoder(members);
  }

  @Override
  public void constant(WireStep.Constant step, Consumer<CodeBlock> unused) {
    if (step.isCdrHeader()) {
      body.add("int origin = $T.cdrHeader(in)", DECODING);
    } else {
      body.add(
          "$T.$L(in, $S)",
          DECODING,
          step.role() == WireStep.Constant.Role.SUFFIX ? "suffix" : "prefix",
          step.bytes());
    }
  }

  @Override
  public void reserved(WireStep.Reserved step, Consumer<CodeBlock> unused) {
    body.add("$T.skip(in, $L, $S)", DECODING, step.size(), step.path());
  }

  @Override
  public void computed(WireStep.Computed step, Consumer<CodeBlock> unused) {
    body.add("$T.skip(in, $L, $S)", DECODING, step.size(), step.label());
  }

  @Override
  public void padding(WireStep.Padding step, Consumer<CodeBlock> unused) {
    body.add("$T.align(in, origin, $L)", DECODING, step.multiple());
  }

  @Override
  public void group(WireStep.Group step, Consumer<CodeBlock> result) {
    String name =
        members.method(
            CodecNames.method("read", step.path()),
            method -> {
              method
                  .returns(CodecNames.of(step.shape().type()))
                  .addParameter(ByteBuffer.class, "in");
              if (format.aligns()) {
                method.addParameter(TypeName.INT, "origin");
              }
              method.addCode(new Decoder(format, members, members.body(), "in").construct(step));
            });
    result.accept(CodeBlock.of("$L($L$L)", name, buffer, format.aligns() ? ", origin" : ""));
  }

  private CodeBlock construct(WireStep.Group step) {
    body.add("int at = in.position()");
    visit(step.steps(), unused -> {});
    body.open("try");
    body.add(
        "return new $T($L)",
        CodecNames.of(step.shape().type()),
        step.shape().components().stream().map(components::get).collect(CodeBlock.joining(",$W")));
    body.next("catch ($T e)", RuntimeException.class);
    body.add("throw $T.refused(e, at, $S)", CodecNames.FAULT, step.path());
    body.close();
    return body.build();
  }

  @Override
  public void presence(WireStep.Presence step, Consumer<CodeBlock> result) {
    presence = body.variable(TypeName.LONG, "presence", get(step.slot(), step.label()));
    visit(step.steps(), result);
  }

  @Override
  public void word(WireStep.Word step, Consumer<CodeBlock> result) {
    word = body.variable(TypeName.LONG, "word", get(step.slot(), step.path()));
    visit(step.members(), result);
  }

  @Override
  public void member(WireStep.Member step, Consumer<CodeBlock> unused) {
    String name = step.field().name();
    TypeName type = CodecNames.of(step.field().shape().type());
    step.content().accept(this, value -> components.put(name, body.local(type, name, value)));
  }

  @Override
  public void optional(WireStep.Optional step, Consumer<CodeBlock> result) {
    Shape.IfPresent shape = step.shape();
    OptionalCode optional = new OptionalCode(shape.type(), shape.absence());
    CodeBlock value =
        body.variable(CodecNames.of(shape.type()), CodecNames.leaf(step.path()), optional.absent());
    body.open("if (($L & $L) != 0)", presence, CodecNames.mask(1L << shape.bit()));
    step.content().accept(this, content -> body.add("$L = $L", value, optional.of(content)));
    body.close();
    result.accept(value);
  }

  @Override
  public void value(WireStep.Value step, Consumer<CodeBlock> result) {
    visit(step.padding(), result);
    WireSlot slot = step.shape().slot();
    CodeBlock raw = slot.isBitField() ? ScalarDecoder.bitsOf(word, slot) : get(slot, step.path());
    result.accept(scalars.value(step.shape(), raw, step.path(), body));
  }

  /** Gives a local with the length, which has been checked against the bytes that remain. */
  @Override
  public void count(WireStep.Count step, Consumer<CodeBlock> result) {
    visit(step.padding(), result);
    String path = step.path();
    CodeBlock count = CodeBlock.of("$L", step.extent().max());
    if (step.slot() != null) {
      count = ScalarDecoder.asSigned(step.slot(), get(step.slot(), path), path);
    } else if (step.extent() instanceof Extent.ByField by) {
      count = CodeBlock.of("$L$L", components.get(by.field()), by.plusText("L"));
    } else if (step.extent() instanceof Extent.Rest rest) {
      count =
          CodeBlock.of(
              "$T.max(0, in.remaining() - $L) / $L", Math.class, rest.tail(), step.leastEach());
    }
    CodeBlock checked =
        CodeBlock.of(
            "$T.length(in, $L, $L, $L, $S)", DECODING, count, limit(step), step.leastEach(), path);
    result.accept(body.variable(TypeName.INT, CodecNames.leaf(path) + "Size", checked));
  }

  @Override
  public void text(WireStep.Text step, Consumer<CodeBlock> result) {
    CodeBlock charset = CodecNames.charset(format);
    WireStep.Count count = step.count();
    String path = step.path();
    if (count.extent() instanceof Extent.Terminated) {
      boolean mayEndData = format.trailingBytes() > 0;
      result.accept(
          CodeBlock.of(
              "$L.getTerminated(in, $L, $L, $S)", charset, limit(count), mayEndData, path));
      return;
    }
    String get = step.endsWithNul() ? "getWithNul" : count.isFixed() ? "getPadded" : "get";
    count(
        count, size -> result.accept(CodeBlock.of("$L.$L(in, $L, $S)", charset, get, size, path)));
  }

  @Override
  public void loop(WireStep.Loop step, Consumer<CodeBlock> result) {
    count(step.count(), size -> result.accept(elements(step, size)));
  }

  private CodeBlock elements(WireStep.Loop step, CodeBlock size) {
    Shape.Sequence sequence = step.shape();
    if (sequence.isBytes()) {
      return CodeBlock.of("$T.bytes(in, $L)", DECODING, size);
    }
    boolean array = sequence.isArray();
    CodeBlock items =
        body.variable(
            CodecNames.of(sequence.type()),
            CodecNames.leaf(step.path()) + (array ? "" : "List"),
            array
                ? CodeBlock.of("new $T[$L]", CodecNames.of(sequence.element().type()), size)
                : CodeBlock.of("new $T<>($L)", ArrayList.class, size));
    body.padUnlessEmpty(step, size, () -> visit(step.padding(), unused -> {}));
    // The length has been checked against the bytes that remain, but not with CDR's padding.
    boolean safe = !format.aligns() && ScalarDecoder.takesAnyBytes(sequence.element());
    CodeBlock index = safe ? CodeBlock.of("$L", body.name("i")) : body.openWithIndex();
    body.open(
        safe ? "for (int $1L = 0; $1L < $2L; $1L++)" : "for (; $1L < $2L; $1L++)", index, size);
    Consumer<CodeBlock> store =
        array
            ? item -> body.add("$L[$L] = $L", items, index, item)
            : item -> body.add("$L.add($L)", items, item);
    if (sequence.hasMarker()) {
      store.accept(entryOrMarker((Shape.Scalar) sequence.element(), index, step.path() + "[]"));
    } else {
      step.element().accept(this, store);
    }
    body.close();
    if (!safe) {
      body.closeWithIndex(index);
    }
    return array ? items : CodeBlock.of("$T.unmodifiableList($L)", Collections.class, items);
  }

  private CodeBlock entryOrMarker(Shape.Scalar entry, CodeBlock index, String path) {
    WireSlot slot = entry.slot();
    CodeBlock raw = body.variable(ScalarEncoder.typeOf(slot), "entry", get(slot, path));
    return CodeBlock.of(
        "$L == 0 && $L == -1 ? -1 : $L", index, raw, scalars.value(entry, raw, path, body));
  }

  /** The greatest length on the wire. */
  private static CodeBlock limit(WireStep.Count count) {
    return count.extent().isBounded()
        ? CodeBlock.of("$L", count.extent().max() + count.nul())
        : CodeBlock.of("$T.MAX_VALUE", Integer.class);
  }

  private CodeBlock get(WireSlot slot, String path) {
    // A MAVLink payload has been filled to its full size.
    return format instanceof Mavlink
        ? ScalarDecoder.getUnchecked(slot)
        : ScalarDecoder.get(slot, path);
  }
}
