package dev.plumbline.processor.internal.document.model;

import dev.plumbline.annotations.Epochs;
import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.TagNames;
import java.util.Locale;
import java.util.Map;

/**
 * The name of a frame, epoch or kind, explained for a reader who does not know Plumbline.
 *
 * @param origin who says what it means
 */
public record Definition(String name, Origin origin, String meaning) {
  /** Who defines a term. The names, in lower case, are stored in the JSON. */
  public enum Origin {
    STANDARD,
    USER,
    VARIABLE
  }

  private static final Map<String, String> EPOCHS =
      Map.of(
          Epochs.UNIX,
              "Counts from 1970-01-01 00:00:00 UTC and skips leap seconds: every day has 86 400 s.",
          Epochs.NTP,
              "Counts from 1900-01-01 00:00:00 UTC and skips leap seconds. It reads 2 208 988 800 s more than Unix time.",
          Epochs.RTEMS,
              "Counts from 1988-01-01 00:00:00 UTC and skips leap seconds. It reads 567 993 600 s less than Unix time.",
          Epochs.GPS,
              "Counts every second from 1980-01-06 00:00:00 UTC. For Unix time, add 315 964 800 s and subtract the leap seconds since then (18 from 2017-01-01).",
          Epochs.TAI,
              "Counts every second from 1970-01-01 00:00:00 TAI. For Unix time, subtract TAI − UTC (37 s from 2017-01-01).",
          Epochs.MONOTONIC,
              "Counts from an arbitrary start, such as boot. Only the difference of two readings of one clock has a meaning.",
          Epochs.DURATION, "A span of time, which counts from no clock.");

  private static final Map<String, String> KINDS =
      Map.ofEntries(
          Map.entry(Kinds.LATITUDE, "Geodetic latitude, positive north."),
          Map.entry(Kinds.LONGITUDE, "Longitude, positive east."),
          Map.entry(Kinds.HEIGHT_MSL, "Height above mean sea level, positive up."),
          Map.entry(Kinds.HEIGHT_ELLIPSOID, "Height above the WGS84 ellipsoid, positive up."),
          Map.entry(Kinds.HEADING, "An angle from north, clockwise seen from above."),
          Map.entry(Kinds.YAW_ENU, "An angle from east, anticlockwise seen from above."),
          Map.entry(Kinds.QS, "A quaternion's scalar part, which ROS calls w."),
          Map.entry(Kinds.QX, "The x component of a quaternion's vector part."),
          Map.entry(Kinds.QY, "The y component of a quaternion's vector part."),
          Map.entry(Kinds.QZ, "The z component of a quaternion's vector part."),
          Map.entry(Kinds.COVARIANCE, "An entry of a covariance matrix, row by row."),
          Map.entry(
              Kinds.COVARIANCE_UPPER,
              "An entry of a covariance matrix's upper triangle, row by row: xx, xy, xz, yy, yz, zz."),
          Map.entry(
              Kinds.COVARIANCE_LOWER,
              "An entry of a covariance matrix's lower triangle, row by row: xx, yx, yy, zx, zy, zz."),
          Map.entry(
              Kinds.SPREAD,
              "A deviation, accuracy, error bound or size. A change of unit scales it, and adds no offset."),
          Map.entry(
              Kinds.DIFFERENCE,
              "A signed difference. A change of unit scales it, and adds no offset."));

  static Definition epoch(String name) {
    return of(name, EPOCHS, "epoch", "its start and its leap seconds");
  }

  static Definition kind(String name) {
    return TagNames.opposite(name) != null
        ? new Definition(
            name,
            Origin.STANDARD,
            "A component whose positive direction is " + name.toLowerCase(Locale.ROOT) + ".")
        : of(name, KINDS, "kind", "its meaning");
  }

  static Definition of(String name, Map<String, String> standard, String noun, String toAgree) {
    String meaning = standard.get(name);
    if (meaning != null) {
      return new Definition(name, Origin.STANDARD, meaning);
    }
    return TagNames.isVariable(name)
        ? new Definition(
            name,
            Origin.VARIABLE,
            "A variable: each use chooses the "
                + noun
                + ", and it is the same wherever this name appears.")
        : new Definition(
            name,
            Origin.USER,
            "This "
                + noun
                + " is the project's own. No standard defines it, so the parties must agree on "
                + toAgree
                + ".");
  }
}
