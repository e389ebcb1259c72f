package dev.plumbline.interop.ros;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Unit;
import dev.plumbline.annotations.Wire;
import dev.plumbline.geometry.Covariance6;
import dev.plumbline.geometry.EulerCovariance;
import dev.plumbline.internal.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A {@code float64[36]} covariance: along x, y and z, then about those fixed axes. It is tagged as
 * its linear part. ROS defines no "unknown" value for it.
 *
 * @param entries row by row; the array is not copied, and is compared by value
 */
@Unit("$U")
@Frame("$F")
@SuppressWarnings("ArrayRecordComponent")
public record RosCovariance6(@Wire(length = 36) @Frame("$F") double[] entries) {
  /** Refuses any length but 36. */
  public RosCovariance6 {
    if (entries.length != 36) {
      throw Require.refusal("the number of entries", "36", entries.length);
    }
  }

  /** The same errors, to send. */
  public static @Unit("$V") @Frame("$G") RosCovariance6 of(
      @Unit("$V") @Frame("$G") Covariance6 errors) {
    return new RosCovariance6(errors.toRowMajor());
  }

  /** The same errors. For a peer that means errors of Euler angles, use {@link EulerCovariance}. */
  public @Unit("$U") @Frame("$F") Covariance6 toCovariance() {
    return Covariance6.fromRowMajor(entries);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RosCovariance6 that && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }

  @Override
  public String toString() {
    return "RosCovariance6" + Arrays.toString(entries);
  }
}
