package dev.plumbline.checker.internal.sources.library;

import com.sun.tools.javac.code.Type;
import dev.plumbline.checker.internal.declared.BuiltInRule;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One line of a {@code .tags} file: some members, and their tags.
 *
 * @param text the line with a space in front, so that every member has one on each side
 */
record TagLine(String file, int number, String text) {
  private static final String ARROW = "->";
  private static final String UNLESS = " unless ";

  /** Whether the first column has this word. */
  boolean lists(String member) {
    int at = text.indexOf(" " + member + " ");
    return at >= 0 && at < text.indexOf('|');
  }

  /** Whether it holds for most code, but not for all. */
  boolean isUsual() {
    return text.startsWith(" usually ");
  }

  private boolean isMethod() {
    return !(text.startsWith(" .")
        || text.startsWith(" usually .")
        || lists("class")
        || lists("extends"));
  }

  /** The tags of a field or a class. A constant that names a unit has none itself. */
  TagTree tags(@Nullable Type type) {
    return namesUnit() ? TagTree.NONE : tag(column(1), type);
  }

  private boolean namesUnit() {
    return !isMethod() && column(1).startsWith("unit ");
  }

  /** The unit that a constant names. */
  TagTree namedUnit() {
    return namesUnit() ? tag(column(1), null) : TagTree.NONE;
  }

  Signature signature(List<Type> parameterTypes, Type resultType) {
    String second = column(1);
    if (second.startsWith("=")) {
      try {
        return new Signature(
            TagTree.NONE,
            List.of(),
            TagTree.NONE,
            BuiltInRule.valueOf(second.substring(1).strip()));
      } catch (IllegalArgumentException unknown) {
        throw error("there is no rule " + second);
      }
    }
    List<String> texts = new ArrayList<>(List.of(second.split(",", -1)));
    TagTree receiver = second.startsWith("this ") ? tag(texts.remove(0), null) : TagTree.NONE;
    // If the first tag does not suit, this is another overload, whose numbers mean other things.
    boolean other =
        !parameterTypes.isEmpty()
            && !texts.isEmpty()
            && parameterTypes.get(0).isReference()
            && tag(texts.get(0), parameterTypes.get(0)).isEmpty()
            && !tag(texts.get(0), null).isEmpty();
    List<TagTree> parameters = new ArrayList<>();
    for (Type type : other ? List.<Type>of() : parameterTypes) {
      int index = parameters.size();
      parameters.add(index < texts.size() ? tag(texts.get(index), type) : TagTree.NONE);
    }
    return new Signature(receiver, parameters, tag(column(2), resultType), null);
  }

  /** The result in the fourth column, if the file has none of the words that rule it out. */
  TagTree defaultResult(Type type, Predicate<String> mentioned) {
    if (columns().length < 4) {
      return TagTree.NONE;
    }
    String[] halves = (column(3) + " ").split(UNLESS, -1);
    boolean ruledOut =
        halves.length > 1 && Stream.of(halves[1].strip().split(" +", -1)).anyMatch(mentioned);
    return ruledOut ? TagTree.NONE : tag(halves[0], type);
  }

  /**
   * The class after the arrow, "double[]" for an array, "java.lang.Object" for another object, and
   * otherwise empty.
   */
  String resultType() {
    String result = columns().length > 2 ? column(2) : column(1);
    int arrow = result.indexOf(ARROW);
    return arrow >= 0
        ? result.substring(arrow + ARROW.length()).strip()
        : result.startsWith("array ")
            ? "double[]"
            : result.startsWith("object ") || namesUnit() ? "java.lang.Object" : "";
  }

  List<String> supertypes() {
    return lists("extends") ? List.of(column(1).split("[ ,]+", -1)) : List.of();
  }

  /** Reads every tag on the line, and throws if one is malformed. */
  void validate() {
    if (isMethod()) {
      signature(Collections.nCopies(column(1).split(",", -1).length, Type.noType), Type.noType);
      defaultResult(Type.noType, word -> false);
    } else if (!lists("extends")) {
      tag(column(1), null);
    }
  }

  private String[] columns() {
    return text.split("\\|", -1);
  }

  private String column(int index) {
    String[] columns = columns();
    if (index >= columns.length) {
      throw error("expected " + (index + 1) + " columns");
    }
    return columns[index].strip();
  }

  /** A tag, if it suits the type: a number, an object or an array of numbers, as it says. */
  private TagTree tag(String written, @Nullable Type type) {
    int arrow = written.indexOf(ARROW);
    String tag = (arrow < 0 ? written : written.substring(0, arrow)).strip();
    try {
      TagTree tags = TagNotation.parse(tag);
      boolean suits =
          type == null
              || (tag.startsWith("array ")
                  ? type instanceof Type.ArrayType array && array.elemtype.isNumeric()
                  : (tag.startsWith("object ") || tag.startsWith("unit "))
                      ? type.isReference()
                      : type.isNumeric());
      return suits ? tags : TagTree.NONE;
    } catch (IllegalArgumentException invalid) {
      throw error(String.valueOf(invalid.getMessage()));
    }
  }

  IllegalStateException error(String problem) {
    return new IllegalStateException(file + ":" + number + ": " + problem);
  }
}
