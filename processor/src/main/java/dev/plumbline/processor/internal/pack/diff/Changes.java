package dev.plumbline.processor.internal.pack.diff;

import dev.plumbline.processor.internal.pack.PackItem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The changes to one type, in the order in which they are found. */
final class Changes {
  private static final Pattern MARKUP = Pattern.compile("<[a-zA-Z!]|&\\w+;|\\{@|[\\x80-\\x9F]");
  private static final Pattern LAYOUT = Pattern.compile("(?m)^ *+(?:-|\\d++\\.) |\\s");

  private final List<Change> all = new ArrayList<>();
  private final boolean acrossReleases;

  /** {@code acrossReleases} is whether just one of the two packs is from release 0.1.0. */
  Changes(boolean acrossReleases) {
    this.acrossReleases = acrossReleases;
  }

  /** The place is a field or a member, or empty for the type as a whole. */
  Change add(String place, String what) {
    return add(place, what, false);
  }

  private Change add(String place, String what, boolean prose) {
    Change change = new Change(place.isEmpty() ? what : place + ": " + what, prose);
    all.add(change);
    return change;
  }

  /** Adds a change if the two differ, which breaks these parties. */
  void compare(
      String place,
      String aspect,
      @Nullable Object old,
      @Nullable Object now,
      List<Party> parties,
      String consequence) {
    if (!Objects.equals(old, now)) {
      add(place, fromTo(aspect, old, now)).breaks(parties, consequence);
    }
  }

  /** Compares the tags of a value that is passed as it is. */
  void compareTags(String place, PackItem old, PackItem now, List<Party> parties) {
    Scale before = Scale.of(old);
    Scale after = Scale.of(now);
    if (!before.agreesWith(after, now)) {
      compare(place, "the unit", old.unit(), now.unit(), parties, before.takenAs(after, 1, now));
    }
    compareNamedTags(place, old, now, parties);
  }

  /**
   * Compares all tags but the unit. Nothing converts them, so the same number means another thing.
   */
  void compareNamedTags(String place, PackItem old, PackItem now, List<Party> parties) {
    String consequence = "the same number now stands for something else";
    compare(place, "the frame", old.frame(), now.frame(), parties, consequence);
    compare(
        place, "the frame that it maps from", old.mapsFrom(), now.mapsFrom(), parties, consequence);
    compare(place, "the frame that it maps to", old.mapsTo(), now.mapsTo(), parties, consequence);
    compare(place, "the epoch", old.epoch(), now.epoch(), parties, consequence);
    compare(place, "the kind", old.kind(), now.kind(), parties, consequence);
  }

  void compareProse(String place, String old, String now) {
    if (!old.equals(now) && !(acrossReleases && mayBeOneComment(old, now))) {
      add(place, "the description changes (prose only)", true);
    }
  }

  /** Release 0.1.0 left most markup as it was written, and set lists and code in another way. */
  private static boolean mayBeOneComment(String old, String now) {
    return MARKUP.matcher(old + "\n" + now).find()
        || LAYOUT.matcher(old).replaceAll("").equals(LAYOUT.matcher(now).replaceAll(""));
  }

  List<Change> all() {
    return all;
  }

  /** How many are more than prose. */
  long substantial() {
    return all.stream().filter(change -> !change.isProse()).count();
  }

  static String fromTo(String aspect, @Nullable Object old, @Nullable Object now) {
    return "%s changes from %s to %s".formatted(aspect, shown(old), shown(now));
  }

  private static String shown(@Nullable Object value) {
    return value == null || value.toString().isEmpty() ? "none" : value.toString();
  }
}
