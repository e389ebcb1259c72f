package dev.plumbline.checker.internal.sources.library;

import com.sun.tools.javac.code.Type;
import dev.plumbline.checker.internal.declared.BuiltInRule;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a {@code .tags} file: some members, and their tags.
 *
 * @param text the line with a space in front, so that every member has one on each side
 */
record TagLine(String file, int number, String text) {
  /** Whether the first column has this word. */
  boolean lists(String member) {
    int at = text.indexOf(" " + member + " ");
    return at >= 0 && at < text.indexOf('|');
  }

  /** The tags of a field or a class. */
  TagTree tags(@Nullable Type type) {
    return tag(column(1), type);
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
    String[] texts = second.split(",", -1);
    List<TagTree> parameters = new ArrayList<>();
    for (Type type : parameterTypes) {
      int index = parameters.size();
      parameters.add(index < texts.length ? tag(texts[index], type) : TagTree.NONE);
    }
    return new Signature(TagTree.NONE, parameters, tag(column(2), resultType), null);
  }

  /** Reads every tag on the line, and throws if one is malformed. */
  void validate() {
    if (text.startsWith(" .") || lists("class")) {
      tags(null);
    } else {
      signature(Collections.nCopies(column(1).split(",", -1).length, Type.noType), Type.noType);
    }
  }

  private String column(int index) {
    String[] columns = text.split("\\|", -1);
    if (index >= columns.length) {
      throw error("expected " + (index + 1) + " columns");
    }
    return columns[index].strip();
  }

  /** A tag, if it suits the type: one with a unit is for numbers, and any other for objects. */
  private TagTree tag(String tag, @Nullable Type type) {
    try {
      TagTree tags = TagNotation.parse(tag);
      boolean forObjects = tag.strip().startsWith("object ");
      return type == null || (forObjects ? type.isReference() : type.isNumeric())
          ? tags
          : TagTree.NONE;
    } catch (IllegalArgumentException invalid) {
      throw error(String.valueOf(invalid.getMessage()));
    }
  }

  IllegalStateException error(String problem) {
    return new IllegalStateException(file + ":" + number + ": " + problem);
  }
}
