package dev.plumbline.checker.internal.report;

import dev.plumbline.annotations.Epochs;
import dev.plumbline.annotations.Kinds;
import dev.plumbline.checker.internal.tags.Mismatch;
import dev.plumbline.model.TagNames;
import java.util.Set;

/** How to fix a wrong frame, epoch or kind. */
final class LabelRemedies {
  private static final Set<String> CALENDAR_CLOCKS =
      Set.of(Epochs.UNIX, Epochs.GPS, Epochs.TAI, Epochs.NTP, Epochs.RTEMS);

  private LabelRemedies() {}

  static String of(Mismatch mismatch) {
    String found = Messages.label(mismatch.facet(), mismatch.found()).name();
    String needed = Messages.label(mismatch.facet(), mismatch.needed()).name();
    if (TagNames.isVariable(found) || TagNames.isVariable(needed)) {
      return "a $ variable stands for whatever the caller has: use the same one on both sides";
    }
    return switch (mismatch.facet()) {
      case MAPS_FROM, MAPS_TO -> mapping(mismatch);
      case EPOCH -> epoch(found, needed);
      case KIND -> kind(found, needed);
      default -> "first apply a rotation or transform that maps from " + found + " to " + needed;
    };
  }

  private static String mapping(Mismatch mismatch) {
    return mismatch.isInverse()
        ? "it runs the other way: invert it, or reverse the order of composition"
        : "check the order of composition: each step must start in the frame where the last one ends";
  }

  private static String epoch(String found, String needed) {
    if (needed.equals(Epochs.DURATION)) {
      return "subtract another " + found + " instant from it to make a duration";
    }
    if (found.equals(Epochs.DURATION)) {
      return "add it to an instant in " + needed + " time";
    }
    return CALENDAR_CLOCKS.contains(found) && CALENDAR_CLOCKS.contains(needed)
        ? "convert "
            + found
            + " to "
            + needed
            + " time through an @Adapter interface, which applies the offset and the leap seconds"
        : "no fixed offset relates these clocks: read both times from one clock";
  }

  private static String kind(String found, String needed) {
    if (needed.equals(TagNames.opposite(found))) {
      return "negate it";
    }
    return switch (found + ">" + needed) {
      case Kinds.HEIGHT_MSL + ">" + Kinds.HEIGHT_ELLIPSOID ->
          "add the geoid's height above the ellipsoid at that position";
      case Kinds.HEIGHT_ELLIPSOID + ">" + Kinds.HEIGHT_MSL ->
          "subtract the geoid's height above the ellipsoid at that position";
      case Kinds.HEADING + ">" + Kinds.YAW_ENU, Kinds.YAW_ENU + ">" + Kinds.HEADING ->
          "subtract it from a quarter turn (Math.PI / 2, or 90 degrees)";
      default -> "use the " + needed + " value here; the two may have been swapped";
    };
  }
}
