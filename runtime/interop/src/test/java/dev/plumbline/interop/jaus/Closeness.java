package dev.plumbline.interop.jaus;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.lang.Math.PI;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;

/** Compares two messages field by field, to a share of each scaled field's step in the RA. */
enum Closeness {
  /** What rounding may lose. */
  HALF_A_STEP,
  /** Two readings of the same bytes. OpenJAUS gives unsigned 32-bit fields one step too few. */
  SAME_READING;

  private static final double S16 = 65_534;
  private static final double U16 = 65_535;
  private static final double S32 = 4_294_967_294.0;
  private static final double U32 = 4_294_967_295.0;

  void check(Object actual, Object expected) throws ReflectiveOperationException {
    check(actual.getClass().getSimpleName(), actual, expected);
  }

  private void check(String path, Object actual, Object expected)
      throws ReflectiveOperationException {
    if (actual instanceof Double a && expected instanceof Double e) {
      assertWithMessage(path)
          .that(a)
          .isWithin(tolerance(path) + 1e-13 * Math.max(1, Math.abs(e)) + 2e-12)
          .of(e);
    } else if (actual instanceof Optional<?> a
        && expected instanceof Optional<?> e
        && a.isPresent()
        && e.isPresent()) {
      check(path, a.get(), e.get());
    } else if (actual instanceof List<?> a && expected instanceof List<?> e) {
      assertWithMessage(path).that(a).hasSize(e.size());
      for (int i = 0; i < a.size(); i++) {
        check(path, a.get(i), e.get(i));
      }
    } else if (actual instanceof Record) {
      for (RecordComponent part : actual.getClass().getRecordComponents()) {
        check(
            path + "." + part.getName(),
            part.getAccessor().invoke(actual),
            part.getAccessor().invoke(expected));
      }
    } else {
      assertWithMessage(path).that(actual).isEqualTo(expected);
    }
  }

  private double tolerance(String path) {
    if (this == HALF_A_STEP) {
      return step(path) / 2;
    }
    return path.endsWith("positionRms") || path.endsWith("velocityRms") ? step(path) : 0;
  }

  private static double step(String path) {
    String field = path.substring(path.indexOf('.') + 1);
    return switch (field) {
      case "latitude" -> PI / S32;
      case "longitude" -> 2 * PI / S32;
      case "altitude", "z" -> 45_000 / S32;
      case "x", "y" -> 200_000 / S32;
      case "positionRms", "velocityRms" -> 100 / U32;
      case "roll", "pitch", "yaw" -> 2 * PI / S16;
      case "attitudeRms", "rateRms" -> PI / U16;
      case "velocityX", "velocityY", "velocityZ" -> 131.068 / S32;
      case "rollRate", "pitchRate", "yawRate" -> 65.534 / S16;
      case "origin.x", "origin.y", "origin.z" -> 60 / S32;
      case "qd", "qa", "qb", "qc" -> 2 / S32;
      default ->
          field.startsWith("propulsive")
              ? 200 / S16
              : field.startsWith("resistive") ? 100 / 255.0 : 0;
    };
  }
}
