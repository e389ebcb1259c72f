package dev.plumbline.processor.internal.message.java;

import static dev.plumbline.processor.internal.message.java.CodecNames.ENCODING;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.plumbline.processor.internal.message.layout.ByteCounter;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Sizes;
import dev.plumbline.processor.internal.message.layout.WireStep;

/**
 * Writes one method that measures a record whose size varies. A step's argument is the expression
 * of its value. Constant sizes gather in {@code bytes}, so that a run of them is one addition.
 */
final class Sizer extends ByteCounter<CodeBlock> {
  private final Format format;
  private final CodecMembers members;
  private final MethodBody body;
  private final boolean padsEmpty;

  /**
   * With {@code padsEmpty}, it gives the length that rmw_fastrtps reports: that counts padding
   * after the count of an empty sequence, though none is written there.
   */
  Sizer(Format format, CodecMembers members, boolean padsEmpty) {
    this.format = format;
    this.members = members;
    this.body = members.body();
    this.padsEmpty = padsEmpty;
  }

  /** Adds the method that gives where a record ends if it starts at an offset; returns the call. */
  CodeBlock call(WireStep.Group step, CodeBlock value, String start) {
    String name =
        members.method(
            CodecNames.method(padsEmpty ? "estimate" : "end", step.path()),
            method -> {
              method
                  .returns(TypeName.LONG)
                  .addParameter(CodecNames.of(step.shape().type()), "value");
              method.addParameter(TypeName.LONG, "at");
              visit(step.steps(), CodeBlock.of("value"));
              flush();
              method.addCode(body.build()).addStatement("return at");
            });
    return CodeBlock.of("$L($L, $L)", name, value, start);
  }

  @Override
  public void padding(WireStep.Padding step, CodeBlock unused) {
    flush();
    body.add("at = $T.aligned(at, $L)", ENCODING, step.multiple());
  }

  @Override
  public void group(WireStep.Group step, CodeBlock value) {
    if (Sizes.isFixed(step)) {
      visit(step.steps(), value);
    } else {
      flush();
      Sizer inner = new Sizer(format, members, padsEmpty);
      body.add("at = $L", inner.call(step, body.required(value, step.path()), "at"));
    }
  }

  @Override
  public void member(WireStep.Member step, CodeBlock record) {
    step.content().accept(this, CodeBlock.of("$L.$L()", record, step.field().name()));
  }

  @Override
  public void optional(WireStep.Optional step, CodeBlock value) {
    OptionalCode optional = new OptionalCode(step.shape().type(), step.shape().absence());
    block(
        CodeBlock.of("if ($L)", optional.isPresent(value, step.path(), body)),
        () -> step.content().accept(this, optional.content(value, body)));
  }

  @Override
  public void text(WireStep.Text step, CodeBlock value) {
    count(step.count(), value);
    if (step.count().isFixed()) {
      bytes += step.count().extent().max();
    } else {
      bytes += step.endsWithNul() ? 1 : 0;
      CodeBlock text = body.required(value, step.path());
      body.add("at += $L.size($L, $S)", CodecNames.charset(format), text, step.path());
    }
  }

  @Override
  public void loop(WireStep.Loop step, CodeBlock value) {
    WireStep.Count count = step.count();
    count(count, value);
    CodeBlock items = body.required(value, step.path());
    CodeBlock size =
        count.isFixed()
            ? CodeBlock.of("$L", count.extent().max())
            : CodeBlock.of(step.shape().isArray() ? "$L.length" : "$L.size()", items);
    if (padsEmpty || count.isFixed() || step.padding().isEmpty()) {
      visit(step.padding(), value);
    } else {
      block(CodeBlock.of("if ($L > 0)", size), () -> visit(step.padding(), value));
    }
    WireStep element = step.element();
    if (!Sizes.isFixed(element)) {
      flush();
      CodeBlock item = CodeBlock.of("$L", body.name(CodecNames.leaf(step.path() + "[]")));
      CodeBlock index = body.openWithIndex();
      body.open("for ($T $L : $L)", CodecNames.of(step.shape().element().type()), item, items);
      element.accept(this, item);
      flush();
      body.add("$L++", index);
      body.close();
      body.closeWithIndex(index);
    } else if (format.aligns() && element instanceof WireStep.Group) {
      block(
          CodeBlock.of("for (int $1L = 0; $1L < $2L; $1L++)", body.name("i"), size),
          () -> element.accept(this, items));
    } else if (count.isFixed()) {
      bytes += count.leastEach() * count.extent().max();
    } else {
      body.add("at += $L$L", count.leastEach() == 1 ? "" : count.leastEach() + "L * ", size);
    }
  }

  private void block(CodeBlock header, Runnable statements) {
    flush();
    body.open("$L", header);
    statements.run();
    flush();
    body.close();
  }

  private void flush() {
    if (bytes > 0) {
      body.add("at += $L", bytes > Integer.MAX_VALUE ? bytes + "L" : bytes);
    }
    bytes = 0;
  }
}
