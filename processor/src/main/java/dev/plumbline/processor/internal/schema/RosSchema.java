package dev.plumbline.processor.internal.schema;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The messages of some ROS packages. */
final class RosSchema implements Schema {
  /** The package of the two types for time, which need no definition. */
  static final String BUILT_IN = "builtin_interfaces";

  private static final int MAX_FOLDER_DEPTH = 8;
  private static final int MAX_NESTING = 16;
  private static final int MAX_FIELDS = 1000;

  private final boolean ros2;
  private final String javaPackage;
  private final Map<String, Definition> messages = new TreeMap<>();
  private final List<Definition> read = new ArrayList<>();

  RosSchema(List<Path> folders, boolean ros2, String javaPackage) throws IOException {
    this.ros2 = ros2;
    this.javaPackage = javaPackage;
    Set<Path> seen = new HashSet<>();
    for (Path folder : folders) {
      List<Path> files = filesIn(folder);
      if (files.isEmpty()) {
        throw new Place(folder, 0)
            .error(
                "found no PACKAGE/msg/NAME.msg; name a package's folder, or one that holds packages");
      }
      for (Path file : files) {
        if (seen.add(file.toRealPath())) {
          add(file);
        }
      }
    }
    builtIn("Time", ros2 ? "int32 sec,uint32 nanosec" : "uint32 sec,uint32 nanosec");
    builtIn("Duration", ros2 ? "int32 sec,uint32 nanosec" : "int32 sec,int32 nanosec");
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new Place(folder, 0).error("this is not a folder");
    }
    try (Stream<Path> all = Files.walk(folder, MAX_FOLDER_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(file -> file.toString().endsWith(".msg") && ancestor(file, 1).equals("msg"))
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw new Place(folder, 0).error("cannot list it: " + e.getCause());
    }
  }

  private static String ancestor(Path file, int steps) {
    Path full = file.toAbsolutePath().normalize();
    return full.getNameCount() > steps
        ? full.getName(full.getNameCount() - 1 - steps).toString()
        : "";
  }

  private void add(Path file) {
    Place place = new Place(file, 0);
    Definition message =
        MsgParser.parse(
            file,
            Place.linesOf(file),
            place.name(ancestor(file, 2)),
            place.name(ancestor(file, 0).replaceFirst("\\.msg$", "")),
            ros2);
    Definition other = messages.put(message.name(), message);
    if (other != null) {
      throw place.error(message.name() + " is defined already, in " + other.place());
    }
    read.add(message);
  }

  private void builtIn(String name, String fields) {
    messages.putIfAbsent(
        BUILT_IN + "/" + name,
        MsgParser.parse(Path.of(name), List.of(fields.split(",", -1)), BUILT_IN, name, ros2));
  }

  static String ros2Name(String name) {
    return name.replace("/", "/msg/");
  }

  Definition typeOf(Field field) {
    Definition type = messages.get(field.type());
    if (type == null) {
      throw field
          .place()
          .error("the type " + field.type() + " is unknown; add the folder of its package");
    }
    return type;
  }

  /** Some messages and all that they hold, each of which must be within a codec's limits. */
  Collection<Definition> withParts(List<Definition> roots) {
    Map<String, Definition> all = new TreeMap<>();
    roots.forEach(root -> visit(root, new ArrayDeque<>(), all));
    return all.values();
  }

  /** Returns how many fields a message has, counting those of its parts. */
  private int visit(Definition message, Deque<String> open, Map<String, Definition> all) {
    all.put(message.name(), message);
    open.push(message.name());
    int count = 0;
    for (Field field : message.fields()) {
      if (field.primitive() == null
          && (open.contains(field.type()) || open.size() >= MAX_NESTING)) {
        throw field
            .place()
            .error(
                field.type()
                    + (open.contains(field.type())
                        ? " holds itself"
                        : " is nested more than " + MAX_NESTING + " deep"));
      }
      count += 1 + (field.primitive() == null ? visit(typeOf(field), open, all) : 0);
      if (count > MAX_FIELDS) {
        throw field
            .place()
            .error(
                message.name()
                    + " has more than "
                    + MAX_FIELDS
                    + " fields, counting those of its parts");
      }
    }
    open.pop();
    return count;
  }

  @Override
  public Map<String, Definition> messages() {
    return messages;
  }

  @Override
  public String classOf(String message) {
    String[] parts = message.split("/", 2);
    return javaPackage
        + "."
        + new Names().claim(parts[0])
        + "."
        + Character.toUpperCase(parts[1].charAt(0))
        + parts[1].substring(1);
  }

  @Override
  public @Nullable String declaration(Definition message, JavaSource source) {
    if (!ros2 && message.name().startsWith(BUILT_IN + "/")) {
      return null;
    }
    RosHashes hashes = new RosHashes(this);
    return "\n    format = %s.%s,\n    name = \"%s\",\n    typeHash = \"%s\""
        .formatted(
            source.ref("dev.plumbline.annotations.WireFormat"),
            ros2 ? "CDR" : "ROS1",
            ros2 ? ros2Name(message.name()) : message.name(),
            ros2 ? hashes.rihs01(message) : hashes.md5(message));
  }

  @Override
  public boolean padsText() {
    return false;
  }

  @Override
  public @Nullable Codes codes(String name) {
    return null;
  }

  @Override
  public void write(List<String> picked, Overlay overlay, SourceSet sources) {
    Collection<Definition> chosen =
        withParts(picked.isEmpty() ? read : picked.stream().map(this::picked).toList());
    chosen.forEach(
        message ->
            sources.declare(
                sources.declare(classOf(message.name()), message.place()) + "Codec",
                message.place()));
    chosen.forEach(message -> RecordWriter.write(this, overlay, message, sources));
  }
}
