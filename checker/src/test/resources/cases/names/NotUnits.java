import java.util.List;

/** Names that look as if they had a unit. None has, so each may go anywhere. */
class NotUnits {
  static final int METERS = 0;
  static final int UNIT_FEET = 1;
  static final long TEN_SECONDS = 10_000;
  static final long DELAY_5_MINUTES = 300_000;
  static final long MILLIS_IN_SEC = 1000;

  double numItems, params, programs, alarms, second, first, min, max, in, radius, rad, wheelRad;
  double speedMin, valueIn, matrixM, m, s, ns, us, mm, degree, degreesOfFreedom, flowMeter;
  double ticksPerRev, samplesPerSecond, ticksPer100Ms, kP, kS, kV, kPDegrees, gainRadians;
  double speedMs, wattHours, ampHours, areaSquareMeters, distanceMetersSquared, latDegE7;
  double ticksToMeters, toRadians, deg2rad, powerAtRpm, rotation, firmwareRev, latMinutes;
  double oilTempDegrees, numFeet, metersTraveledPerTick;
  char unitSeconds;
  List<Double> timesSeconds;

  double sinDegrees(double angle) {
    return 0;
  }

  int setSpeedRpm(double speed) {
    return 0;
  }

  double all(double massKg) {
    massKg = METERS + UNIT_FEET + TEN_SECONDS + DELAY_5_MINUTES + MILLIS_IN_SEC;
    massKg = numItems + params + programs + alarms + second + first + min + max + in + radius;
    massKg = rad + wheelRad + speedMin + valueIn + matrixM + m + s + ns + us + mm + degree;
    massKg = degreesOfFreedom + flowMeter + ticksPerRev + samplesPerSecond + ticksPer100Ms;
    massKg = kP + kS + kV + kPDegrees + gainRadians + speedMs + wattHours + ampHours;
    massKg = areaSquareMeters + distanceMetersSquared + latDegE7 + ticksToMeters + toRadians;
    massKg = deg2rad + powerAtRpm + rotation + firmwareRev + latMinutes + unitSeconds;
    massKg = oilTempDegrees + numFeet + metersTraveledPerTick;
    return massKg + timesSeconds.get(0) + sinDegrees(0) + setSpeedRpm(0);
  }
}
