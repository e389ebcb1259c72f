package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.Frames.JAUS;
import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.WireType.INT16;
import static dev.plumbline.annotations.WireType.INT32;
import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT32;
import static dev.plumbline.conventions.AxisChange.L_FROM_JAUS;
import static java.lang.Math.PI;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.PresenceVector;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;
import dev.plumbline.geometry.Twist;
import dev.plumbline.geometry.Vector3;
import java.time.Instant;
import java.util.Optional;

/**
 * A vehicle's motion. The rates are about its own axes, and are not those of its Euler angles.
 *
 * @param velocityX forward
 * @param velocityY to the right
 * @param velocityZ downward
 * @param velocityRms the RMS error of the velocity
 * @param rollRate about the forward axis
 * @param pitchRate about the right axis
 * @param yawRate about the down axis
 * @param rateRms the RMS error of the rates
 * @param time when it was measured, in UTC
 */
@Message(format = WireFormat.JAUS, id = 0x4404)
@PresenceVector(UINT16)
public record ReportVelocityState(
    @Wire(
            presenceBit = 0,
            type = INT32,
            scaled = {-65.534, 65.534})
        Optional<@Si("m/s") @Frame(JAUS) Double> velocityX,
    @Wire(
            presenceBit = 1,
            type = INT32,
            scaled = {-65.534, 65.534})
        Optional<@Si("m/s") @Frame(JAUS) Double> velocityY,
    @Wire(
            presenceBit = 2,
            type = INT32,
            scaled = {-65.534, 65.534})
        Optional<@Si("m/s") @Frame(JAUS) Double> velocityZ,
    @Wire(
            presenceBit = 3,
            type = UINT32,
            scaled = {0, 100})
        Optional<@Si("m/s") Double> velocityRms,
    @Wire(
            presenceBit = 4,
            type = INT16,
            scaled = {-32.767, 32.767})
        Optional<@Si("rad/s") @Frame(JAUS) Double> rollRate,
    @Wire(
            presenceBit = 5,
            type = INT16,
            scaled = {-32.767, 32.767})
        Optional<@Si("rad/s") @Frame(JAUS) Double> pitchRate,
    @Wire(
            presenceBit = 6,
            type = INT16,
            scaled = {-32.767, 32.767})
        Optional<@Si("rad/s") @Frame(JAUS) Double> yawRate,
    @Wire(
            presenceBit = 7,
            type = UINT16,
            scaled = {0, PI})
        Optional<@Si("rad/s") Double> rateRms,
    @Wire(presenceBit = 8) Optional<WireTime> time) {

  /** A report of a twist, without errors or a time. */
  public static ReportVelocityState from(@Frame(L) Twist twist) {
    Vector3 linear = L_FROM_JAUS.inverse().apply(twist.linear());
    Vector3 angular = L_FROM_JAUS.inverse().apply(twist.angular());
    return new ReportVelocityState(
        Optional.of(linear.x()),
        Optional.of(linear.y()),
        Optional.of(linear.z()),
        Optional.empty(),
        Optional.of(angular.x()),
        Optional.of(angular.y()),
        Optional.of(angular.z()),
        Optional.empty(),
        Optional.empty());
  }

  /** The same report with a time stamp. */
  public ReportVelocityState at(Instant instant) {
    return new ReportVelocityState(
        velocityX,
        velocityY,
        velocityZ,
        velocityRms,
        rollRate,
        pitchRate,
        yawRate,
        rateRms,
        Optional.of(WireTime.from(instant)));
  }

  /** The same report with its errors. */
  public ReportVelocityState withRms(@Si("m/s") double velocity, @Si("rad/s") double rate) {
    return new ReportVelocityState(
        velocityX,
        velocityY,
        velocityZ,
        Optional.of(velocity),
        rollRate,
        pitchRate,
        yawRate,
        Optional.of(rate),
        time);
  }

  /** The fields that a query asks for. */
  public ReportVelocityState only(QueryVelocityState query) {
    int bits = query.requested();
    return new ReportVelocityState(
        Fields.wanted(bits, 0, velocityX),
        Fields.wanted(bits, 1, velocityY),
        Fields.wanted(bits, 2, velocityZ),
        Fields.wanted(bits, 3, velocityRms),
        Fields.wanted(bits, 4, rollRate),
        Fields.wanted(bits, 5, pitchRate),
        Fields.wanted(bits, 6, yawRate),
        Fields.wanted(bits, 7, rateRms),
        Fields.wanted(bits, 8, time));
  }

  /** The velocity, or empty if a component is missing. */
  public Optional<@Si("m/s") @Frame(L) Vector3> toLinear() {
    return inBody(velocityX, velocityY, velocityZ);
  }

  /** The angular velocity, or empty if a rate is missing. */
  public Optional<@Si("rad/s") @Frame(L) Vector3> toAngular() {
    return inBody(rollRate, pitchRate, yawRate);
  }

  /** The twist, or empty if one of its six numbers is missing. */
  public Optional<@Frame(L) Twist> toTwist() {
    return toLinear().flatMap(linear -> toAngular().map(angular -> new Twist(linear, angular)));
  }

  /** The stamp's instant nearest to another, or empty if it is missing or impossible. */
  public Optional<Instant> toInstant(Instant near) {
    return Fields.instant(time, near);
  }

  private static Optional<@Unit("$U") @Frame(L) Vector3> inBody(
      Optional<@Unit("$U") @Frame(JAUS) Double> x,
      Optional<@Unit("$U") @Frame(JAUS) Double> y,
      Optional<@Unit("$U") @Frame(JAUS) Double> z) {
    return x.isPresent() && y.isPresent() && z.isPresent()
        ? Optional.of(L_FROM_JAUS.apply(new Vector3(x.get(), y.get(), z.get())))
        : Optional.empty();
  }
}
