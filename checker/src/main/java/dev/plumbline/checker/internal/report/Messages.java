package dev.plumbline.checker.internal.report;

import com.sun.tools.javac.tree.JCTree;
import dev.plumbline.checker.internal.tags.Label;
import dev.plumbline.checker.internal.tags.Mismatch;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.model.Facet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the finding for each kind of mismatch, in the words of one source file. */
public final class Messages {
  static final String UNTAGGED = "untagged.value";

  private final Quoter quoter;

  Messages(Quoter quoter) {
    this.quoter = quoter;
  }

  /**
   * A value that flows into a place with other tags.
   *
   * @param role what the value is to the code at hand, if it is not that code's own
   * @param nested whether it is the elements or type arguments that disagree
   */
  public Finding flow(JCTree at, String role, Mismatch mismatch, Place place, boolean nested) {
    Facet facet = mismatch.facet();
    String value = role + quoter.quote(at);
    String target = place.name().apply(quoter);
    Remedy remedy = remedy(at, mismatch);
    // No edit of this code converts an element of it, or a value that it is only given.
    remedy = nested || !role.isEmpty() ? new Remedy.Advice(remedy.sentence()) : remedy;
    if (!nested && UnitRemedies.isWrongFactor(mismatch)) {
      return wrongFactor(at, value, target, mismatch, remedy);
    }
    String before =
        place.equals(Place.CAST)
            ? "a cast cannot change a tag: "
            : nested ? "for each value, " : "";
    String after =
        facet == Facet.FRAME && place.bound()
            ? ", or invert a mapping that runs the wrong way"
            : "";
    String problem =
        "%s%s %s, but %s needs %s"
            .formatted(
                value,
                nested ? " holds a value that" : "",
                state(facet, mismatch.found()),
                target,
                name(facet, mismatch.needed()));
    return mismatch(at, problem, new Remedy.Qualified(before, remedy, after), mismatch);
  }

  private static Finding wrongFactor(
      JCTree at, String value, String target, Mismatch mismatch, Remedy remedy) {
    String needed = name(Facet.UNIT, mismatch.needed());
    String fault =
        UnitRemedies.needsNoFactor(mismatch)
            ? " converts a value that is already in "
            : " does not convert " + name(Facet.UNIT, mismatch.found()) + " to ";
    return new Finding(
        at,
        "unit.factor",
        value + fault + needed + ", which " + target + " needs",
        remedy,
        mismatch,
        false);
  }

  private static Finding mismatch(JCTree at, String problem, Remedy remedy, Mismatch mismatch) {
    return new Finding(
        at, mismatch.facet().family() + ".mismatch", problem, remedy, mismatch, false);
  }

  /** An angle that is given to {@code toRadians} or {@code toDegrees} in the wrong unit. */
  public Finding angle(JCTree at, String role, Mismatch mismatch, Place place) {
    if (!UnitRemedies.isOtherAngle(mismatch)) {
      return flow(at, role, mismatch, place, false);
    }
    String problem =
        "%s is already in %s, so %s converts it twice"
            .formatted(
                role + quoter.quote(at), unit(mismatch.found()).name(), place.name().apply(quoter));
    return mismatch(
        at, problem, new Remedy.Advice("remove the conversion, or use the opposite one"), mismatch);
  }

  /** A product that has {@code kelvin - 273.15} in place of an absolute temperature. */
  public Finding notAbsolute(JCTree at, Tags product) {
    return mismatch(
        at,
        quoter.quote(at)
            + " needs an absolute temperature, but 273.15 has moved the zero of the one in it",
        new Remedy.Advice(
            "use the temperature in K as it is; for a difference from the ice point, subtract a constant tagged @Si(\"K\")"),
        new Mismatch(Facet.UNIT, product, product));
  }

  /**
   * A call that changes the tags of an object which must keep them.
   *
   * @param object null for {@code this}
   */
  public Finding retagged(JCTree call, @Nullable JCTree object, Mismatch mismatch) {
    Facet facet = mismatch.facet();
    String name = object == null ? "this object" : quoter.quote(object);
    String problem =
        "%s %s after %s, but must keep %s"
            .formatted(
                name,
                state(facet, mismatch.found()),
                quoter.quote(call),
                name(facet, mismatch.needed()));
    String advice =
        object == null
            ? "declare the change on this method too, with @Becomes"
            : "copy it to a local variable that has no tag, and change the copy";
    return mismatch(call, problem, new Remedy.Advice(advice), mismatch);
  }

  /** A well-known factor that leads to no unit, though its inverse would lead to the needed one. */
  public Finding invertedFactor(JCTree at, Mismatch mismatch) {
    String problem =
        "%s turns %s into no known unit"
            .formatted(quoter.quote(at), name(Facet.UNIT, mismatch.found()));
    String advice =
        "for %s, %s; or remove the factor, if the value needs no conversion"
            .formatted(
                name(Facet.UNIT, mismatch.needed()), UnitRemedies.of(at, mismatch).sentence());
    return new Finding(at, "unit.factor", problem, new Remedy.Guess(advice), mismatch, false);
  }

  /** Two arguments that each fit the other's parameter. */
  public Finding swapped(JCTree first, JCTree second, Mismatch mismatch, Place place) {
    Facet facet = mismatch.facet();
    String problem =
        "%s %s, but %s needs %s"
            .formatted(
                quoter.quote(first),
                state(facet, mismatch.found()),
                place.name().apply(quoter),
                name(facet, mismatch.needed()));
    return mismatch(first, problem, new Remedy.Swap(first, second, quoter.quote(second)), mismatch);
  }

  /**
   * Operands that do not go together.
   *
   * @param verb what is being done to them: add, subtract, compare or combine
   */
  public Finding operands(JCTree at, String verb, JCTree left, JCTree right, Mismatch given) {
    boolean flip = UnitRemedies.isBetterFixedOnLeft(given);
    Mismatch mismatch = flip ? given.reversed() : given;
    JCTree found = flip ? left : right;
    Facet facet = mismatch.facet();
    if (UnitRemedies.isWrongFactor(given) && UnitRemedies.isWrongFactor(given.reversed())) {
      String problem =
          quoter.quote(left) + " and " + quoter.quote(right) + " do not come to the same unit";
      Remedy advice =
          new Remedy.Advice("for " + quoter.quote(right) + ", " + UnitRemedies.matching(given));
      return new Finding(at, "unit.factor", problem, advice, given, false);
    }
    if (UnitRemedies.isWrongFactor(mismatch)) {
      String other = quoter.quote(flip ? right : left) + " on the other side";
      return wrongFactor(at, quoter.quote(found), other, mismatch, remedy(found, mismatch));
    }
    String first = quoter.quote(left) + " " + state(facet, given.needed());
    String second = quoter.quote(right) + " " + state(facet, given.found());
    if (facet == Facet.EPOCH && verb.equals("add")) {
      Remedy advice =
          new Remedy.Advice("subtract them for a duration, or add a duration to one of them");
      return new Finding(
          at,
          "epoch.sum",
          "cannot add two instants: " + first + " and " + second,
          advice,
          given,
          false);
    }
    Remedy remedy =
        dependsOnBranch(facet, given.needed())
            ? remedy(left, given.reversed())
            : new Remedy.Qualified(
                facet == Facet.EPOCH ? "" : "for " + quoter.quote(found) + ", ",
                remedy(found, mismatch),
                "");
    return mismatch(at, "cannot " + verb + " these: " + first + ", but " + second, remedy, given);
  }

  /** An overriding method's tags that differ from those it overrides. */
  public Finding override(JCTree at, String what, String overridden, Mismatch mismatch) {
    Facet facet = mismatch.facet();
    return mismatch(
        at,
        "%s %s, but in %s it %s"
            .formatted(
                what, state(facet, mismatch.found()), overridden, state(facet, mismatch.needed())),
        new Remedy.Advice(
            "callers rely on the inherited tag: use it here too, and convert inside the method"),
        mismatch);
  }

  /** In strict code, an untagged value that flows into a place with a unit. */
  public Finding untagged(
      JCTree value, String role, boolean constant, PossibleUnits needed, Place place) {
    String problem =
        "%s has no unit, but %s needs %s and this code is @Strict"
            .formatted(role + quoter.quote(value), place.name().apply(quoter), needed.name());
    return new Finding(
        value, UNTAGGED, problem, new Remedy.AddTag(needed.name(), constant), null, false);
  }

  private static Remedy remedy(JCTree value, Mismatch mismatch) {
    if (dependsOnBranch(mismatch.facet(), mismatch.found())) {
      return new Remedy.Advice(
          "convert it so that every path gives "
              + name(mismatch.facet(), mismatch.needed())
              + ", or use a variable for each");
    }
    return mismatch.facet() == Facet.UNIT
        ? UnitRemedies.of(value, mismatch)
        : new Remedy.Advice(LabelRemedies.of(mismatch));
  }

  private static boolean dependsOnBranch(Facet facet, Tags tags) {
    return facet == Facet.UNIT
        ? unit(tags).otherBranch() != null
        : label(facet, tags).otherBranch() != null;
  }

  /** What a value is, as a predicate: "is in ft", "maps from L to W". */
  private static String state(Facet facet, Tags tags) {
    String verb =
        switch (facet) {
          case UNIT -> isNumber(tags) ? "is " : "is in ";
          case FRAME -> "is in ";
          case MAPS_FROM, MAPS_TO, EPOCH, KIND -> "is ";
        };
    if (!dependsOnBranch(facet, tags)) {
      return verb + name(facet, tags);
    }
    String otherBranch =
        facet == Facet.UNIT
            ? Objects.requireNonNull(unit(tags).otherBranch()).name()
            : label(facet, tags).otherBranch();
    return verb + name(facet, tags) + " on one path and " + otherBranch + " on another";
  }

  /** What a place needs, as a noun: "ft", "frame W", "GPS time". */
  static String name(Facet facet, Tags tags) {
    return switch (facet) {
      case UNIT -> isNumber(tags) ? "a plain number" : unit(tags).name();
      case FRAME -> "frame " + label(facet, tags).name();
      case MAPS_FROM, MAPS_TO ->
          "a mapping" + end(" from ", Facet.MAPS_FROM, tags) + end(" to ", Facet.MAPS_TO, tags);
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

  static PossibleUnits unit(Tags tags) {
    return Objects.requireNonNull(tags.unit());
  }

  static Label label(Facet facet, Tags tags) {
    return Objects.requireNonNull(tags.get(facet));
  }
}
