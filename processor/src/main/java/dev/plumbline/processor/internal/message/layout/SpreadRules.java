package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.convert.SenseWords;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.Locale;
import java.util.Set;

/**
 * Tells spreads and differences, which count from no zero and lie on no circle, from readings. Only
 * a tag takes an offset away: if a name did, messages stored with that offset would be misread.
 */
final class SpreadRules {
  private static final Set<String> COVARIANCES =
      Set.of(Kinds.COVARIANCE, Kinds.COVARIANCE_UPPER, Kinds.COVARIANCE_LOWER);

  private SpreadRules() {}

  static boolean isTagged(TaggedType type) {
    String kind = type.tags().get(Facet.KIND);
    return Kinds.SPREAD.equals(kind) || Kinds.DIFFERENCE.equals(kind);
  }

  /** Whether the field's name suggests one. An {@code x} or a {@code value} has its owner's. */
  static boolean isNamed(WireSpec spec) {
    String path = spec.place().replace("'", "").replaceFirst("\\.([xyz]|values?)$", "");
    String name = path.substring(path.lastIndexOf('.') + 1);
    return SenseWords.RELATIVE_FIELD
        .matcher(Format.underscored(name).toLowerCase(Locale.ROOT))
        .matches();
  }

  /** Refuses to add an offset to what seems to be no reading. */
  static void requireReading(TaggedType type, String unit, WireSpec spec) {
    String kind = type.tags().get(Facet.KIND);
    if (kind == null ? isNamed(spec) : COVARIANCES.contains(kind)) {
      throw spec.refusal(
          Key.MESSAGE_UNIT,
          "seems to be a spread or a difference, but would gain an offset on its way to " + unit,
          "tag it @Kind(SPREAD) or @Kind(DIFFERENCE); to keep the offset, give it a kind of your"
              + " own, such as @Kind(\"READING\")");
    }
  }
}
