package dev.plumbline.interop.mavlink;

import static dev.plumbline.annotations.Epochs.MONOTONIC;
import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Frames.NED;
import static dev.plumbline.annotations.Kinds.QS;
import static dev.plumbline.annotations.Kinds.QX;
import static dev.plumbline.annotations.Kinds.QY;
import static dev.plumbline.annotations.Kinds.QZ;
import static dev.plumbline.annotations.WireFormat.MAVLINK;
import static dev.plumbline.annotations.WireType.UINT32;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.annotations.Wire;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.Vector3;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The body's attitude, scalar first, and its angular velocity along its own axes.
 *
 * @param timeBootMs the time since the sender started
 * @param q1 the scalar part, w
 * @param q2 x of the vector part
 * @param q3 y of the vector part
 * @param q4 z of the vector part
 * @param rollspeed about the forward axis
 * @param pitchspeed about the right axis
 * @param yawspeed about the down axis
 * @param reprOffsetQ an extension: a further rotation for display only, scalar first, or all zeros.
 *     The array is not copied, and is compared by value.
 */
@Message(format = MAVLINK, id = 31)
@SuppressWarnings("ArrayRecordComponent")
public record AttitudeQuaternion(
    @Wire(type = UINT32) @Unit("ms") @Epoch(MONOTONIC) long timeBootMs,
    @Unit("1") @Kind(QS) float q1,
    @Unit("1") @Kind(QX) float q2,
    @Unit("1") @Kind(QY) float q3,
    @Unit("1") @Kind(QZ) float q4,
    @Si("rad/s") @Frame(L) float rollspeed,
    @Si("rad/s") @Frame(L) float pitchspeed,
    @Si("rad/s") @Frame(L) float yawspeed,
    @Wire(length = 4, extension = true) @Unit("1") float[] reprOffsetQ) {
  /** An attitude and an angular velocity, with no offset for display. */
  public static AttitudeQuaternion of(
      @Unit("ms") @Epoch(MONOTONIC) long timeBootMs,
      @Maps(from = L, to = NED) Quaternion attitude,
      @Si("rad/s") @Frame(L) Vector3 rate) {
    return new AttitudeQuaternion(
        timeBootMs,
        (float) attitude.s(),
        (float) attitude.x(),
        (float) attitude.y(),
        (float) attitude.z(),
        Floats.narrow("rollspeed", rate.x()),
        Floats.narrow("pitchspeed", rate.y()),
        Floats.narrow("yawspeed", rate.z()),
        new float[4]);
  }

  /** The attitude. */
  public @Maps(from = L, to = NED) Quaternion toQuaternion() {
    return new Quaternion(q1, q2, q3, q4);
  }

  /** The angular velocity. */
  public @Si("rad/s") @Frame(L) Vector3 rate() {
    return new Vector3(rollspeed, pitchspeed, yawspeed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AttitudeQuaternion that
        && timeBootMs == that.timeBootMs
        && Arrays.equals(floats(), that.floats())
        && Arrays.equals(reprOffsetQ, that.reprOffsetQ);
  }

  @Override
  public int hashCode() {
    return Objects.hash(timeBootMs, Arrays.hashCode(floats()), Arrays.hashCode(reprOffsetQ));
  }

  @Override
  public String toString() {
    return "AttitudeQuaternion[timeBootMs=%s, q1=%s, q2=%s, q3=%s, q4=%s, rollspeed=%s, pitchspeed=%s, yawspeed=%s, reprOffsetQ=%s]"
        .formatted(
            timeBootMs,
            q1,
            q2,
            q3,
            q4,
            rollspeed,
            pitchspeed,
            yawspeed,
            Arrays.toString(reprOffsetQ));
  }

  private Object[] floats() {
    return new Object[] {q1, q2, q3, q4, rollspeed, pitchspeed, yawspeed};
  }
}
