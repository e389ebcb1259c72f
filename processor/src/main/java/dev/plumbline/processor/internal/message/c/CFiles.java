package dev.plumbline.processor.internal.message.c;

import dev.plumbline.model.FrameLayout;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Mavlink;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The C files of a pack. */
public final class CFiles {
  private CFiles() {}

  /**
   * What Javadoc says, as plain text.
   *
   * @param ofType of a record
   * @param ofMember of a record's component, or an enum's constant
   */
  public record Comments(
      Function<TaggedType, String> ofType, BiFunction<TaggedType, String, String> ofMember) {}

  /** Whether a message has a header. ROS has generators of its own. */
  public static boolean covers(MessageLayout layout) {
    return !(layout.format() instanceof Format.Ros);
  }

  /** One C file that tests some messages, given by the names of their headers' files. */
  public static String selfTest(Map<String, MessageLayout> headers) {
    return SelfTest.of(headers);
  }

  /** The header, which needs no other file of the pack. */
  public static String header(MessageLayout layout, Comments comments) {
    CNames names = names(layout);
    String declarations = StructDeclarations.of(layout, names, comments) + constants(layout, names);
    String functions = CFunctions.of(layout, names);
    String entries = entryPoints(layout, names);
    String title =
        "%s, a %s message. Plumbline generated this file from %s: do not edit it.\n%s"
            .formatted(
                layout.name(),
                layout.format().label(),
                layout.body().type().name(),
                "The structs come first, and the functions to call come last. Checks that the Java"
                    + " record's constructor makes are not made here.");
    return """
        %1$s#ifndef %2$s_INCLUDED
        #define %2$s_INCLUDED

        #include <stdbool.h>
        #include <stddef.h>
        #include <stdint.h>
        #include <string.h>

        %3$s
        /* ---- Support, which the headers of all messages share ---- */

        %4$s/* ---- The fields, in the order of the wire ---- */

        %5$s/* ---- The functions to call ---- */

        %6$s#endif
        """
        .formatted(
            CText.comment("", title),
            names.prefix(),
            declarations,
            SupportCode.supportFor(functions + entries),
            functions,
            entries);
  }

  static CNames names(MessageLayout layout) {
    return new CNames(layout.body().type().requireClass());
  }

  private static String constants(MessageLayout layout, CNames names) {
    CCode code = new CCode();
    String prefix = names.prefix();
    layout.fixedSize().ifPresent(size -> code.line("#define %s_SIZE %s", prefix, size));
    code.line("#define %s_NAME %s", prefix, CText.string(layout.name()));
    code.line("#define %s_FINGERPRINT %s", prefix, CText.string(layout.fingerprint()));
    if (layout.format() instanceof Mavlink mavlink) {
      code.line("#define %s_ID %s", prefix, layout.id());
      code.line("#define %s_BASE_SIZE %s", prefix, mavlink.baseSize(layout));
      code.line("#define %s_CRC_EXTRA %s", prefix, mavlink.crcExtra(layout));
    } else if (layout.format() instanceof Format.Jaus) {
      code.line("#define %s_ID 0x%04X", prefix, layout.id());
    }
    return code.toString();
  }

  private static String entryPoints(MessageLayout layout, CNames names) {
    boolean packed = layout.format() instanceof Format.Packed;
    FrameLayout frame = layout.frame();
    UnaryOperator<String> call =
        name ->
            frame == null
                ? ""
                : "  plumbline_%s(&c, %s_framing());\n".formatted(name, names.prefix());
    Map<String, String> values =
        Map.of(
            "P",
            names.prefix(),
            "SEAL",
            call.apply("seal"),
            "ENTER",
            call.apply("enter_frame"),
            "LEAVE",
            call.apply("leave_frame"),
            "BIG_ENDIAN",
            Boolean.toString(layout.bigEndian()),
            "TRAILING_RULE",
            packed ? "nothing may follow" : "anything may follow",
            "TRAILING_CHECK",
            packed
                ? """
                  plumbline_field(&c, "");
                  plumbline_check(&c, used != NULL || c.at == size, PLUMBLINE_FORMAT);
                """
                : "");
    boolean mavlink = layout.format() instanceof Mavlink;
    return (frame == null
            ? ""
            : CFraming.definition(layout, frame, names.prefix())
                + CFraming.search(layout, frame, names.prefix()))
        + SupportCode.template("message", values)
        + SupportCode.template(mavlink ? "mavlink" : "unpack", values)
        + (packed || mavlink ? "" : SupportCode.template("jaus", values));
  }
}
