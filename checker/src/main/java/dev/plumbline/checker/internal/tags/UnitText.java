package dev.plumbline.checker.internal.tags;

import dev.plumbline.model.Measure;
import java.util.ArrayList;
import java.util.List;

/**
 * The text of a unit tag: one unit, or for an array a unit for each index, as {@code [m, m, rad]}.
 */
public final class UnitText {
  private UnitText() {}

  public static boolean isList(String text) {
    return text.strip().startsWith("[") && text.strip().endsWith("]") && text.contains(",");
  }

  /** The tags that the text gives; throws as {@link Measure#parse} does. */
  public static Tags parse(String text, Evidence evidence) {
    List<Tags> entries = new ArrayList<>();
    for (String entry : entries(text)) {
      entries.add(
          isList(text) && entry.equals("_")
              ? Tags.NONE
              : Tags.of(PossibleUnits.parse(entry, evidence)));
    }
    return isList(text) ? Tags.NONE.withByIndex(entries) : entries.get(0);
  }

  /** Whether {@code @Si} takes the text; throws as {@link Measure#parse} does. */
  public static boolean isStandard(String text) {
    boolean standard = true;
    for (String entry : entries(text)) {
      standard &= (isList(text) && entry.equals("_")) || Measure.parse(entry).traits().standard();
    }
    return standard;
  }

  private static List<String> entries(String text) {
    String list = text.strip();
    return isList(text)
        ? List.of(list.substring(1, list.length() - 1).strip().split("\\s*,\\s*", -1))
        : List.of(text);
  }
}
