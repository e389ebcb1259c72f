package dev.plumbline.processor.internal.schema;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a builder for each entry of {@code MAV_CMD}, with a tagged method for each parameter. */
final class CommandBuilders {
  private static final String LONG_FIELDS =
      "target_system target_component command confirmation param1 param2 param3 param4 param5 param6 param7";
  private static final String INT_FIELDS =
      "target_system target_component frame command current autocontinue param1 param2 param3 param4 x y z";

  private final Schema schema;
  private final String javaPackage;
  private final Consumer<String> warnings;
  private final boolean hasLong;
  private final boolean hasInt;
  private final Map<String, Codes.Entry> commands = new TreeMap<>();

  CommandBuilders(
      Schema schema, List<Definition> chosen, String javaPackage, Consumer<String> warnings) {
    this.schema = schema;
    this.javaPackage = javaPackage;
    this.warnings = warnings;
    hasLong = has(chosen, "COMMAND_LONG", LONG_FIELDS);
    hasInt = has(chosen, "COMMAND_INT", INT_FIELDS);
  }

  private static boolean has(List<Definition> messages, String name, String fields) {
    return messages.stream()
        .anyMatch(
            each ->
                each.name().equals(name)
                    && each.fields().stream()
                        .map(Field::name)
                        .collect(Collectors.joining(" "))
                        .equals(fields));
  }

  /** Names the builders, and returns the enums that their parameters take. */
  Set<String> declare(SourceSet sources) {
    Codes codes = schema.codes("MAV_CMD");
    Set<String> enums = new HashSet<>();
    if (codes != null && (hasLong || hasInt)) {
      for (Codes.Entry entry : codes.entries().values()) {
        entry.element().place().number(entry.value().toString(), "a command's value", 0, 0xFFFF);
        commands.put(
            sources.declare(
                javaPackage + "." + Names.type(codes.shortName(entry.name())),
                entry.element().place()),
            entry);
        entry.element().all("param").forEach(parameter -> enums.add(parameter.get("enum")));
      }
    }
    return enums;
  }

  void write(SourceSet sources) {
    commands.forEach((name, entry) -> write(entry, sources.start(name)));
  }

  private void write(Codes.Entry command, JavaSource source) {
    String[] defaults = {"0", "0", "0", "0", "0", "0", "0"};
    Map<Integer, XmlElement> used = new TreeMap<>();
    for (XmlElement parameter : command.element().all("param")) {
      int index = parameter.place().number(parameter.get("index"), "the index", 1, 7);
      String fallback = parameter.get("default");
      if (!fallback.matches("(?i)|nan|-?\\d{1,20}(\\.\\d{1,20})?")) {
        throw parameter.place().error("the default '" + fallback + "' is not a number");
      }
      defaults[index - 1] =
          fallback.equalsIgnoreCase("nan")
              ? source.ref("java.lang.Double") + ".NaN"
              : fallback.matches("0?") ? "0" : fallback + "d";
      boolean unused =
          parameter.get("label").isEmpty()
              && parameter.text().toString().matches("(?is)\\s*(|empty.*|reserved.*|unused.*)");
      if (!unused && !parameter.get("reserved").equals("true")) {
        used.put(index, parameter);
      }
    }
    boolean located = isLabelled(used.get(5), "Latitude") && isLabelled(used.get(6), "Longitude");
    String name = Names.simple(source.className);
    source.javadoc(
        "",
        List.of(
            "Builds {@code "
                + command.name()
                + "}. "
                + JavaSource.escape(command.element().textOf("description"))));
    source.add(
        "public final class %s {\n  private final double[] params = {%s};",
        name, String.join(", ", defaults));
    source.add("\n  /** Starts with each parameter at its default. */\n  public %s() {}", name);
    Names methods = new Names();
    used.forEach(
        (index, parameter) ->
            setter(source, methods, index, parameter, located && (index == 5 || index == 6)));
    // A position that the entry gives in degE7 is meant for COMMAND_INT alone.
    if (hasLong && !(located && Objects.requireNonNull(used.get(5)).get("units").equals("degE7"))) {
      source.add(
          """

            /** The command as a {@code COMMAND_LONG}%s. */
            public %s toCommandLong(int targetSystem, int targetComponent) {
              return new %2$s(targetSystem, targetComponent, %s, 0,
                  (float) params[0], (float) params[1], (float) params[2], (float) params[3],
                  (float) params[4], (float) params[5], (float) params[6]);
            }
          """,
          located ? ", which rounds a position to about a metre" : "",
          source.ref(schema.classOf("COMMAND_LONG")),
          command.value());
    }
    Codes frames = schema.codes("MAV_FRAME");
    if (hasInt && frames != null && (located || !(used.containsKey(5) || used.containsKey(6)))) {
      asInt(source, command, located, frames);
    }
    source.add("}");
  }

  private static boolean isLabelled(@Nullable XmlElement parameter, String label) {
    return parameter != null
        && parameter.get("label").equals(label)
        && parameter.get("units").matches("|deg|degE7");
  }

  private void setter(
      JavaSource source, Names methods, int index, XmlElement parameter, boolean coordinate) {
    String label = Names.member(parameter.get("label"));
    Map<String, String> tags =
        coordinate
            ? Map.of("unit", "deg", "kind", index == 5 ? "LATITUDE" : "LONGITUDE")
            : Map.of("unit", MavlinkUnits.of(parameter, warnings));
    Codes codes = schema.codes(parameter.get("enum"));
    source.add("");
    source.javadoc(
        "  ",
        List.of(
            "Sets parameter "
                + index
                + ". "
                + JavaSource.escape(parameter.text().toString())
                + (codes == null ? "" : " See {@link " + codes.className() + "}.")));
    source.add(
        "  public %s %s(%s value) {",
        Names.simple(source.className),
        methods.claim(label.matches("[a-z].*") ? label : "param" + index),
        source.tagged(tags, codes == null ? "double" : "long"));
    if (codes != null) {
      source.add(
          "    if ((long) (float) value != value) {\n      throw new %s(value + \" does not fit a command's float\");\n    }",
          source.ref("java.lang.IllegalArgumentException"));
    }
    source.add("    params[%s] = value;\n    return this;\n  }", index - 1);
  }

  /** In a local frame, x and y would be read as tenths of millimetres. */
  private void asInt(JavaSource source, Codes.Entry command, boolean located, Codes frames) {
    String message = source.ref(schema.classOf("COMMAND_INT"));
    source.add(
        "\n  /** The command as a {@code COMMAND_INT}, in a %s{@code MAV_FRAME}. */",
        located ? "global " : "");
    source.add(
        "  public %s toCommandInt(int targetSystem, int targetComponent, int frame) {", message);
    if (located) {
      source.add(
          "    if (!%s.nameOf(frame).contains(\"GLOBAL\")) {\n      throw new %s(\n          \"a latitude needs a global frame, not \" + %1$s.nameOf(frame));\n    }",
          source.ref(frames.className()), source.ref("java.lang.IllegalArgumentException"));
    }
    source.add(
        """
            return new %1$s(targetSystem, targetComponent, frame, %2$s, 0, 0,
                (float) params[0], (float) params[1], (float) params[2], (float) params[3],
                scaled(params[4]), scaled(params[5]), (float) params[6]);
          }

          private static int scaled(double value) {
            return %3$s.isNaN(value) ? 0x7FFFFFFF : %4$s.toIntExact(%4$s.round(value * 1e7));
          }
        """,
        message, command.value(), source.ref("java.lang.Double"), source.ref("java.lang.Math"));
  }
}
