package dev.plumbline.interop.ros;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Unit;
import dev.plumbline.annotations.Wire;
import dev.plumbline.geometry.Covariance3;
import dev.plumbline.internal.Require;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A {@code float64[9]} covariance, tagged as the vector whose errors it describes.
 *
 * @param entries row by row; the array is not copied, and is compared by value
 */
@Unit("$U")
@Frame("$F")
@SuppressWarnings("ArrayRecordComponent")
public record RosCovariance3(@Wire(length = 9) @Unit("$U^2") @Frame("$F") double[] entries) {
  /** Refuses any length but 9. */
  public RosCovariance3 {
    if (entries.length != 9) {
      throw Require.refusal("the number of entries", "9", entries.length);
    }
  }

  /** The same errors, to send. */
  public static @Unit("$V") @Frame("$G") RosCovariance3 of(
      @Unit("$V") @Frame("$G") Covariance3 errors) {
    return new RosCovariance3(errors.toRowMajor());
  }

  /** All zeros: there is a value, but its errors are not known. */
  public static RosCovariance3 unknown() {
    return new RosCovariance3(new double[9]);
  }

  /** A first entry of -1: an IMU does not measure this value. */
  public static RosCovariance3 absent() {
    return new RosCovariance3(new double[] {-1, 0, 0, 0, 0, 0, 0, 0, 0});
  }

  /** Whether the first entry is -1, so that the value beside this must be ignored. */
  public boolean isAbsent() {
    return entries[0] == -1;
  }

  /** The errors; empty if they are {@link #unknown} or {@link #absent}. */
  public Optional<@Unit("$U") @Frame("$F") Covariance3> toCovariance() {
    return isAbsent() || Arrays.stream(entries).allMatch(entry -> entry == 0)
        ? Optional.empty()
        : Optional.of(Covariance3.fromRowMajor(entries));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RosCovariance3 that && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }

  @Override
  public String toString() {
    return "RosCovariance3" + Arrays.toString(entries);
  }
}
