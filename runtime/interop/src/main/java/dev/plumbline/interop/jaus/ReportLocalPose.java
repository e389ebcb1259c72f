package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.WireType.INT16;
import static dev.plumbline.annotations.WireType.INT32;
import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT32;
import static java.lang.Math.PI;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.PresenceVector;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.geometry.Point3;
import dev.plumbline.pose.LocalEulerPose;
import dev.plumbline.pose.LocalPose;
import java.time.Instant;
import java.util.Optional;

/**
 * A vehicle's pose in a frame that JAUS leaves to the system. Tag the report with yours:
 * {@code @Frame(NED) ReportLocalPose}.
 *
 * @param x along the local frame's x axis
 * @param y along the local frame's y axis
 * @param z along the local frame's z axis
 * @param positionRms the RMS error of the position
 * @param roll about the vehicle's x axis, applied last
 * @param pitch about the y axis that yaw leaves
 * @param yaw about the local frame's z axis, applied first
 * @param attitudeRms the RMS error of the attitude
 * @param time when it was measured, in UTC
 */
@Message(format = WireFormat.JAUS, id = 0x4403)
@PresenceVector(UINT16)
@Frame("$F")
public record ReportLocalPose(
    @Wire(
            presenceBit = 0,
            type = INT32,
            scaled = {-100_000, 100_000})
        Optional<@Si("m") @Frame("$F") Double> x,
    @Wire(
            presenceBit = 1,
            type = INT32,
            scaled = {-100_000, 100_000})
        Optional<@Si("m") @Frame("$F") Double> y,
    @Wire(
            presenceBit = 2,
            type = INT32,
            scaled = {-10_000, 35_000})
        Optional<@Si("m") @Frame("$F") Double> z,
    @Wire(
            presenceBit = 3,
            type = UINT32,
            scaled = {0, 100})
        Optional<@Si("m") Double> positionRms,
    @Wire(
            presenceBit = 4,
            type = INT16,
            scaled = {-PI, PI})
        Optional<@Si("rad") Double> roll,
    @Wire(
            presenceBit = 5,
            type = INT16,
            scaled = {-PI, PI})
        Optional<@Si("rad") Double> pitch,
    @Wire(
            presenceBit = 6,
            type = INT16,
            scaled = {-PI, PI})
        Optional<@Si("rad") Double> yaw,
    @Wire(
            presenceBit = 7,
            type = UINT16,
            scaled = {0, PI})
        Optional<@Si("rad") Double> attitudeRms,
    @Wire(presenceBit = 8) Optional<WireTime> time) {

  /** A report of a pose, without errors or a time. */
  public static @Frame("$G") ReportLocalPose from(@Frame("$G") LocalPose pose) {
    return from(pose.toEuler());
  }

  /** A report of a pose, without errors or a time. Its angles are wrapped to ±π. */
  public static @Frame("$G") ReportLocalPose from(@Frame("$G") LocalEulerPose pose) {
    return new ReportLocalPose(
        Optional.of(pose.position().x()),
        Optional.of(pose.position().y()),
        Optional.of(pose.position().z()),
        Optional.empty(),
        Fields.wrapped(pose.attitude().roll()),
        Fields.wrapped(pose.attitude().pitch()),
        Fields.wrapped(pose.attitude().yaw()),
        Optional.empty(),
        Optional.empty());
  }

  /** The same report with a time stamp. */
  public @Frame("$F") ReportLocalPose at(Instant instant) {
    return new ReportLocalPose(
        x, y, z, positionRms, roll, pitch, yaw, attitudeRms, Optional.of(WireTime.from(instant)));
  }

  /** The same report with its errors. */
  public @Frame("$F") ReportLocalPose withRms(
      @Si("m") double position, @Si("rad") double attitude) {
    return new ReportLocalPose(
        x, y, z, Optional.of(position), roll, pitch, yaw, Optional.of(attitude), time);
  }

  /** The fields that a query asks for. */
  public @Frame("$F") ReportLocalPose only(QueryLocalPose query) {
    int bits = query.requested();
    return new ReportLocalPose(
        Fields.wanted(bits, 0, x),
        Fields.wanted(bits, 1, y),
        Fields.wanted(bits, 2, z),
        Fields.wanted(bits, 3, positionRms),
        Fields.wanted(bits, 4, roll),
        Fields.wanted(bits, 5, pitch),
        Fields.wanted(bits, 6, yaw),
        Fields.wanted(bits, 7, attitudeRms),
        Fields.wanted(bits, 8, time));
  }

  /** The position, or empty if a coordinate is missing. */
  public Optional<@Frame("$F") Point3> toPosition() {
    return x.isPresent() && y.isPresent() && z.isPresent()
        ? Optional.of(new Point3(x.get(), y.get(), z.get()))
        : Optional.empty();
  }

  /** The attitude, or empty if an angle is missing. */
  public Optional<@Maps(from = L, to = "$F") EulerAngles> toAttitude() {
    return Fields.attitude(roll, pitch, yaw);
  }

  /** The pose, or empty without the position or the attitude. */
  public Optional<@Frame("$F") LocalEulerPose> toEulerPose() {
    return toPosition().flatMap(at -> toAttitude().map(angles -> new LocalEulerPose(at, angles)));
  }

  /** As {@link #toEulerPose}, with a quaternion. */
  public Optional<@Frame("$F") LocalPose> toPose() {
    return toEulerPose().map(LocalEulerPose::toQuaternion);
  }

  /** The stamp's instant nearest to another, or empty if it is missing or impossible. */
  public Optional<Instant> toInstant(Instant near) {
    return Fields.instant(time, near);
  }
}
