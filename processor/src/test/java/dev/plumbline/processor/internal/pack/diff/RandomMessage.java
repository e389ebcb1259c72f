package dev.plumbline.processor.internal.pack.diff;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** The declaration of a message, drawn at random, which can be edited at random. */
final class RandomMessage {
  /** Components, whose bars separate the choices within braces. */
  private static final List<String> ANYWHERE =
      List.of(
          "@Wire(type = {UINT8|INT8|UINT16|INT16}) int",
          "@Wire(type = {INT16|UINT16|INT32|FLOAT32}, unit = \"{mm|cm|10 mm|m}\") @Si(\"m\") double",
          "@Wire(type = {UINT8|INT8}, unknown = \"{0|127}\") OptionalInt",
          "boolean",
          "{Two|Three|Mixed|Sparse}",
          "Set<{Two|Three|Mixed}>",
          "@Wire(length = {2|4}) String",
          "@Wire(type = {UINT8|INT16}, length = {1|2}) int[]",
          "@Wire(fallback = \"A\") {Two|Three|Mixed}",
          "@Wire(type = {UINT8|INT8}, range = \"{0..3|0..100|1..100}\") int",
          "@Wire(type = UINT8, range = \"0..{3|100}\", unknown = \"{255|200..255|255, 127}\") OptionalInt",
          "@Wire(type = UINT8, scale = {0.1|0.5}, offset = {0|-1}) @Si(\"m\") double");

  private static final List<String> OUTSIDE_MAVLINK = List.of("String", "{Pair|Swapped}");
  private static final List<String> OURS =
      List.of(
          "@Wire(type = {UINT8|UINT16}, reserved = {0|1|2}) int",
          "@Wire(type = {UINT8|INT8}, scaled = [0, {100|200}]) @Si(\"m\") double",
          "@Wire(type = {UINT8|UINT16}, bits = \"{0-1|2-3|4-5|6-7}\") int",
          "@Wire(type = UINT8, bits = \"{0-1|2-3|4-5|6-7}\") int",
          "@Wire(type = UINT8, count = {UINT8|UINT16}, maxLength = {2|3}) int[]",
          "@Wire(count = UINT8) List<{Pair|Swapped|Padded}>");
  private static final String OPTIONAL =
      "@Wire(type = {UINT8|UINT16}, presenceBit = {0|1|2|3|4|5}) OptionalInt";
  private static final String EXTENSION = "@Wire(type = {UINT8|UINT16}, extension = true) int";
  private static final Pattern CHOICE = Pattern.compile("\\{([^}]*)}");

  /** What the components use. An edit from one of these to another stands for an edit of it. */
  static final String TYPES =
      """
      enum Two {A, B} enum Three {A, B, C} enum Mixed {A, C, B} enum Sparse {@WireCode(1) B, @WireCode(7) A}
      record Pair(byte x, byte y) {} record Swapped(byte y, byte x) {} record Padded(byte x, @Wire(reserved = 1) byte y) {}
      """;

  private record Component(String name, String template, String text) {}

  private final Random random;
  private final String template;
  private final List<String> menu = new ArrayList<>(ANYWHERE);
  private final List<Component> components = new ArrayList<>();
  private String header;
  private int names;

  RandomMessage(Random random) {
    this.random = random;
    template =
        pick(
            List.of(
                "@Message(bigEndian = {false|true}, prefix = \"{A|B}\")",
                "@Message(fill = {0|255}, reserved = {0|1|2})",
                "@Message(reserved = 1) @WireFraming(sync = \"S\", lengthAt = 1, checksumFrom = 1, length = {UINT8|UINT16}, checksum = \"{xor|sum width=8}\")",
                "@Message(format = JAUS, id = 0xD000) @PresenceVector({UINT8|UINT16})",
                "@Message(format = MAVLINK, id = 300)",
                "@Message(format = {CDR|ROS1})"));
    header = choose(template);
    if (template.contains("MAVLINK")) {
      menu.addAll(Collections.nCopies(4, EXTENSION));
    } else {
      menu.addAll(OUTSIDE_MAVLINK);
      menu.addAll(template.contains("CDR") ? List.of() : OURS);
      menu.addAll(Collections.nCopies(template.contains("JAUS") ? 8 : 0, OPTIONAL));
    }
    for (int i = random.nextInt(4); i >= 0; i--) {
      components.add(fresh());
    }
  }

  void edit() {
    int at = random.nextInt(components.size());
    Component edited = components.get(at);
    switch (random.nextInt(14)) {
      case 0 -> header = choose(template);
      case 1 -> components.add(at, fresh());
      case 2 -> components.add(fresh());
      case 3, 7, 8 ->
          components.add(
              from(
                  template.contains("JAUS")
                      ? OPTIONAL
                      : template.contains("MAVLINK") ? EXTENSION : pick(menu)));
      case 4 -> Collections.swap(components, at, random.nextInt(components.size()));
      case 5 -> {
        if (components.size() > 1) {
          components.remove(at);
        }
      }
      case 6 -> {
        // Reserved bytes are taken into use.
        components.set(
            at,
            new Component(
                edited.name, edited.template, edited.text.replace("reserved = 1", "reserved = 0")));
        components.add(at, fresh());
      }
      case 9 -> {
        header =
            header.replace("reserved = 1", "reserved = 0").replace("reserved = 2", "reserved = 1");
        components.add(fresh());
      }
      default ->
          components.set(at, new Component(edited.name, edited.template, choose(edited.template)));
    }
  }

  String declaration(String name) {
    return components.stream()
        .map(each -> each.text + " " + each.name)
        .collect(joining(", ", header + " record " + name + "(", ") {}"));
  }

  private Component fresh() {
    return from(pick(menu));
  }

  private Component from(String choices) {
    return new Component("f" + names++, choices, choose(choices));
  }

  private String choose(String from) {
    return CHOICE
        .matcher(from)
        .replaceAll(found -> pick(List.of(found.group(1).split("\\|", -1))))
        .replaceAll("\\[(.+?)](?=\\))", "{$1}");
  }

  private String pick(List<String> all) {
    return all.get(random.nextInt(all.size()));
  }
}
