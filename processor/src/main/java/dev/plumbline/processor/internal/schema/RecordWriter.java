package dev.plumbline.processor.internal.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes one message as a record that holds each value just as it is sent. */
final class RecordWriter {
  private final Schema schema;
  private final Overlay overlay;
  private final Definition message;
  private final JavaSource source;
  private final Names members = new Names();
  private final Map<String, String> components;
  private final List<Field> fields = new ArrayList<>();

  /**
   * The nested records for strings that cannot be a plain {@code String}, by their fields' names.
   */
  private final Map<String, String> wrappers = new HashMap<>();

  private RecordWriter(Schema schema, Overlay overlay, Definition message, JavaSource source) {
    this.schema = schema;
    this.overlay = overlay;
    this.message = message;
    this.source = source;
    components = componentsOf(message, members);
    members.claim(Names.simple(source.className));
    for (Field field : message.fields()) {
      boolean bytes =
          overlay.of(message, field).containsKey("as")
              && field.primitive() == Primitive.STRING
              && schema.padsText();
      fields.add(bytes ? field.asBytes() : field);
      if (field.primitive() == Primitive.WSTRING
          || (field.textLength() > 0 && field.arity() != Field.Arity.ONE)) {
        wrappers.put(field.name(), members.claim(Names.type(field.name()) + "Text"));
      }
    }
  }

  static void write(Schema schema, Overlay overlay, Definition message, SourceSet sources) {
    new RecordWriter(schema, overlay, message, sources.start(schema.classOf(message.name())))
        .write();
  }

  private static Map<String, String> componentsOf(Definition message, Names names) {
    Map<String, String> components = new HashMap<>();
    message
        .fields()
        .forEach(field -> components.put(field.name(), names.claim(Names.member(field.name()))));
    return components;
  }

  private String nameOf(Field field) {
    return Objects.requireNonNull(components.get(field.name()));
  }

  private void write() {
    List<String> doc =
        new ArrayList<>(
            List.of("{@code " + message.name() + "}. " + JavaSource.escape(message.doc())));
    for (Field field : fields) {
      Codes codes = schema.codes(field.notes().codes());
      String text = JavaSource.escape(field.doc().isBlank() ? field.name() : field.doc());
      doc.add(
          "@param "
              + nameOf(field)
              + " "
              + text
              + (codes == null ? "" : " See {@link " + codes.className() + "}."));
    }
    source.javadoc("", doc);
    String declaration = schema.declaration(message, source);
    if (declaration != null) {
      source.add("%s(%s)", source.annotation("Message"), declaration);
    }
    for (String facet : List.of("unit", "frame")) {
      String variable = facet.equals("unit") ? "$U" : "$F";
      if (fields.stream()
          .anyMatch(
              field -> overlay.of(message, field).getOrDefault(facet, "").contains(variable))) {
        source.add("%s(\"%s\")", source.annotation(Names.type(facet)), variable);
      }
    }
    String list =
        fields.stream()
            .map(
                field ->
                    "\n    "
                        + wire(field)
                        + typeOf(field, overlay.of(message, field))
                        + " "
                        + nameOf(field))
            .collect(Collectors.joining(","));
    source.add("public record %s(%s) {", Names.simple(source.className), list);
    for (Definition.Constant constant : message.constants()) {
      source.add("");
      source.javadoc("  ", List.of(JavaSource.escape(constant.doc())));
      source.add(
          "  public static final %s %s = %s;",
          source.ref(constant.javaType()), members.claim(constant.name()), constant.literal());
    }
    fields.forEach(field -> InvalidValues.write(field, nameOf(field), members, schema, source));
    fields.stream().filter(field -> wrappers.containsKey(field.name())).forEach(this::wrapper);
    overlay.expectations(message).forEach(this::frameCheck);
    if (fields.stream().anyMatch(RecordWriter::isArray)) {
      valueMethods();
    }
    source.add("}");
  }

  private static boolean isArray(Field field) {
    return field.arity() != Field.Arity.ONE
        && field.primitive() != null
        && !field.primitive().isText();
  }

  private String typeOf(Field field, Map<String, String> tags) {
    Primitive primitive = field.primitive();
    String element =
        wrappers.getOrDefault(
            field.name(), primitive == null ? schema.classOf(field.type()) : primitive.javaType);
    if (isArray(field)) {
      return source.tagged(
              tags,
              primitive != null && primitive.isNumber() && primitive.size == 1 ? "byte" : element)
          + "[]";
    }
    return field.arity() == Field.Arity.ONE
        ? source.tagged(tags, element)
        : source.ref("java.util.List") + "<" + source.tagged(tags, element) + ">";
  }

  private String wire(Field field) {
    List<String> elements = new ArrayList<>();
    Primitive primitive = field.primitive();
    if (primitive != null
        && primitive.isNumber()
        && !primitive.isFloat()
        && primitive != Primitive.INT32
        && primitive != Primitive.INT64) {
      elements.add("type = " + source.ref("dev.plumbline.annotations.WireType") + "." + primitive);
    }
    if (field.length() > 0) {
      elements.add(
          (field.arity() == Field.Arity.ARRAY ? "length = " : "maxLength = ") + field.length());
    } else if (field.textLength() > 0 && !wrappers.containsKey(field.name())) {
      elements.add((schema.padsText() ? "length = " : "maxLength = ") + field.textLength());
    }
    if (field.notes().extension()) {
      elements.add("extension = true");
    }
    if (!field.name().equals(nameOf(field)) || !field.name().matches("[a-z]+")) {
      elements.add("name = " + JavaSource.quote(field.name()));
    }
    return elements.isEmpty()
        ? ""
        : source.annotation("Wire") + "(" + String.join(", ", elements) + ") ";
  }

  private void wrapper(Field field) {
    String name = Objects.requireNonNull(wrappers.get(field.name()));
    String bound =
        field.textLength() == 0
            ? ""
            : source.annotation("Wire") + "(maxLength = " + field.textLength() + ") ";
    String string = source.ref("java.lang.String");
    if (field.primitive() == Primitive.STRING) {
      source.add(
          "\n  /** A string of at most %s bytes. */\n  public record %s(%s%s text) {}",
          field.textLength(), name, bound, string);
      return;
    }
    source.add(
        """

          /** A wide string: UTF-16 code units, which travel as four bytes each. */
          public record %1$s(%2$s%4$s<%5$s> units) {
            /** The wide form of a string. */
            public static %1$s of(%3$s text) {
              return new %1$s(text.chars().boxed().toList());
            }

            /** The string. */
            public %3$s text() {
              return new %3$s(units.stream().mapToInt(unit -> unit).toArray(), 0, units.size());
            }
          }
        """,
        name, bound, string, source.ref("java.util.List"), source.ref("java.lang.Integer"));
  }

  /**
   * A method that checks the field which names a frame, and gives the values in it with their tag.
   */
  private void frameCheck(Overlay.Expectation expected) {
    Definition owner = message;
    Field field = null;
    StringBuilder access = new StringBuilder("this");
    for (String step : expected.path().split("\\.", -1)) {
      field = owner == null ? null : owner.field(step);
      if (owner == null || field == null || field.arity() != Field.Arity.ONE) {
        throw expected
            .place()
            .error(message.name() + " has no single field '" + expected.path() + "'");
      }
      access.append('.').append(componentsOf(owner, new Names()).get(step)).append("()");
      owner = schema.messages().get(field.type());
    }
    Codes codes = schema.codes(Objects.requireNonNull(field).notes().codes());
    Codes.Entry entry = codes == null ? null : codes.entries().get(expected.value());
    if (field.primitive() != Primitive.STRING
        && (codes == null || entry == null || codes.isBitmask())) {
      throw expected
          .place()
          .error(
              "'"
                  + expected.path()
                  + "' is no string, and '"
                  + expected.value()
                  + "' is not in its enum");
    }
    String suffix =
        Names.type(codes == null ? expected.value() : codes.shortName(expected.value()));
    String view = members.claim("In" + suffix);
    List<String> declared = new ArrayList<>();
    List<Field> framed = overlay.fieldsIn(message, expected.path());
    for (Field each : framed) {
      Map<String, String> tags = new HashMap<>(overlay.of(message, each));
      tags.put("frame", expected.frame());
      declared.add("\n      " + typeOf(each, tags) + " " + nameOf(each));
    }
    source.add(
        """

          /** The values whose frame is named by {@code %s}, once that has been checked. */
          public record %s(%s) {}

          /** The values with their frame as a tag. It throws if the message names another frame. */
          public %2$s %s() {
            if (%s) {
              throw new %s(
                  %s + %s + "'");
            }
            return new %2$s(%s);
          }
        """,
        expected.path(),
        view,
        String.join(",", declared),
        members.claim("in" + suffix),
        entry == null
            ? "!" + access + ".equals(" + JavaSource.quote(expected.value()) + ")"
            : access + " != " + Primitive.INT64.literal(entry.value()),
        source.ref("java.lang.IllegalStateException"),
        JavaSource.quote(
            message.name()
                + "."
                + expected.path()
                + " must be '"
                + expected.value()
                + "', but is '"),
        codes == null ? access : source.ref(codes.className()) + ".nameOf(" + access + ")",
        framed.stream().map(this::nameOf).collect(Collectors.joining(", ")));
  }

  /** A record would compare its arrays by identity. */
  private void valueMethods() {
    source.add(
        """

          @%1$s
          public boolean equals(%2$s other) {
            return other instanceof %4$s that && %3$s.deepEquals(%5$s(), that.%5$s());
          }

          @%1$s
          public int hashCode() {
            return %3$s.deepHashCode(%5$s());
          }

          @%1$s
          public %7$s toString() {
            return "%4$s" + %3$s.deepToString(%5$s());
          }

          private %2$s[] %5$s() {
            return new %2$s[] {%6$s};
          }
        """,
        source.ref("java.lang.Override"),
        source.ref("java.lang.Object"),
        source.ref("java.util.Arrays"),
        Names.simple(source.className),
        members.claim("components"),
        fields.stream().map(this::nameOf).collect(Collectors.joining(", ")),
        source.ref("java.lang.String"));
  }
}
