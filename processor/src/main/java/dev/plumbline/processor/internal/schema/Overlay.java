package dev.plumbline.processor.internal.schema;

import dev.plumbline.model.InvalidUnitException;
import dev.plumbline.model.Measure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** What definitions do not say: frames, epochs, kinds and missing units. Later lines win. */
final class Overlay {
  private static final String HEADING = "plumbline overlay 1";
  private static final Set<String> KEYS =
      Set.of("unit", "frame", "epoch", "kind", "in", "as", "expect");

  /** A user's demand that the field at a path holds a value, and the frame that this then means. */
  record Expectation(Place place, String path, String value, String frame) {}

  private record Rule(
      Place place,
      boolean shipped,
      List<String> messages,
      List<String> fields,
      Map<String, String> settings) {
    boolean covers(Definition message) {
      return messages.contains("*") || messages.contains(message.name());
    }
  }

  private final List<Rule> rules = new ArrayList<>();

  /** The overlay that is shipped under a name, followed by the user's. */
  Overlay(String shipped, List<Path> files) throws IOException {
    try (InputStream in = Objects.requireNonNull(Overlay.class.getResourceAsStream(shipped))) {
      read(
          Path.of(shipped),
          new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList(),
          true);
    }
    files.forEach(file -> read(file, Place.linesOf(file), false));
  }

  private void read(Path file, List<String> lines, boolean shipped) {
    boolean started = false;
    for (int i = 0; i < lines.size(); i++) {
      Place place = new Place(file, i + 1);
      String line = lines.get(i).replaceFirst("#.*", "").strip();
      if (!line.isEmpty() && started) {
        rules.add(rule(place, line, shipped));
      } else if (!line.isEmpty() && !line.equals(HEADING)) {
        throw place.error("an overlay starts with the line '" + HEADING + "'");
      }
      started |= !line.isEmpty();
    }
  }

  private static Rule rule(Place place, String line, boolean shipped) {
    String[] cells = line.split("\\|", -1);
    if (cells.length != 3) {
      throw place.error("write MESSAGES | FIELDS | key=value, key=value");
    }
    Map<String, String> settings = new HashMap<>();
    for (String setting : cells[2].split(",", -1)) {
      String[] pair = setting.split("=", 2);
      if (pair.length < 2
          || !KEYS.contains(pair[0].strip())
          || settings.put(pair[0].strip(), pair[1].strip()) != null) {
        throw place.error(
            "'"
                + setting.strip()
                + "' is repeated, or is not key=value with a key among "
                + new TreeSet<>(KEYS));
      }
    }
    String unit = settings.getOrDefault("unit", "");
    try {
      Measure.parse(unit.isEmpty() ? "1" : unit);
    } catch (InvalidUnitException e) {
      throw place.error(String.valueOf(e.getMessage()));
    }
    if (!settings.getOrDefault("as", "bytes").equals("bytes")) {
      throw place.error("'as' can only be 'bytes'");
    }
    if (settings.containsKey("expect")
        && (settings.size() != 2 || !settings.getOrDefault("frame", "").matches("[^$].*"))) {
      throw place.error("write expect=VALUE, frame=FRAME, and nothing else on the line");
    }
    List<String> messages = List.of(cells[0].strip().replace("/msg/", "/").split("\\s+", -1));
    return new Rule(
        place, shipped, messages, List.of(cells[1].strip().split("\\s+", -1)), settings);
  }

  /**
   * Refuses a user's line that names a message or a field in vain, since it is probably misspelt.
   */
  void checkAgainst(Map<String, Definition> messages) {
    for (Rule rule : rules.stream().filter(each -> !each.shipped).toList()) {
      for (String name : rule.messages) {
        if (!name.equals("*") && !messages.containsKey(name)) {
          throw rule.place.error("there is no message '" + name + "'");
        }
      }
      boolean expects = rule.settings.containsKey("expect");
      for (String field : rule.fields) {
        if (messages.values().stream()
            .filter(rule::covers)
            .noneMatch(
                message ->
                    expects ? !fieldsIn(message, field).isEmpty() : message.field(field) != null)) {
          throw rule.place.error(
              expects
                  ? "no field of these messages is marked in="
                      + field
                      + "; add a line that marks those whose frame it names"
                  : "none of these messages has a field '" + field + "'");
        }
      }
    }
  }

  /** A field's settings, with the unit of its definition unless a line gives another. */
  Map<String, String> of(Definition message, Field field) {
    Map<String, String> settings = new HashMap<>(Map.of("unit", field.notes().unit()));
    for (Rule rule : rules) {
      // A shipped line for all messages must not reach a field that is a namesake of another type.
      boolean suits =
          !(rule.shipped && rule.messages.contains("*")) || !field.notes().unit().isEmpty();
      if (suits
          && rule.covers(message)
          && rule.fields.contains(field.name())
          && !rule.settings.containsKey("expect")) {
        settings.putAll(rule.settings);
      }
    }
    return settings;
  }

  /** The fields whose frame is named at run time by the field at a path. */
  List<Field> fieldsIn(Definition message, String path) {
    return message.fields().stream()
        .filter(field -> path.equals(of(message, field).get("in")))
        .toList();
  }

  List<Expectation> expectations(Definition message) {
    List<Expectation> found = new ArrayList<>();
    for (Rule rule : rules) {
      String value = rule.settings.get("expect");
      for (String path : rule.fields) {
        if (value != null && rule.covers(message) && !fieldsIn(message, path).isEmpty()) {
          found.add(
              new Expectation(rule.place, path, value, rule.settings.getOrDefault("frame", "")));
        }
      }
    }
    return found;
  }
}
