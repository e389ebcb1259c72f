package dev.plumbline.model;

import dev.plumbline.annotations.Frames;
import dev.plumbline.annotations.Kinds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rules for the names in frame, epoch and kind tags. */
public final class TagNames {
  /** Each direction stands beside its opposite. */
  private static final List<String> DIRECTIONS =
      List.of(
          Kinds.NORTH,
          Kinds.SOUTH,
          Kinds.EAST,
          Kinds.WEST,
          Kinds.UP,
          Kinds.DOWN,
          Kinds.FORWARD,
          Kinds.BACKWARD,
          Kinds.LEFT,
          Kinds.RIGHT);

  private TagNames() {}

  /** The one name of a frame that has two: {@code ℓ} is {@code L}. */
  public static String canonicalFrame(String name) {
    return name.equals("ℓ") ? Frames.L : name;
  }

  /** Whether a name, such as {@code $F}, stands for whatever the caller has. */
  public static boolean isVariable(String name) {
    return name.startsWith("$");
  }

  /** The kind of a negated value, or null if this kind is not a direction. */
  public static @Nullable String opposite(String kind) {
    int index = DIRECTIONS.indexOf(kind);
    return index < 0 ? null : DIRECTIONS.get(index ^ 1);
  }
}
