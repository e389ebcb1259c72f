package dev.plumbline.checker.internal.report;

import com.sun.tools.javac.tree.JCTree;
import dev.plumbline.checker.internal.rules.Facet;
import dev.plumbline.checker.internal.rules.Label;
import dev.plumbline.checker.internal.rules.Mismatch;
import dev.plumbline.checker.internal.rules.Quantity;
import dev.plumbline.checker.internal.rules.Tags;
import java.util.Objects;
import java.util.function.Function;

/** The wording of every mismatch. */
public final class Messages {
  static final String UNTAGGED = "untagged.value";

  private Messages() {}

  /**
   * A value that flows into a place with other tags.
   *
   * @param subject names the value
   * @param nested whether it is the elements or type arguments that disagree
   */
  public static Finding flow(
      JCTree at, Function<Quoter, String> subject, Mismatch mismatch, Place place, boolean nested) {
    Facet facet = mismatch.facet();
    boolean factor = !nested && UnitRemedies.isWrongFactor(mismatch);
    return new Finding(
            at,
            factor ? "unit.factor" : facet.family() + ".mismatch",
            quoter -> {
              String value = subject.apply(quoter);
              String target = place.name().apply(quoter);
              String needed = name(facet, mismatch.needed());
              if (factor) {
                String found = name(facet, mismatch.found());
                String problem =
                    UnitRemedies.needsNoFactor(mismatch)
                        ? value + " converts a value that is already in " + needed
                        : value + " does not convert " + found + " to " + needed;
                return problem + ", which " + target + " needs\n" + remedy(mismatch);
              }
              String holds = nested ? " holds a value that " : " ";
              String problem = value + holds + state(facet, mismatch.found());
              String remedy = nested ? "for each value, " : "";
              if (place.equals(Place.CAST)) {
                remedy = "a cast cannot change a tag: ";
              }
              String hint =
                  facet == Facet.FRAME && place.bound()
                      ? ", or invert a mapping that runs the wrong way"
                      : "";
              return problem
                  + ", but "
                  + target
                  + " needs "
                  + needed
                  + "\n"
                  + remedy
                  + remedy(mismatch)
                  + hint;
            })
        .about(mismatch);
  }

  /** An angle that is given to {@code toRadians} or {@code toDegrees} in the wrong unit. */
  public static Finding angle(
      JCTree at, Function<Quoter, String> subject, Mismatch mismatch, Place place) {
    Quantity found = unit(mismatch.found());
    if (!UnitRemedies.isOtherAngle(mismatch)) {
      return flow(at, subject, mismatch, place, false);
    }
    return new Finding(
            at,
            "unit.mismatch",
            quoter ->
                "%s is already in %s, so %s converts it twice\nremove the conversion, or use the opposite one"
                    .formatted(subject.apply(quoter), found.name(), place.name().apply(quoter)))
        .about(mismatch);
  }

  /** Two arguments that each fit the other's parameter. */
  public static Finding swapped(JCTree first, JCTree second, Mismatch mismatch, Place place) {
    Facet facet = mismatch.facet();
    return new Finding(
            first,
            facet.family() + ".mismatch",
            quoter ->
                "%s %s, but %s needs %s\nthe arguments look swapped: exchange it with %s"
                    .formatted(
                        quoter.quote(first),
                        state(facet, mismatch.found()),
                        place.name().apply(quoter),
                        name(facet, mismatch.needed()),
                        quoter.quote(second)))
        .about(mismatch);
  }

  /**
   * Operands that do not go together.
   *
   * @param verb what is being done to them: add, subtract, compare or combine
   */
  public static Finding operands(
      JCTree at, String verb, JCTree left, JCTree right, Mismatch given) {
    boolean flip = UnitRemedies.isBetterMendedLeft(given);
    Mismatch mismatch = flip ? given.reversed() : given;
    JCTree found = flip ? left : right;
    JCTree other = flip ? right : left;
    Facet facet = mismatch.facet();
    if (UnitRemedies.isWrongFactor(given) && UnitRemedies.isWrongFactor(given.reversed())) {
      return new Finding(
              at,
              "unit.factor",
              quoter ->
                  "%s and %s do not come to the same unit\nfor %s, %s"
                      .formatted(
                          quoter.quote(left),
                          quoter.quote(right),
                          quoter.quote(right),
                          UnitRemedies.matching(given)))
          .about(given);
    }
    if (UnitRemedies.isWrongFactor(mismatch)) {
      Place place = new Place(quoter -> quoter.quote(other) + " on the other side", false);
      return flow(at, quoter -> quoter.quote(found), mismatch, place, false);
    }
    if (facet == Facet.EPOCH && verb.equals("add")) {
      return new Finding(
              at,
              "epoch.sum",
              quoter ->
                  "cannot add two instants: %s %s and %s %s\nsubtract them for a duration, or add a duration to one of them"
                      .formatted(
                          quoter.quote(left),
                          state(facet, given.needed()),
                          quoter.quote(right),
                          state(facet, given.found())))
          .about(given);
    }
    return new Finding(
            at,
            facet.family() + ".mismatch",
            quoter ->
                "cannot %s these: %s %s, but %s %s\n%s%s"
                    .formatted(
                        verb,
                        quoter.quote(left),
                        state(facet, given.needed()),
                        quoter.quote(right),
                        state(facet, given.found()),
                        hasRival(facet, given.needed()) || facet == Facet.EPOCH
                            ? ""
                            : "for " + quoter.quote(found) + ", ",
                        remedy(hasRival(facet, given.needed()) ? given.reversed() : mismatch)))
        .about(given);
  }

  /** An overriding method's tags that differ from those it overrides. */
  public static Finding override(JCTree at, String what, String overridden, Mismatch mismatch) {
    Facet facet = mismatch.facet();
    return Finding.of(
            at,
            facet.family() + ".mismatch",
            "%s %s, but in %s it %s"
                .formatted(
                    what,
                    state(facet, mismatch.found()),
                    overridden,
                    state(facet, mismatch.needed())),
            "callers rely on the inherited tag: use it here too, and convert inside the method")
        .about(mismatch);
  }

  /** In strict code, an untagged value that flows into a place with a unit. */
  public static Finding untagged(
      JCTree value,
      Function<Quoter, String> subject,
      boolean constant,
      Quantity needed,
      Place place) {
    String tag = "@Unit(\"" + needed.name() + "\")";
    return new Finding(
        value,
        UNTAGGED,
        quoter ->
            "%s has no unit, but %s needs %s and this code is @Strict\n%s"
                .formatted(
                    subject.apply(quoter),
                    place.name().apply(quoter),
                    needed.name(),
                    constant
                        ? "name it as a field or local tagged "
                            + tag
                            + ", or cast it to a tagged type"
                        : "tag it " + tag + " where it is declared, or cast it to a tagged type"));
  }

  private static String remedy(Mismatch mismatch) {
    if (hasRival(mismatch.facet(), mismatch.found())) {
      return "convert it so that every path gives "
          + name(mismatch.facet(), mismatch.needed())
          + ", or use a variable for each";
    }
    return mismatch.facet() == Facet.UNIT ? UnitRemedies.of(mismatch) : LabelRemedies.of(mismatch);
  }

  private static boolean hasRival(Facet facet, Tags tags) {
    return facet == Facet.UNIT ? unit(tags).rival() != null : label(facet, tags).rival() != null;
  }

  /** What a value is, as a predicate: "is in ft", "maps from L to W". */
  private static String state(Facet facet, Tags tags) {
    String verb =
        switch (facet) {
          case UNIT -> isNumber(tags) ? "is " : "is in ";
          case FRAME -> "is in ";
          case FROM, TO, EPOCH, KIND -> "is ";
        };
    if (!hasRival(facet, tags)) {
      return verb + name(facet, tags);
    }
    String rival =
        facet == Facet.UNIT
            ? Objects.requireNonNull(unit(tags).rival()).name()
            : label(facet, tags).rival();
    return verb + name(facet, tags) + " on one path and " + rival + " on another";
  }

  /** What a place needs, as a noun: "ft", "frame W", "GPS time". */
  private static String name(Facet facet, Tags tags) {
    return switch (facet) {
      case UNIT -> isNumber(tags) ? "a plain number" : unit(tags).name();
      case FRAME -> "frame " + label(facet, tags).name();
      case FROM, TO -> "a mapping" + end(" from ", Facet.FROM, tags) + end(" to ", Facet.TO, tags);
      case EPOCH ->
          label(facet, tags).isInstant() ? label(facet, tags).name() + " time" : "a duration";
      case KIND -> label(facet, tags).name();
    };
  }

  private static boolean isNumber(Tags tags) {
    return unit(tags).name().equals("1");
  }

  private static String end(String preposition, Facet facet, Tags tags) {
    Label frame = tags.get(facet);
    return frame == null ? "" : preposition + frame.name();
  }

  static Quantity unit(Tags tags) {
    return Objects.requireNonNull(tags.unit());
  }

  static Label label(Facet facet, Tags tags) {
    return Objects.requireNonNull(tags.get(facet));
  }
}
