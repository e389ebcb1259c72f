package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.Frames.JAUS;
import static dev.plumbline.annotations.WireType.INT16;
import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.PresenceVector;
import dev.plumbline.annotations.Unit;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;
import java.util.Optional;

/**
 * Drives a vehicle by shares of its greatest effort, along and about its own axes.
 *
 * @param propulsiveLinearX thrust along the forward axis: a car's throttle
 * @param propulsiveLinearY thrust along the right axis
 * @param propulsiveLinearZ thrust along the down axis
 * @param propulsiveRotationalX torque about the forward axis
 * @param propulsiveRotationalY torque about the right axis
 * @param propulsiveRotationalZ torque about the down axis: a car's steering
 * @param resistiveLinearX braking along the forward axis: a car's brake
 * @param resistiveLinearY braking along the right axis
 * @param resistiveLinearZ braking along the down axis
 * @param resistiveRotationalX braking about the forward axis
 * @param resistiveRotationalY braking about the right axis
 * @param resistiveRotationalZ braking about the down axis
 */
@Message(format = WireFormat.JAUS, id = 0x0405)
@PresenceVector(UINT16)
public record SetWrenchEffort(
    @Wire(
            presenceBit = 0,
            type = INT16,
            scaled = {-100, 100})
        Optional<@Unit("%") @Frame(JAUS) Double> propulsiveLinearX,
    @Wire(
            presenceBit = 1,
            type = INT16,
            scaled = {-100, 100})
        Optional<@Unit("%") @Frame(JAUS) Double> propulsiveLinearY,
    @Wire(
            presenceBit = 2,
            type = INT16,
            scaled = {-100, 100})
        Optional<@Unit("%") @Frame(JAUS) Double> propulsiveLinearZ,
    @Wire(
            presenceBit = 3,
            type = INT16,
            scaled = {-100, 100})
        Optional<@Unit("%") @Frame(JAUS) Double> propulsiveRotationalX,
    @Wire(
            presenceBit = 4,
            type = INT16,
            scaled = {-100, 100})
        Optional<@Unit("%") @Frame(JAUS) Double> propulsiveRotationalY,
    @Wire(
            presenceBit = 5,
            type = INT16,
            scaled = {-100, 100})
        Optional<@Unit("%") @Frame(JAUS) Double> propulsiveRotationalZ,
    @Wire(
            presenceBit = 6,
            type = UINT8,
            scaled = {0, 100})
        Optional<@Unit("%") @Frame(JAUS) Double> resistiveLinearX,
    @Wire(
            presenceBit = 7,
            type = UINT8,
            scaled = {0, 100})
        Optional<@Unit("%") @Frame(JAUS) Double> resistiveLinearY,
    @Wire(
            presenceBit = 8,
            type = UINT8,
            scaled = {0, 100})
        Optional<@Unit("%") @Frame(JAUS) Double> resistiveLinearZ,
    @Wire(
            presenceBit = 9,
            type = UINT8,
            scaled = {0, 100})
        Optional<@Unit("%") @Frame(JAUS) Double> resistiveRotationalX,
    @Wire(
            presenceBit = 10,
            type = UINT8,
            scaled = {0, 100})
        Optional<@Unit("%") @Frame(JAUS) Double> resistiveRotationalY,
    @Wire(
            presenceBit = 11,
            type = UINT8,
            scaled = {0, 100})
        Optional<@Unit("%") @Frame(JAUS) Double> resistiveRotationalZ) {

  /** The three efforts of a car-like vehicle. Positive steering turns it to the right. */
  public static SetWrenchEffort driving(
      @Unit("%") double throttle, @Unit("%") double steering, @Unit("%") double brake) {
    Optional<Double> none = Optional.empty();
    return new SetWrenchEffort(
        Optional.of(throttle),
        none,
        none,
        none,
        none,
        Optional.of(steering),
        Optional.of(brake),
        none,
        none,
        none,
        none,
        none);
  }
}
