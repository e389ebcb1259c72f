package camera;

import static dev.plumbline.annotations.Frames.UDB_AVIATION_EARTH;
import static dev.plumbline.annotations.Frames.UDB_AVIATION_PLANE;
import static dev.plumbline.annotations.Frames.UDB_EARTH;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.geodesy.DevBoardFix;
import dev.plumbline.geodesy.Geodetic;
import dev.plumbline.geodesy.Geoid;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geodesy.TangentPlane;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.RotationMatrix;
import dev.plumbline.geometry.Vector3;

/** Points a camera at a target, with five mistakes that plain javac accepts. */
record Turret(DevBoardFix firstFix, Geoid geoid, @Frame(UDB_EARTH) Point3 target) {
  @Frame(UDB_EARTH) Point3 locate(DevBoardFix fix) {
    double latitude = fix.latitude() / 1e7;
    LatLon place = LatLon.ofDegrees(latitude, fix.latitude() / 1e7); // error: kind.mismatch
    Geodetic position = Geodetic.of(place, fix.altitude() / 100.0); // error: kind.mismatch
    return TangentPlane.at(firstFix.toGeodetic(geoid)).toNed(position); // error: frame.mismatch
  }

  Servos aim(
      @Frame(UDB_EARTH) Point3 plane,
      @Maps(from = UDB_AVIATION_PLANE, to = UDB_AVIATION_EARTH) RotationMatrix rmat) {
    Vector3 ground = Board.AVIATION_FROM_EARTH.apply(target.minus(plane));
    Vector3 view = rmat.apply(ground); // error: frame.mismatch
    double yaw = Math.atan2(-view.x(), view.y());
    double pitch = Math.atan2(view.z(), Math.hypot(view.x(), view.y()));
    return new Servos(Math.toDegrees(yaw), pitch); // error: unit.mismatch
  }
}
