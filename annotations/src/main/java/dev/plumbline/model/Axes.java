package dev.plumbline.model;

import dev.plumbline.annotations.Frames;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A signed permutation of three axes, and the table of frames that differ by one.
 *
 * <p>Each component says where that coordinate comes from: 1, 2 or 3 for the source's x, y or z,
 * negative where the sign changes. From NED to ENU it is {@code (2, 1, -3)}.
 */
public record Axes(int x, int y, int z) {
  /** No change. */
  public static final Axes SAME = new Axes(1, 2, 3);

  /**
   * Between RRFC 4's left-handed axes and ENU, either way, when its x is taken to point east. It is
   * a reflection, so no rotation stands for it.
   */
  public static final Axes RRFC4_AND_ENU = new Axes(1, -2, 3);

  /**
   * The level frames, from north-east-down, and the vehicle's, from forward-right-down. Between the
   * two families lies an attitude, which varies. ECEF and W_UTM turn with position, and RRFC 4 does
   * not say which way its x points, so they are in neither.
   */
  private static final List<Map<String, Axes>> FAMILIES =
      List.of(
          Map.of(
              Frames.NED, SAME,
              Frames.W, SAME,
              Frames.ENU, new Axes(2, 1, -3),
              Frames.UDB_EARTH, new Axes(2, 1, -3),
              Frames.UDB_AVIATION_EARTH, new Axes(-2, 1, 3)),
          Map.of(
              Frames.L, SAME,
              Frames.JAUS, SAME,
              Frames.FLU, new Axes(1, -2, -3),
              Frames.OPTICAL, new Axes(2, 3, 1),
              Frames.UDB_AVIATION_PLANE, new Axes(-2, 1, 3)));

  /** Refuses anything but a signed permutation of 1, 2 and 3. */
  public Axes {
    if (!List.of(Math.abs(x), Math.abs(y), Math.abs(z)).containsAll(List.of(1, 2, 3))) {
      throw new IllegalArgumentException(
          "axes must be a signed permutation of 1, 2, 3, but are " + List.of(x, y, z));
    }
  }

  /** The change from one frame's coordinates to another's, or null if no fixed change does it. */
  public static @Nullable Axes between(String from, String to) {
    String source = TagNames.canonicalFrame(from);
    String target = TagNames.canonicalFrame(to);
    for (Map<String, Axes> family : FAMILIES) {
      Axes sourceAxes = family.get(source);
      Axes targetAxes = family.get(target);
      if (sourceAxes != null && targetAxes != null) {
        return sourceAxes.inverse().andThen(targetAxes);
      }
    }
    return source.equals(target) ? SAME : null;
  }

  /** Which source coordinate feeds a coordinate of the result. Both count from 0. */
  public int source(int axis) {
    return Math.abs(signed(axis)) - 1;
  }

  /** The factor, 1 or -1, on the way to a coordinate of the result, which counts from 0. */
  public int sign(int axis) {
    return Integer.signum(signed(axis));
  }

  /** The change back. */
  public Axes inverse() {
    int[] back = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      back[source(axis)] = sign(axis) * (axis + 1);
    }
    return new Axes(back[0], back[1], back[2]);
  }

  /** This change and then another. */
  public Axes andThen(Axes next) {
    return new Axes(
        next.sign(0) * signed(next.source(0)),
        next.sign(1) * signed(next.source(1)),
        next.sign(2) * signed(next.source(2)));
  }

  private int signed(int axis) {
    return List.of(x, y, z).get(axis);
  }
}
