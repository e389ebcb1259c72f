package dev.plumbline.checker;

import dev.plumbline.checker.LibraryClasses.Declared;
import dev.plumbline.checker.LibraryClasses.Member;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/**
 * Holds the text of a .tags file against real classes. It shares no code with the checker's parser.
 *
 * <p>A "# jar:" comment holds for the lines after it. So does "# read against:", which exempts
 * them, but under a heading it lasts only until the next heading.
 */
final class TagFileAudit {
  private final LibraryClasses classes;
  private final List<String> faults = new ArrayList<>();
  private List<String> packages = List.of();
  private List<Declared> owners = List.of();
  private int lineNumber;

  /** The headings of jdk.tags group classes that share only most of their members. */
  private final boolean oneOwnerSuffices;

  private TagFileAudit(LibraryClasses classes, boolean oneOwnerSuffices) {
    this.classes = classes;
    this.oneOwnerSuffices = oneOwnerSuffices;
  }

  /** What is wrong with a file, each fault after its line number. */
  static List<String> faults(String fileName, List<String> lines) throws IOException {
    try (LibraryClasses classes = new LibraryClasses()) {
      TagFileAudit audit = new TagFileAudit(classes, fileName.equals("jdk.tags"));
      audit.read(lines, fileName.startsWith("jdk"));
      return audit.faults;
    }
  }

  private void read(List<String> lines, boolean ofJdk) throws IOException {
    boolean hasSource = ofJdk;
    boolean held = ofJdk;
    boolean exempt = false;
    boolean justExempted = false;
    for (String line : lines) {
      lineNumber++;
      if (line.startsWith("# jar: ")) {
        classes.add(line.substring("# jar: ".length()).strip());
        hasSource = true;
        held = true;
        exempt = false;
        justExempted = false;
      } else if (line.startsWith("# read against: ")) {
        hasSource = true;
        exempt = true;
        justExempted = true;
      } else if (!line.isBlank() && !line.startsWith("#")) {
        if (!hasSource) {
          fault("no \"# jar:\" or \"# read against:\" comment comes before this line");
          return;
        }
        if (line.startsWith("package ") || line.startsWith("[")) {
          held &= !justExempted;
          exempt = false;
        }
        justExempted = false;
        if (line.startsWith("package ")) {
          packages = words(line.substring("package ".length()));
        } else if (held && line.startsWith("[")) {
          heading(words(line.substring(1, line.indexOf(']'))));
        } else if (held && !exempt) {
          entry(
              Stream.of(line.replaceFirst("^usually ", "").split("\\|", -1))
                  .map(String::strip)
                  .toList());
        }
      }
    }
  }

  private void heading(List<String> names) {
    owners = new ArrayList<>();
    for (String name : names) {
      List<Declared> found = meanings(name).map(classes::find).flatMap(Optional::stream).toList();
      if (found.isEmpty() && !oneOwnerSuffices) {
        fault("no class " + name);
      }
      owners.addAll(found);
    }
  }

  private Stream<String> meanings(String name) {
    return Stream.concat(Stream.of(name), packages.stream().map(prefix -> prefix + "." + name));
  }

  private void entry(List<String> columns) {
    if (columns.get(0).equals("extends")) {
      for (Declared owner : owners) {
        words(columns.get(1)).stream()
            .filter(parent -> meanings(parent).noneMatch(of -> classes.isSubtype(owner.name(), of)))
            .forEach(parent -> fault(owner.name() + " does not extend " + parent));
      }
    } else if (!columns.get(0).equals("class")) {
      for (String listed : words(columns.get(0))) {
        List<String> found = new ArrayList<>();
        for (Declared owner : owners) {
          misfit(owner, listed, columns)
              .ifPresent(why -> found.add(owner.name() + " " + listed + ": " + why));
        }
        if (!oneOwnerSuffices || found.size() == owners.size()) {
          found.forEach(this::fault);
        }
      }
    }
  }

  /** A tag must fit some overload, since it skips the others. A class must fit them all. */
  private Optional<String> misfit(Declared owner, String listed, List<String> columns) {
    List<Member> overloads = owner.members().stream().filter(m -> lists(listed, m)).toList();
    if (overloads.isEmpty()) {
      return Optional.of("no such member");
    }
    if (columns.get(1).startsWith("=")) {
      return Optional.empty();
    }
    boolean field = listed.startsWith(".");
    List<String> tags =
        Stream.of(field ? new String[0] : columns.get(1).split(",", -1))
            .map(String::strip)
            .filter(tag -> !tag.startsWith("this "))
            .toList();
    for (int i = 0; i < tags.size(); i++) {
      int at = i;
      List<Type> types =
          overloads.stream().flatMap(m -> m.parameters().stream().skip(at).limit(1)).toList();
      if (!fits(tags.get(i), types)) {
        return Optional.of("parameter " + (i + 1) + " cannot be " + tags.get(i));
      }
    }
    List<Type> results = overloads.stream().map(Member::result).toList();
    for (String column : columns.subList(field ? 1 : 2, columns.size())) {
      String[] parts = column.replaceFirst(" unless .*", "").split("->", -1);
      if (!fits(parts[0].strip(), results)) {
        return Optional.of("the result cannot be " + parts[0].strip());
      }
      for (Type result : results) {
        String real = LibraryClasses.sourceName(result);
        if (parts.length > 1 && !names(parts[1].strip(), real, owner)) {
          return Optional.of("the result is " + real);
        }
      }
    }
    return Optional.empty();
  }

  private boolean names(String named, String real, Declared owner) {
    return named.equals("this")
        ? classes.isSubtype(real, owner.name())
        : meanings(named).anyMatch(real::equals);
  }

  private static boolean lists(String listed, Member member) {
    long numbers = member.parameters().stream().filter(TagFileAudit::isNumber).count();
    return listed.equals(member.name())
        || listed.equals(member.name() + "/" + member.parameters().size())
        || listed.equals(member.name() + "#" + numbers);
  }

  private static boolean fits(String tag, List<Type> types) {
    return switch (tag.split(" ", -1)[0]) {
      case "", "_" -> true;
      case "object", "unit" -> types.stream().anyMatch(t -> t.getSort() == Type.OBJECT);
      case "array" ->
          types.stream().anyMatch(t -> t.getSort() == Type.ARRAY && isNumber(t.getElementType()));
      default -> types.stream().anyMatch(TagFileAudit::isNumber);
    };
  }

  private static boolean isNumber(Type type) {
    return type.getDescriptor()
        .matches("[BSIJFD]|Ljava/lang/(Byte|Short|Integer|Long|Float|Double);");
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split(" +", -1));
  }

  private void fault(String message) {
    faults.add(lineNumber + ": " + message);
  }
}
