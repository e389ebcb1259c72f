package dev.plumbline.processor.internal.message.c;

import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.types.ClassId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The identifiers of one header. Asking twice for one thing gives the same name. */
final class CNames {
  /** The keywords of C and C++ that Java allows, and the usual macros in lower case. */
  private static final Set<String> RESERVED =
      Set.of(
          """
          alignas alignof and and_eq asm auto bitand bitor bool co_await co_return co_yield compl
          complex concept const_cast consteval constexpr constinit decltype delete dynamic_cast
          errno explicit export extern far fortran friend i386 imaginary inline linux
          math_errhandling mips mutable namespace near noexcept noreturn not not_eq nullptr operator
          or or_eq pascal register reinterpret_cast requires restrict signed sizeof sparc
          static_assert static_cast stderr stdin stdout struct sun template thread_local typedef
          typeid typename typeof typeof_unqual union unix unsigned using virtual xor xor_eq\
          """
              .split("\\s+", -1));

  private final String prefix;
  private final Map<List<String>, String> given = new HashMap<>();
  private final Set<String> taken =
      new HashSet<>(
          Set.of("pack_packet", "unpack_packet", "pack_frame", "unpack_frame", "self_test"));

  CNames(ClassId message) {
    // No part of a Java name starts with a digit, so two classes never get one prefix.
    String name =
        message
            .qualifiedName()
            .codePoints()
            .mapToObj(
                c -> c == '.' ? "_" : c == '_' ? "_1" : isPlain(c) ? Character.toString(c) : hex(c))
            .collect(Collectors.joining());
    boolean risky =
        name.startsWith("_")
            || name.toLowerCase(Locale.ROOT).matches("plumbline(_.*)?")
            || (message.packageName().isEmpty() && Character.isLowerCase(name.charAt(0)));
    this.prefix = risky ? "m_2" + name : name;
  }

  private static String hex(int point) {
    return "_0%06x".formatted(point);
  }

  /** What every name at file scope starts with. */
  String prefix() {
    return prefix;
  }

  /**
   * A name at file scope for something about a field, or about the message if the path is empty.
   */
  String of(String path, String what) {
    return named(path, what, ascii(what));
  }

  /** The macro of an enum's constant. */
  String constant(String path, String name) {
    return named(path, "." + name, ascii(name));
  }

  /** The macro for the most elements or bytes that a field's member holds. */
  String capacity(String path) {
    return of(path, path.endsWith("[]") ? "item_CAPACITY" : "CAPACITY");
  }

  private String named(String path, String key, String last) {
    return given.computeIfAbsent(
        List.of(path, key),
        unused -> {
          String field = ascii(path.replace("[]", "").replace('.', '_'));
          // In lower case, it differs from the name of a message that is nested in this one.
          String start =
              field.isEmpty()
                  ? ""
                  : Character.toLowerCase(field.charAt(0)) + field.substring(1) + "_";
          return prefix + "_" + unique(start + last, taken);
        });
  }

  /** The member for each component. One whose own name will do keeps it. */
  static Map<String, String> members(Shape.Struct struct) {
    Set<String> taken = new HashSet<>(struct.components());
    Map<String, String> members = new HashMap<>();
    for (String name : struct.components()) {
      boolean fine =
          name.matches("[a-z]\\w*")
              && !RESERVED.contains(name)
              && !name.matches(".*(_t|_[A-Z].*|__.*)");
      String ascii = ascii(name);
      members.put(
          name, fine ? name : unique((ascii.startsWith("_") ? "f" : "") + ascii + "_", taken));
    }
    return members;
  }

  private static String unique(String candidate, Set<String> taken) {
    String name = candidate;
    for (int n = 2; !taken.add(name); n++) {
      name = candidate + n;
    }
    return name;
  }

  private static String ascii(String name) {
    return name.codePoints()
        .mapToObj(c -> c == '_' || isPlain(c) ? Character.toString(c) : "u%04x".formatted(c))
        .collect(Collectors.joining());
  }

  private static boolean isPlain(int point) {
    return point < 0x80 && Character.isLetterOrDigit(point);
  }
}
