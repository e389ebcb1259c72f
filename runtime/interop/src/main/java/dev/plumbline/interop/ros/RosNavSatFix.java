package dev.plumbline.interop.ros;

import static dev.plumbline.annotations.Frames.ENU;
import static dev.plumbline.annotations.Kinds.HEIGHT_ELLIPSOID;
import static dev.plumbline.annotations.Kinds.LATITUDE;
import static dev.plumbline.annotations.Kinds.LONGITUDE;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.geodesy.Geodetic;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geometry.Covariance3;
import java.util.Optional;

/** {@code sensor_msgs/NavSatFix}, of either version. */
public interface RosNavSatFix {
  /** The time, and the antenna's frame. */
  RosHeader header();

  /** Whether there is a fix, and from what. */
  NavSatStatus status();

  /** As sent, on WGS84. */
  @Unit("deg")
  @Kind(LATITUDE)
  double latitude();

  /** As sent, on WGS84. */
  @Unit("deg")
  @Kind(LONGITUDE)
  double longitude();

  /** Above the ellipsoid, not sea level; NaN if unknown. */
  @Si("m")
  @Kind(HEIGHT_ELLIPSOID)
  double altitude();

  /** As sent; see {@link #toCovariance}. */
  @Si("m")
  @Frame(ENU)
  RosCovariance3 positionCovariance();

  /** 0 unknown, 1 approximated, 2 the diagonal is known, 3 known. */
  int positionCovarianceType();

  /** The place; empty without a fix, or if a coordinate is NaN. */
  default Optional<LatLon> toLatLon() {
    return status().hasFix() && !Double.isNaN(latitude()) && !Double.isNaN(longitude())
        ? Optional.of(LatLon.ofDegrees(latitude(), longitude()))
        : Optional.empty();
  }

  /** The position; empty without a place or an altitude. */
  default Optional<Geodetic> toGeodetic() {
    return Double.isNaN(altitude())
        ? Optional.empty()
        : toLatLon().map(place -> Geodetic.of(place, altitude()));
  }

  /** The errors of the position; empty without a fix, or if they are unknown. */
  default Optional<@Si("m") @Frame(ENU) Covariance3> toCovariance() {
    return !status().hasFix() || positionCovarianceType() == 0
        ? Optional.empty()
        : positionCovariance().toCovariance();
  }
}
