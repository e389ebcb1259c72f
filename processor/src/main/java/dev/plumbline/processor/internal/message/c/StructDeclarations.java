package dev.plumbline.processor.internal.message.c;

import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Writes a message's structs, with the constants and capacities that they need. */
final class StructDeclarations {
  private static final int CAPACITY = 255;
  private static final int CAPACITY_WITHIN_ARRAY = 16;

  private final CNames names;
  private final Format format;
  private final CFiles.Comments comments;
  private final StringBuilder text = new StringBuilder();

  private StructDeclarations(CNames names, Format format, CFiles.Comments comments) {
    this.names = names;
    this.format = format;
    this.comments = comments;
  }

  static String of(MessageLayout layout, CNames names, CFiles.Comments comments) {
    StructDeclarations declarations = new StructDeclarations(names, layout.format(), comments);
    declarations.struct(layout.body(), "");

    return "%s/* The most bytes that pack writes. */\n#define %s_MAX_SIZE (%s)\n"
        .formatted(declarations.text, names.prefix(), MaxSize.of(layout.steps().all(), names));
  }

  private void struct(Shape.Struct struct, String path) {
    Map<String, String> members = CNames.members(struct);
    StringBuilder body = new StringBuilder();
    List<Field> declared = new ArrayList<>(struct.fields());
    declared.sort(Comparator.comparingInt(field -> struct.components().indexOf(field.name())));
    for (Field field : declared) {
      String place = Field.path(path, field.name());
      String member = members.getOrDefault(field.name(), "");
      String declaration = declare(field.shape(), member, place);
      String notes = new MemberNotes(names, format).of(field.shape(), place);
      String meaning = comments.ofMember().apply(struct.type(), field.name());
      String javaName = member.equals(field.name()) ? "" : "In Java, " + field.name() + ".\n";
      body.append(
          CText.comment("  ", javaName + meaning + (notes.isEmpty() ? "" : " [" + notes + "]")));
      body.append("  ").append(declaration).append(";\n");
    }
    text.append(CText.comment("", comments.ofType().apply(struct.type())));
    text.append("typedef struct {\n");
    text.append(declared.isEmpty() ? "  char unused; /* C has no empty struct */\n" : body);
    text.append("} ").append(names.of(path, "t")).append(";\n\n");
  }

  private String declare(Shape shape, String name, String path) {
    CMemberType.Maybe maybe = CMemberType.Maybe.of(shape);
    if (maybe != null) {
      return maybe.nanType() != null
          ? declare(maybe.content(), name, path)
          : "struct { bool present; %s; } %s"
              .formatted(declare(maybe.content(), "value", path), name);
    }
    if (shape instanceof Shape.Scalar scalar) {
      constants(scalar, path);
      return CMemberType.type(scalar) + " " + name;
    }
    if (shape instanceof Shape.Struct struct) {
      struct(struct, path);
      return names.of(path, "t") + " " + name;
    }
    Extent extent = ((Shape.Repeated) shape).extent();
    String size = extent instanceof Extent.Fixed ? "" + extent.max() : capacity(extent, path);
    if (shape instanceof Shape.Sequence sequence) {
      return extent instanceof Extent.Fixed
          ? declare(sequence.element(), name + "[" + size + "]", path + "[]")
          : "struct { size_t count; %s; } %s"
              .formatted(declare(sequence.element(), "items[" + size + "]", path + "[]"), name);
    }
    return CMemberType.endsAtNul((Shape.Text) shape)
        ? "char %s[%s + 1]".formatted(name, size)
        : "struct { size_t length; char text[%s + 1]; } %s".formatted(size, name);
  }

  private String capacity(Extent extent, String path) {
    String macro = names.capacity(path);
    int usual = path.contains("[]") ? CAPACITY_WITHIN_ARRAY : CAPACITY;
    String limit = extent.isBounded() ? " The message allows " + extent.max() + "." : "";
    text.append(
        CText.comment(
            "", "The room for " + path + "; define it alike in every file to change it." + limit));
    text.append(
        "#ifndef %1$s\n#define %1$s %2$s\n#endif\n\n"
            .formatted(macro, Math.min(extent.max(), usual)));
    return "(" + macro + ")";
  }

  private void constants(Shape.Scalar shape, String path) {
    if (shape instanceof Shape.Choice choice) {
      for (Shape.Constant each : choice.constants()) {
        constant(choice.type(), each, path, "(" + each.code() + ")");
      }
      text.append('\n');
    } else if (shape instanceof Shape.FlagSet flags) {
      for (Shape.Constant each : flags.constants()) {
        String bit = "0x%Xu".formatted(1L << each.code());
        constant(
            flags.type().parts().get(0),
            each,
            path,
            "((" + CMemberType.type(flags) + ")" + bit + ")");
      }
      text.append('\n');
    }
  }

  private void constant(TaggedType type, Shape.Constant constant, String path, String value) {
    text.append(CText.comment("", comments.ofMember().apply(type, constant.name())));
    text.append("#define %s %s\n".formatted(names.constant(path, constant.name()), value));
  }
}
