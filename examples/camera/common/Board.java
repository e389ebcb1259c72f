package camera;

import static dev.plumbline.annotations.Frames.UDB_AVIATION_EARTH;
import static dev.plumbline.annotations.Frames.UDB_AVIATION_PLANE;
import static dev.plumbline.annotations.Frames.UDB_EARTH;

import dev.plumbline.annotations.Maps;
import dev.plumbline.geometry.RotationMatrix;
import java.util.Arrays;

/** The firmware's two rotations. */
final class Board {
  /** From east, north, up to west, north, down. */
  static final @Maps(from = UDB_EARTH, to = UDB_AVIATION_EARTH) RotationMatrix AVIATION_FROM_EARTH =
      RotationMatrix.fromRowMajor(-1, 0, 0, 0, 1, 0, 0, 0, -1);

  private Board() {}

  /** The attitude in the firmware's direction cosine matrix, where 16384 stands for 1. */
  static @Maps(from = UDB_AVIATION_PLANE, to = UDB_AVIATION_EARTH) RotationMatrix rmat(
      int... counts) {
    return RotationMatrix.fromRowMajor(
        Arrays.stream(counts).mapToDouble(count -> count / 16384.0).toArray());
  }
}
