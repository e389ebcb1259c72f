package camera;

import static dev.plumbline.annotations.Frames.UDB_AVIATION_EARTH;
import static dev.plumbline.annotations.Frames.UDB_AVIATION_PLANE;
import static dev.plumbline.annotations.Frames.UDB_EARTH;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Strict;
import dev.plumbline.geodesy.DevBoardFix;
import dev.plumbline.geodesy.Geoid;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.RotationMatrix;
import dev.plumbline.geometry.Vector3;

/** Points a camera at a target, by way of all four of the board's coordinate systems. */
@Strict
record Turret(DevBoardFix firstFix, Geoid geoid, @Frame(UDB_EARTH) Point3 target) {
  @Frame(UDB_EARTH) Point3 locate(DevBoardFix fix) {
    return fix.toEarth(firstFix, geoid);
  }

  Servos aim(
      @Frame(UDB_EARTH) Point3 plane,
      @Maps(from = UDB_AVIATION_PLANE, to = UDB_AVIATION_EARTH) RotationMatrix rmat) {
    Vector3 ground = Board.AVIATION_FROM_EARTH.apply(target.minus(plane));
    Vector3 view = rmat.inverse().apply(ground);
    // x runs along the left wing, and y through the nose.
    double yaw = Math.atan2(-view.x(), view.y());
    double pitch = Math.atan2(view.z(), Math.hypot(view.x(), view.y()));
    return new Servos(Math.toDegrees(yaw), Math.toDegrees(pitch));
  }
}
