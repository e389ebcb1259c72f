package dev.plumbline.checker.internal.sources.library;

import dev.plumbline.checker.internal.declared.Rates;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.Label;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.model.Facet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The short notation for tags that {@code jdk.tags} describes. */
public final class TagNotation {
  /** Words that say what a tag applies to, or that there is none. */
  private static final Set<String> UNTAGGED = Set.of("", "_", "object", "array", "unit", "this");

  private TagNotation() {}

  /** Reads one tag, such as {@code ms@UNIX} or {@code m~ frame=$F}. */
  public static TagTree parse(String text) {
    Tags tags = Tags.NONE;
    for (String word : text.strip().split(" ", -1)) {
      tags = tags.orElse(word(word));
    }
    return text.strip().startsWith("array ") ? TagTree.array(TagTree.of(tags)) : TagTree.of(tags);
  }

  private static Tags word(String word) {
    if (UNTAGGED.contains(word)) {
      return Tags.NONE;
    }
    if (word.contains(";")) {
      return Tags.NONE.withByIndex(Stream.of(word.split(";", -1)).map(TagNotation::word).toList());
    }
    if (word.equals("kept")) {
      return parse("frame=$Kept epoch=$Kept kind=$Kept").tags();
    }
    int equals = word.indexOf('=');
    if (equals > 0) {
      Facet facet = Facet.valueOf(word.substring(0, equals).toUpperCase(Locale.ROOT));
      return Tags.NONE.with(facet, new Label(word.substring(equals + 1), Evidence.LIBRARY));
    }
    if (word.contains("~")) {
      return Tags.of(Rates.of(word.substring(0, word.indexOf('~')), word.endsWith("~1")));
    }
    String[] halves = word.split("@", -1);
    Label epoch = halves.length > 1 ? new Label(halves[1], Evidence.LIBRARY) : null;
    return Tags.of(PossibleUnits.parse(halves[0], Evidence.LIBRARY)).with(Facet.EPOCH, epoch);
  }
}
