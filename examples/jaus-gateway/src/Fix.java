package gateway;

import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Frames.W;
import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;

import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.StandardInterface;
import dev.plumbline.conventions.Angles;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.interop.jaus.ReportGlobalPose;
import dev.plumbline.interop.jaus.ReportGlobalPoseCodec;
import dev.plumbline.interop.jaus.WireTime;
import java.time.Instant;
import java.util.Optional;

/** As much of a standard world pose as the log measured. The rest is empty, never made up. */
@StandardInterface
record Fix(
    LatLon place,
    Optional<@Si("m") @Kind(HEIGHT_MSL) Double> elevation,
    Optional<@Maps(from = L, to = W) EulerAngles> attitude,
    Optional<Instant> time) {

  /** Throws {@link IllegalArgumentException} if a value is beyond what JAUS can carry. */
  Fix checked() {
    ReportGlobalPoseCodec.encode(toReport());
    return this;
  }

  Fix at(Optional<Instant> instant) {
    return new Fix(place, elevation, attitude, instant);
  }

  ReportGlobalPose toReport() {
    return new ReportGlobalPose(
        Optional.of(place.latitude()),
        Optional.of(place.longitude()),
        elevation,
        Optional.empty(),
        attitude.map(angles -> Angles.wrap(angles.roll())),
        attitude.map(angles -> Angles.wrap(angles.pitch())),
        attitude.map(angles -> Angles.wrap(angles.yaw())),
        Optional.empty(),
        time.map(WireTime::from));
  }
}
