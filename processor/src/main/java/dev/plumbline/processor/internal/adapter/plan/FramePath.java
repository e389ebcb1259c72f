package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Frames;
import dev.plumbline.model.Axes;
import dev.plumbline.model.Facet;
import dev.plumbline.model.TagNames;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.Tags;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The way from one frame to another: through some of a method's rotations and transforms, with a
 * fixed change of axes before each and after the last.
 *
 * @param legs the extra inputs passed through, in order
 * @param last the fixed change at the end
 */
record FramePath(List<Leg> legs, Axes last) {
  private static final int MAX_LEGS = 4;

  /** A fixed change, then an input, forward or inverted. */
  record Leg(Axes before, Source input, boolean inverted, boolean shifts) {
    /** The input as a {@code Quaternion} or, if it shifts, a {@code RigidTransform}. */
    Expr value(Scope scope) {
      TaggedType type =
          (shifts ? KnownTypes.TRANSFORM : KnownTypes.QUATERNION).withTags(maps(input, scope));
      Expr value =
          scope.convert(scope.use(input), new Target(input.name, input.key, "", null, type, null));
      return scope.let(
          type, inverted ? "inverse" : "turn", inverted ? value.call("inverse") : value);
    }

    Expr rotation(Scope scope) {
      return shifts ? value(scope).call("rotation") : value(scope);
    }
  }

  boolean isFixed() {
    return legs.isEmpty();
  }

  boolean shifts() {
    return legs.stream().anyMatch(Leg::shifts);
  }

  /** The whole path as one {@code Quaternion}. */
  Expr rotation(Scope scope) {
    List<Expr> turns = new ArrayList<>();
    for (Leg leg : legs) {
      if (!leg.before().equals(Axes.SAME)) {
        turns.add(QuaternionAxisChange.constant(leg.before()));
      }
      turns.add(leg.rotation(scope));
    }
    if (!last.equals(Axes.SAME) || turns.isEmpty()) {
      turns.add(QuaternionAxisChange.constant(last));
    }
    return turns.stream().reduce((first, next) -> first.call("andThen", next)).orElseThrow();
  }

  /** Finds the one path, or refuses and names the input to add, which would be a {@code type}. */
  static FramePath between(String from, String to, String problem, TaggedType type, Scope scope) {
    if (TagNames.isVariable(from) || TagNames.isVariable(to)) {
      boolean bound =
          from.equals(to)
              || scope.inputs.all().stream()
                  .anyMatch(
                      input -> maps(input, scope).values().values().containsAll(List.of(from, to)));
      if (!bound) {
        throw new Refusal(
            Key.ADAPTER_VARIABLE,
            problem + ", and a variable is not known until there is a caller",
            "write the actual frame in its place");
      }
    }
    Axes fixed = fixed(from, to);
    List<FramePath> paths = new ArrayList<>();
    if (!from.equals(to)) {
      search(from, to, List.of(), paths, scope);
    }
    if (fixed != null) {
      // A measured mounting between exactly these frames is better than their nominal axes.
      paths.removeIf(
          path ->
              path.legs.size() > 1
                  || !Set.copyOf(maps(path.legs.get(0).input(), scope).values().values())
                      .equals(Set.of(from, to)));
      if (paths.isEmpty()) {
        return new FramePath(List.of(), fixed);
      }
    }
    if (paths.isEmpty()) {
      boolean back = Axes.between(to, Frames.L) != null && Axes.between(from, Frames.NED) != null;
      String tag =
          "@Maps(from = %s, to = %s) "
              .formatted(written(back ? to : from), written(back ? from : to));
      throw new Refusal(
          Key.ADAPTER_FRAME,
          problem + ", and no fixed change of axes joins " + from + " to " + to,
          scope.inputs.add(
              tag + type + (type.isSameType(KnownTypes.TRANSFORM) ? " pose" : " attitude")));
    }
    // A path that takes in all the extra inputs of every other has nothing to compete with.
    FramePath longest = Collections.max(paths, Comparator.comparingInt(path -> path.legs.size()));
    if (paths.stream()
        .anyMatch(
            path ->
                !path.equals(longest)
                    && (path.legs.size() == longest.legs.size()
                        || !longest.inputs().containsAll(path.inputs())))) {
      throw ExtraInputs.ambiguous(
          paths.stream().flatMap(path -> path.inputs().stream()).toList(),
          "lead from " + from + " to " + to);
    }
    return longest;
  }

  private List<Source> inputs() {
    return legs.stream().map(Leg::input).toList();
  }

  private static void search(
      String at, String to, List<Leg> legs, List<FramePath> paths, Scope scope) {
    Axes last = Axes.between(at, to);
    if (last != null && !legs.isEmpty()) {
      paths.add(new FramePath(legs, last));
    }
    for (Source input : legs.size() < MAX_LEGS ? scope.inputs.all() : List.<Source>of()) {
      Tags maps = maps(input, scope);
      String from = maps.get(Facet.MAPS_FROM);
      String onto = maps.get(Facet.MAPS_TO);
      if (from == null
          || onto == null
          || legs.stream().anyMatch(leg -> leg.input().equals(input))) {
        continue;
      }
      for (boolean inverted : List.of(false, true)) {
        String start = inverted ? onto : from;
        String end = inverted ? from : onto;
        Axes before = Axes.between(at, start);
        // A mounting within one family of frames is taken only from the very frame that it names.
        if (before != null
            && (Axes.between(start, end) == null
                || at.equals(start)
                || (legs.size() > 0 && to.equals(end)))) {
          List<Leg> more = new ArrayList<>(legs);
          more.add(new Leg(before, input, inverted, Poses.rotationOf(input, scope) != null));
          search(end, to, more, paths, scope);
        }
      }
    }
  }

  /** The frames that a rotation or pose joins; none for anything else. */
  private static Tags maps(Source input, Scope scope) {
    Source rotation = Poses.rotationOf(input, scope);
    boolean turns =
        rotation != null
            || input.type.isSameType(KnownTypes.MATRIX)
            || !SourceMembers.soleGroup(input, true, scope).isEmpty();
    return turns
        ? (rotation == null ? input : rotation)
            .type
            .withTagsOnly()
            .tags()
            .without(Facet.UNIT, Facet.FRAME, Facet.EPOCH, Facet.KIND)
        : Tags.NONE;
  }

  static @Nullable Axes fixed(String from, String to) {
    Axes direct = Axes.between(from, to);
    if (direct != null || !(from.equals(Frames.RRFC4) || to.equals(Frames.RRFC4))) {
      return direct;
    }
    Axes level =
        from.equals(Frames.RRFC4) ? Axes.between(Frames.ENU, to) : Axes.between(Frames.ENU, from);
    if (level == null) {
      return null;
    }
    Axes onward = Axes.RRFC4_AND_ENU.andThen(level);
    return from.equals(Frames.RRFC4) ? onward : onward.inverse();
  }

  private static String written(String frame) {
    return frame.matches("W|W_UTM|L|JAUS|ECEF|NED|ENU|FLU|OPTICAL|RRFC4|UDB_[A-Z_]+")
        ? frame
        : '"' + frame + '"';
  }
}
