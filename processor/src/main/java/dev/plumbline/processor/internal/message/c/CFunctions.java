package dev.plumbline.processor.internal.message.c;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.Shape;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Collects the inner functions of a header, each after those that it calls. In them, {@code c} is
 * the cursor and {@code m} the struct.
 */
final class CFunctions {
  private final MessageLayout layout;
  private final CNames names;
  private final Map<String, String> definitions = new LinkedHashMap<>();
  private final IdentityHashMap<Shape.Struct, Map<String, String>> members =
      new IdentityHashMap<>();

  private CFunctions(MessageLayout layout, CNames names) {
    this.layout = layout;
    this.names = names;
  }

  static String of(MessageLayout layout, CNames names) {
    CFunctions functions = new CFunctions(layout, names);
    functions.writer(layout.body(), "");
    functions.reader(layout.body(), "");
    return String.join("\n", functions.definitions.values()) + "\n";
  }

  Format format() {
    return layout.format();
  }

  String writer(Shape.Struct struct, String path) {
    String name = names.of(path, "write");
    CCode code = start(name, "const ", struct, path, "plumbline_put_bytes");
    new Packer(this, struct, code).fields(path);
    return define(name, code);
  }

  String reader(Shape.Struct struct, String path) {
    String name = names.of(path, "read");
    CCode code = start(name, "", struct, path, "plumbline_expect");
    new Unpacker(this, struct, code).fields(path);
    return define(name, code);
  }

  private CCode start(
      String name, String qualifier, Shape.Struct struct, String path, String onPrefix) {
    CCode code = new CCode();
    code.line(
        "static inline void %s(plumbline_cursor *c, %s%s *m) {",
        name, qualifier, names.of(path, "t"));
    if (struct.fields().isEmpty()) {
      code.line("(void)c;");
      code.line("(void)m;");
    }
    if (path.isEmpty() && !layout.prefix().isEmpty()) {
      byte[] prefix = layout.prefix().getBytes(ISO_8859_1);
      code.line("%s(c, %s, %s);", onPrefix, CText.string(prefix), prefix.length);
    }
    return code;
  }

  /** The function that passes a code on if it is one of an enum's. */
  String checker(Shape.Choice choice, String path) {
    String name = names.of(path, "checked");
    CCode code = new CCode();
    code.line("static inline int64_t %s(plumbline_cursor *c, int64_t code) {", name);
    code.line("switch (code) {");
    for (Shape.Constant constant : choice.constants()) {
      code.line("case %s:", names.constant(path, constant.name()));
    }
    code.line("  return code;");
    code.line("default:");
    code.line("  plumbline_check(c, false, PLUMBLINE_CODE);");
    code.line("  return 0;");
    code.line("}");
    return define(name, code);
  }

  private String define(String name, CCode code) {
    code.line("}");
    definitions.putIfAbsent(name, code.toString());
    return name;
  }

  String member(Shape.Struct struct, String component) {
    return "m->" + members.computeIfAbsent(struct, CNames::members).get(component);
  }

  /** Two arguments: the greatest length that the message allows, and that the struct holds. */
  String bounds(Extent extent, String path) {
    return extent.max() + ", " + names.capacity(path);
  }

  /** The length that an earlier field gives. A negative one wraps to more than any limit. */
  String count(Shape.Struct struct, Extent.ByField by) {
    for (Field field : struct.fields()) {
      if (field.name().equals(by.field())
          && CMemberType.staysInWireUnit((Shape.Quantity) field.shape())) {
        String problem = by.field() + " gives a length, but C cannot convert it exactly";
        definitions.put(problem, "#error " + CText.string(problem) + "\n");
      }
    }
    String plus = by.plus() == 0 ? "" : (by.plus() < 0 ? " - " : " + ") + Math.abs(by.plus());
    return "(uint64_t)" + member(struct, by.field()) + plus;
  }

  /** Names the field that any failure will be in, and passes the bytes reserved before it. */
  static void enter(String path, int reserved, CCode code) {
    code.line("plumbline_field(c, %s);", CText.string(path));
    if (reserved > 0) {
      code.line("plumbline_skip(c, %s);", reserved);
      enter(path, 0, code);
    }
  }

  /** Opens a loop over elements, with the index {@code i}. */
  static void loop(String count, String path, CCode code) {
    code.line("for (size_t i = 0; i < %s && c->status == PLUMBLINE_OK; i++) {", count);
    enter(path + "[]", 0, code);
  }
}
