package dev.plumbline.processor.internal.document.model;

import dev.plumbline.annotations.Frames;
import dev.plumbline.model.Axes;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A frame, explained.
 *
 * @param term its name and meaning
 * @param directions where x, y and z point, in words; empty unless Plumbline defines the frame
 * @param view x, y and z for a viewer whose own axes are away, right and down; null in that case
 */
public record FrameFacts(Definition term, List<String> directions, @Nullable Axes view) {
  private static final List<String> LEVEL = List.of("north", "east", "down", "south", "west", "up");
  private static final List<String> BODY =
      List.of("forward", "right", "down", "backward", "left", "up");
  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          Map.entry(Frames.W, "The world frame of DRDC TR 2005-228. Positions are on WGS84."),
          Map.entry(
              Frames.W_UTM,
              "The world frame of DRDC TR 2005-228 on the UTM grid, whose north is not true north."),
          Map.entry(
              Frames.L, "The vehicle's own frame in DRDC TR 2005-228. It turns with the vehicle."),
          Map.entry(Frames.JAUS, "The vehicle frame of JAUS. It turns with the vehicle."),
          Map.entry(Frames.ECEF, "Earth-centred and Earth-fixed. It turns with the Earth."),
          Map.entry(Frames.NED, "A level frame, tangent to the Earth at a local origin."),
          Map.entry(
              Frames.ENU, "A level frame, tangent to the Earth at a local origin, as in REP 103."),
          Map.entry(Frames.FLU, "The body frame of REP 103. It turns with the body."),
          Map.entry(Frames.OPTICAL, "The camera frame of REP 103. Forward is the line of sight."),
          Map.entry(Frames.RRFC4, "The plane of RRFC 4, which does not say where x points."),
          Map.entry(Frames.UDB_EARTH, "The Earth frame of the UAV DevBoard."),
          Map.entry(Frames.UDB_AVIATION_EARTH, "The UAV DevBoard's aviation Earth frame."),
          Map.entry(Frames.UDB_AVIATION_PLANE, "The UAV DevBoard's aviation airplane frame."));

  static FrameFacts of(String name) {
    Definition term = Definition.of(name, MEANINGS, "frame", "its origin and axes");
    Axes level = Axes.between(Frames.NED, name);
    Axes body = Axes.between(Frames.L, name);
    if (level != null) {
      return new FrameFacts(term, words(level, LEVEL), level);
    }
    if (body != null) {
      return new FrameFacts(term, words(body, BODY), body);
    }
    return switch (name) {
      case Frames.W_UTM ->
          new FrameFacts(term, List.of("grid east", "grid north", "up"), new Axes(2, 1, -3));
      case Frames.ECEF ->
          new FrameFacts(term, List.of("0°N 0°E", "0°N 90°E", "north pole"), new Axes(-1, 2, -3));
      case Frames.RRFC4 ->
          new FrameFacts(term, List.of("level", "right of x", "up"), new Axes(1, 2, -3));
      default -> new FrameFacts(term, List.of(), null);
    };
  }

  private static List<String> words(Axes axes, List<String> words) {
    return IntStream.range(0, 3)
        .mapToObj(axis -> words.get(axes.source(axis) + (axes.sign(axis) < 0 ? 3 : 0)))
        .toList();
  }

  /** {@code right} or {@code left}; null if the axes are not known. */
  public @Nullable String handedness() {
    if (view == null) {
      return null;
    }
    int order = view.source(1) == (view.source(0) + 1) % 3 ? 1 : -1;
    return order * view.sign(0) * view.sign(1) * view.sign(2) > 0 ? "right" : "left";
  }
}
