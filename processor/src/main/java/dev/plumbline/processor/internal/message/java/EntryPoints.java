package dev.plumbline.processor.internal.message.java;

import static dev.plumbline.processor.internal.message.java.CodecNames.DECODING;
import static dev.plumbline.processor.internal.message.java.CodecNames.ENCODING;
import static dev.plumbline.processor.internal.message.java.CodecNames.FAULT;

import com.palantir.javapoet.CodeBlock;
import dev.plumbline.model.FrameLayout;
import dev.plumbline.processor.internal.message.layout.Mavlink;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.WireStep;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** The bodies of a codec's public methods, which put the buffer back as it was after a fault. */
record EntryPoints(MessageLayout layout, CodecMembers members) {
  private static final CodeBlock MESSAGE = CodeBlock.of("$T.required(message, \"\")", ENCODING);

  static CodeBlock order(boolean bigEndian) {
    return CodeBlock.of("$T.$L", ByteOrder.class, bigEndian ? "BIG_ENDIAN" : "LITTLE_ENDIAN");
  }

  CodeBlock size() {
    MethodBody body = members.body();
    if (layout.fixedSize().isPresent()) {
      body.add("return SIZE");
      return body.build();
    }
    body.open("try");
    body.add(
        "return $T.size($L$L)",
        ENCODING,
        layout.bodyOffset() == 0 ? "" : layout.bodyOffset() + " + ",
        new Sizer(layout.format(), members, false).call(layout.steps().body(), MESSAGE, "0"));
    body.next("catch ($T e)", RuntimeException.class);
    body.add("throw $T.encoding(e, NAME)", FAULT);
    body.close();
    return body.build();
  }

  CodeBlock encode() {
    MethodBody body = enter("out");
    if (!layout.format().aligns()) {
      body.add("$T.order(out, $L)", DECODING, order(layout.bigEndian()));
    }
    new Encoder(layout.format(), members, body)
        .visit(layout.steps().all(), CodeBlock.of("message"));
    if (layout.frame() != null) {
      body.add("FRAMER.seal(out, start)");
    }
    body.next("catch ($T e)", BufferOverflowException.class);
    body.add("throw $T.overflow(out.position(start), size(message), NAME)", FAULT);
    body.next("catch ($T e)", RuntimeException.class);
    body.add("out.position(start)");
    body.add("throw $T.encoding(e, NAME)", FAULT);
    return leave(body, CodeBlock.of("$T.order(out, before)", DECODING));
  }

  CodeBlock decode() {
    MethodBody body = enter("in");
    List<WireStep> steps = layout.steps().all();
    if (layout.format() instanceof Mavlink) {
      // Offsets count from the start of whichever buffer is read.
      body.add("$T payload = $T.zeroFilled(in, SIZE)", ByteBuffer.class, DECODING);
      body.add("base = $T.order(payload, $L).position()", DECODING, order(false));
      new Decoder(layout.format(), members, body, "payload")
          .visit(steps, message -> body.add("var message = $L", message));
      body.add("$T.skipRest(in)", DECODING);
      body.add("return message");
    } else if (layout.frame() != null) {
      body.add("$T.order(in, $L)", DECODING, order(layout.bigEndian()));
      body.add("FRAMER.open(in)");
      new Decoder(layout.format(), members, body, "in")
          .visit(steps, message -> body.add("var message = $L", message));
      body.add("FRAMER.close(in, start)");
      body.add("return message");
    } else {
      if (!layout.format().aligns()) {
        body.add("$T.order(in, $L)", DECODING, order(layout.bigEndian()));
      }
      new Decoder(layout.format(), members, body, "in")
          .visit(steps, message -> body.add("return $L", message));
    }
    body.next("catch ($T e)", RuntimeException.class);
    body.add("in.position(start)");
    body.add(
        "throw $T.decoding(e, $L, NAME)",
        FAULT,
        layout.format() instanceof Mavlink ? "base" : "start");
    return leave(
        body,
        CodeBlock.of(
            "$T.order($L, before)", DECODING, layout.frame() == null ? "in" : "in.limit(limit)"));
  }

  /**
   * Reads a frame that starts at {@code start} and has been checked, from a buffer that need not be
   * put back.
   */
  CodeBlock decodeIntact() {
    MethodBody body = members.body();
    body.open("try");
    body.add(
        "$T.order(in, $L).position(start + $L)",
        DECODING,
        order(layout.bigEndian()),
        layout.bodyOffset());
    body.add("var message = read(in)");
    body.open("if (in.hasRemaining())");
    body.add("FRAMER.close(in, start)");
    body.close();
    body.add("return message");
    body.next("catch ($T e)", RuntimeException.class);
    body.add("throw $T.decoding(e, start, NAME)", FAULT);
    body.close();
    return body.build();
  }

  CodeBlock decodeArray() {
    MethodBody body = members.body();
    int allowed = layout.format().trailingBytes();
    if (allowed == Integer.MAX_VALUE) {
      body.add("return decode($T.wrap(bytes))", ByteBuffer.class);
      return body.build();
    }
    body.add("$1T in = $1T.wrap(bytes)", ByteBuffer.class);
    body.add("$T message = decode(in)", CodecNames.of(layout.body().type()));
    if (layout.steps().padsAfterCount()) {
      body.open("if (in.remaining() > $L)", allowed);
      body.add(
          "$T.skipSurplus(in, $L + $L, $L)",
          DECODING,
          layout.bodyOffset(),
          new Sizer(layout.format(), members, true)
              .call(layout.steps().body(), CodeBlock.of("message"), "0"),
          allowed);
      body.close();
    }
    body.add("$T.end(in, $L, NAME)", DECODING, allowed);
    body.add("return message");
    return body.build();
  }

  /** The initializer of the constant that writes and checks a frame. */
  CodeBlock framer(FrameLayout frame) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "$T.of($S, $S, $S, $L)",
                CodecNames.FRAMER,
                frame.sync(),
                layout.prefix(),
                frame.suffix(),
                layout.fixedSize().orElse(-1));
    FrameLayout.Length length = frame.length();
    if (length != null) {
      code.add(
          "$Z.withLength($L, $L, $L, $L, $L)",
          length.offset(),
          length.size(),
          length.bigEndian(),
          length.uncounted(),
          length.max());
    }
    FrameLayout.Checksum sum = frame.checksum();
    if (sum != null) {
      code.add(
          "$Z.withChecksum($S, $L, $L, $L, $L)",
          sum.algorithm(),
          sum.offset(),
          sum.from(),
          sum.to(),
          sum.bigEndian());
    }
    return code.build();
  }

  private MethodBody enter(String buffer) {
    MethodBody body = members.body();
    body.add("int start = $L.position()", buffer);
    if (buffer.equals("in") && layout.format() instanceof Mavlink) {
      body.add("int base = start");
    }
    if (buffer.equals("in") && layout.frame() != null) {
      body.add("int limit = in.limit()");
    }
    body.add("$T before = $L.order()", ByteOrder.class, buffer);
    body.open("try");
    return body;
  }

  private static CodeBlock leave(MethodBody body, CodeBlock restoreOrder) {
    body.next("finally");
    body.add("$L", restoreOrder);
    body.close();
    return body.build();
  }
}
