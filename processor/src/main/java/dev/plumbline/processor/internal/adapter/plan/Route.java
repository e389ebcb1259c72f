package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Frames;
import dev.plumbline.model.Axes;
import dev.plumbline.model.Facet;
import dev.plumbline.model.TagNames;
import dev.plumbline.processor.internal.adapter.model.Expr;
import dev.plumbline.processor.internal.adapter.model.Known;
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
 * @param legs the data passed through, in order
 * @param last the fixed change at the end
 */
record Route(List<Leg> legs, Axes last) {
  private static final int MAX_LEGS = 4;

  /** A fixed change, then a datum, forward or inverted. */
  record Leg(Axes before, Source datum, boolean inverted, boolean shifts) {
    /** The datum as a {@code Quaternion} or, if it shifts, a {@code RigidTransform}. */
    Expr value(Scope scope) {
      TaggedType type = (shifts ? Known.TRANSFORM : Known.QUATERNION).withTags(maps(datum, scope));
      Expr value =
          scope.convert(scope.use(datum), new Target(datum.name, datum.key, "", null, type, null));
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

  /** The whole route as one {@code Quaternion}. */
  Expr rotation(Scope scope) {
    List<Expr> turns = new ArrayList<>();
    for (Leg leg : legs) {
      if (!leg.before().equals(Axes.SAME)) {
        turns.add(Turns.constant(leg.before()));
      }
      turns.add(leg.rotation(scope));
    }
    if (!last.equals(Axes.SAME) || turns.isEmpty()) {
      turns.add(Turns.constant(last));
    }
    return turns.stream().reduce((first, next) -> first.call("andThen", next)).orElseThrow();
  }

  /** Finds the one route, or refuses and names the datum to add, which would be a {@code type}. */
  static Route between(String from, String to, String problem, TaggedType type, Scope scope) {
    if (TagNames.isVariable(from) || TagNames.isVariable(to)) {
      boolean bound =
          from.equals(to)
              || scope.data.all().stream()
                  .anyMatch(
                      datum -> maps(datum, scope).values().values().containsAll(List.of(from, to)));
      if (!bound) {
        throw new Refusal(
            Key.ADAPTER_VARIABLE,
            problem + ", and a variable is not known until there is a caller",
            "write the actual frame in its place");
      }
    }
    Axes fixed = fixed(from, to);
    List<Route> routes = new ArrayList<>();
    if (!from.equals(to)) {
      search(from, to, List.of(), routes, scope);
    }
    if (fixed != null) {
      // A measured mounting between exactly these frames is better than their nominal axes.
      routes.removeIf(
          route ->
              route.legs.size() > 1
                  || !Set.copyOf(maps(route.legs.get(0).datum(), scope).values().values())
                      .equals(Set.of(from, to)));
      if (routes.isEmpty()) {
        return new Route(List.of(), fixed);
      }
    }
    if (routes.isEmpty()) {
      boolean back = Axes.between(to, Frames.L) != null && Axes.between(from, Frames.NED) != null;
      String tag =
          "@Maps(from = %s, to = %s) "
              .formatted(written(back ? to : from), written(back ? from : to));
      throw new Refusal(
          Key.ADAPTER_FRAME,
          problem + ", and no fixed change of axes joins " + from + " to " + to,
          scope.data.add(tag + type + (type.isSameType(Known.TRANSFORM) ? " pose" : " attitude")));
    }
    // A route that takes in all the data of every other has nothing to compete with.
    Route longest = Collections.max(routes, Comparator.comparingInt(route -> route.legs.size()));
    if (routes.stream()
        .anyMatch(
            route ->
                !route.equals(longest)
                    && (route.legs.size() == longest.legs.size()
                        || !longest.data().containsAll(route.data())))) {
      throw Data.ambiguous(
          routes.stream().flatMap(route -> route.data().stream()).toList(),
          "lead from " + from + " to " + to);
    }
    return longest;
  }

  private List<Source> data() {
    return legs.stream().map(Leg::datum).toList();
  }

  private static void search(
      String at, String to, List<Leg> legs, List<Route> routes, Scope scope) {
    Axes last = Axes.between(at, to);
    if (last != null && !legs.isEmpty()) {
      routes.add(new Route(legs, last));
    }
    for (Source datum : legs.size() < MAX_LEGS ? scope.data.all() : List.<Source>of()) {
      Tags maps = maps(datum, scope);
      String from = maps.get(Facet.MAPS_FROM);
      String onto = maps.get(Facet.MAPS_TO);
      if (from == null
          || onto == null
          || legs.stream().anyMatch(leg -> leg.datum().equals(datum))) {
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
          more.add(new Leg(before, datum, inverted, Poses.rotationOf(datum, scope) != null));
          search(end, to, more, routes, scope);
        }
      }
    }
  }

  /** The frames that a rotation or pose joins; none for anything else. */
  private static Tags maps(Source datum, Scope scope) {
    Source rotation = Poses.rotationOf(datum, scope);
    boolean turns =
        rotation != null
            || datum.type.isSameType(Known.MATRIX)
            || !Members.soleGroup(datum, true, scope).isEmpty();
    return turns
        ? (rotation == null ? datum : rotation)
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
