package dev.plumbline.processor.internal.schema;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A MAVLink dialect, with all that it includes. */
final class MavlinkSchema implements Schema {
  private static final int MAX_INCLUDE_DEPTH = 32;
  private static final int MAX_PAYLOAD = 255;
  private static final Pattern TYPE =
      Pattern.compile("(\\w+?)(?:_t)?(?:_mavlink_version)?(?:\\[(.*)])?");

  private final String javaPackage;
  private final Consumer<String> warnings;
  private final Set<Path> seen = new HashSet<>();
  private final Deque<Path> open = new ArrayDeque<>();
  private final Map<String, Definition> messages = new TreeMap<>();
  private final Map<Integer, Definition> byId = new HashMap<>();
  private final Map<String, String> classNames = new HashMap<>();
  private final Set<String> lowerCaseNames = new HashSet<>(Set.of("dialect"));
  private final Map<String, Codes> enums = new TreeMap<>();

  MavlinkSchema(List<Path> files, String javaPackage, Consumer<String> warnings)
      throws IOException {
    this.javaPackage = javaPackage;
    this.warnings = warnings;
    for (Path file : files) {
      include(file, new Place(file, 0));
    }
  }

  private void include(Path file, Place from) throws IOException {
    byte[] bytes = from.read(file);
    Path real = file.toRealPath();
    if (open.contains(real) || open.size() > MAX_INCLUDE_DEPTH) {
      throw from.error(
          open.contains(real)
              ? file + " includes itself, through this line"
              : "includes are nested more than " + MAX_INCLUDE_DEPTH + " deep");
    }
    if (!seen.add(real)) {
      return;
    }
    XmlElement root = XmlElement.parse(file, bytes);
    if (!root.name().equals("mavlink")) {
      throw root.place().error("the root element is <" + root.name() + ">, not <mavlink>");
    }
    open.push(real);
    for (XmlElement each : root.all("include")) {
      include(file.resolveSibling(each.text().toString().strip()), each.place());
    }
    open.pop();
    root.all("enums").forEach(list -> list.all("enum").forEach(this::addEnum));
    root.all("messages").forEach(list -> list.all("message").forEach(this::addMessage));
  }

  /** A dialect may add entries to an enum that it includes. */
  private void addEnum(XmlElement element) {
    String name = element.place().name(element.get("name"));
    Codes codes =
        enums.computeIfAbsent(
            name,
            key ->
                new Codes(
                    element.place(),
                    name,
                    javaPackage + ".enums." + Names.type(name),
                    element.textOf("description"),
                    element.get("bitmask").equals("true"),
                    new LinkedHashMap<>()));
    for (XmlElement entry : element.all("entry")) {
      BigInteger value =
          entry.get("value").isEmpty()
              ? codes.entries().values().stream()
                  .map(Codes.Entry::value)
                  .reduce(BigInteger.ZERO, BigInteger::max)
                  .add(BigInteger.ONE)
              : integer(entry.get("value"), entry.place());
      Codes.Entry other =
          codes
              .entries()
              .put(
                  entry.place().name(entry.get("name")),
                  new Codes.Entry(entry.get("name"), value, entry));
      if (other != null) {
        throw entry
            .place()
            .error(other.name() + " is defined already, at " + other.element().place());
      }
    }
  }

  static BigInteger integer(String text, Place place) {
    BigInteger value =
        text.matches("-?\\d{1,20}")
            ? new BigInteger(text)
            : text.matches("0[xX]\\p{XDigit}{1,16}|0[bB][01]{1,64}")
                ? new BigInteger(text.substring(2), text.matches("0[xX].*") ? 16 : 2)
                : text.matches("2\\*\\*\\d\\d?")
                    ? BigInteger.ONE.shiftLeft(Integer.parseInt(text.substring(3)))
                    : null;
    if (value == null || value.bitLength() > (value.signum() < 0 ? 63 : 64)) {
      throw place.error("'" + text + "' is not an integer of at most 64 bits");
    }
    return value;
  }

  private void addMessage(XmlElement element) {
    Place place = element.place();
    List<Field> fields = new ArrayList<>();
    boolean extension = false;
    for (XmlElement child : element.children()) {
      extension |= child.name().equals("extensions");
      if (child.name().equals("field")) {
        fields.add(field(child, extension));
      }
    }
    Definition message =
        new Definition(
            place,
            place.name(element.get("name")),
            element.textOf("description"),
            place.number(element.get("id"), "the id", 0, 0xFF_FFFF),
            fields,
            List.of());
    long size =
        fields.stream()
            .mapToLong(
                field ->
                    (long) Objects.requireNonNull(field.primitive()).size
                        * Math.max(1, field.length() + field.textLength()))
            .sum();
    if (size > MAX_PAYLOAD || fields.stream().allMatch(field -> field.notes().extension())) {
      throw place.error(
          message.name()
              + (size > MAX_PAYLOAD
                  ? " takes " + size + " bytes, but a payload holds " + MAX_PAYLOAD
                  : " needs a field that is not an extension"));
    }
    Definition other =
        byId.containsKey(message.id()) ? byId.get(message.id()) : messages.get(message.name());
    if (other != null) {
      throw place.error(
          message.name()
              + " has the same "
              + (other.id() == message.id() ? "id, " + other.id() + "," : "name")
              + " as "
              + other.name()
              + " at "
              + other.place());
    }
    byId.put(message.id(), message);
    messages.put(message.name(), message);
    // Some file systems cannot tell Simstate from SimState.
    String className = Names.type(message.name());
    while (!lowerCaseNames.add(className.toLowerCase(Locale.ROOT))) {
      className += "_";
    }
    classNames.put(message.name(), className);
  }

  private Field field(XmlElement element, boolean extension) {
    Place place = element.place();
    Matcher type = TYPE.matcher(element.get("type"));
    String base = type.matches() ? type.group(1) : "";
    Primitive primitive =
        base.equals("float")
            ? Primitive.FLOAT32
            : base.equals("double")
                ? Primitive.FLOAT64
                : base.matches("char|u?int\\d+") ? Primitive.named(base) : null;
    if (primitive == null) {
      throw place.error("'" + element.get("type") + "' is not a MAVLink type");
    }
    int length =
        type.group(2) == null ? 0 : place.number(type.group(2), "the length", 1, MAX_PAYLOAD);
    Field.Notes notes =
        new Field.Notes(
            MavlinkUnits.of(element, warnings),
            element.get("enum"),
            element.get("invalid"),
            extension);
    String name = place.name(element.get("name"));
    return primitive == Primitive.CHAR && length > 0
        ? new Field(
            place,
            name,
            element.text().toString(),
            Primitive.STRING,
            base,
            Field.Arity.ONE,
            0,
            length,
            new Field.Notes("", "", notes.invalid(), extension))
        : new Field(
            place,
            name,
            element.text().toString(),
            primitive,
            base,
            length == 0 ? Field.Arity.ONE : Field.Arity.ARRAY,
            length,
            0,
            notes);
  }

  @Override
  public Map<String, Definition> messages() {
    return messages;
  }

  @Override
  public String classOf(String message) {
    return javaPackage + "." + classNames.get(message);
  }

  @Override
  public String declaration(Definition message, JavaSource source) {
    return "format = "
        + source.ref("dev.plumbline.annotations.WireFormat")
        + ".MAVLINK, id = "
        + message.id()
        + ", name = \""
        + message.name()
        + "\"";
  }

  @Override
  public boolean padsText() {
    return true;
  }

  @Override
  public @Nullable Codes codes(String name) {
    return enums.get(name);
  }

  @Override
  public void write(List<String> picked, Overlay overlay, SourceSet sources) {
    List<Definition> chosen =
        (picked.isEmpty() ? messages.values().stream() : picked.stream().map(this::picked))
            .distinct()
            .sorted(Comparator.comparingInt(Definition::id))
            .toList();
    Set<String> needed = new TreeSet<>(picked.isEmpty() ? enums.keySet() : Set.of());
    for (Definition message : chosen) {
      sources.declare(
          sources.declare(classOf(message.name()), message.place()) + "Codec", message.place());
      message.fields().forEach(field -> needed.add(field.notes().codes()));
    }
    CommandBuilders commands =
        new CommandBuilders(this, chosen, javaPackage + ".commands", warnings);
    needed.addAll(commands.declare(sources));
    List<Codes> codes =
        enums.values().stream().filter(each -> needed.contains(each.name())).toList();
    codes.forEach(each -> sources.declare(each.className(), each.place()));

    chosen.forEach(message -> RecordWriter.write(this, overlay, message, sources));
    codes.forEach(each -> each.write(sources.start(each.className())));
    commands.write(sources);
    JavaSource dialect = sources.start(javaPackage + ".Dialect");
    dialect.add(
        """
        /** The imported messages. */
        public final class Dialect {
          /** All of them, as a {@code MavlinkReader} takes them. */
          public static final %1$s ALL =
              %1$s.of(%2$s);

          private Dialect() {}
        }
        """,
        dialect.ref("dev.plumbline.interop.mavlink.MavlinkDialect"),
        chosen.stream()
            .map(
                message -> "\n          " + dialect.ref(classOf(message.name())) + "Codec.INSTANCE")
            .collect(Collectors.joining(",")));
  }
}
