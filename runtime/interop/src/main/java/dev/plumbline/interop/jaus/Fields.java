package dev.plumbline.interop.jaus;

import dev.plumbline.annotations.Si;
import dev.plumbline.conventions.Angles;
import dev.plumbline.geometry.EulerAngles;
import java.time.Instant;
import java.util.Optional;

/** What the messages do alike with their fields. */
final class Fields {
  private Fields() {}

  /** The field, if a query's presence vector asks for it. */
  static <T> Optional<T> wanted(int requested, int bit, Optional<T> field) {
    return ((requested >> bit) & 1) == 0 ? Optional.empty() : field;
  }

  /** An angle within the ±π that the wire holds. */
  static Optional<@Si("rad") Double> wrapped(@Si("rad") double angle) {
    return Optional.of(Angles.wrap(angle));
  }

  static Optional<EulerAngles> attitude(
      Optional<@Si("rad") Double> roll,
      Optional<@Si("rad") Double> pitch,
      Optional<@Si("rad") Double> yaw) {
    return roll.isPresent() && pitch.isPresent() && yaw.isPresent()
        ? Optional.of(new EulerAngles(yaw.get(), pitch.get(), roll.get()))
        : Optional.empty();
  }

  static Optional<Instant> instant(Optional<WireTime> time, Instant near) {
    return time.flatMap(WireTime::toJausTime).map(stamp -> stamp.nearest(near));
  }

  static void requireRange(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + most + ", but is " + value);
    }
  }

  /** The same refusal, naming a joint. JAUS counts them from 1. */
  static IllegalArgumentException inJoint(int index, IllegalArgumentException refusal) {
    return new IllegalArgumentException(
        "joint " + (index + 1) + ": " + refusal.getMessage(), refusal);
  }
}
