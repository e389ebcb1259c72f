import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;
import net.sf.geographiclib.*;
import org.joml.*;

class Navigator {
  @Unit("deg") @Kind(LATITUDE) double lat;
  @Unit("deg") @Kind(LONGITUDE) double lon;
  @Unit("deg") double deg;
  @Si("rad") double rad;
  @Si("m") double m;
  @Unit("km") double km;

  void geodesics(Geodesic earth, GeodesicLine line, @Kind(YAW_ENU) double yaw) {
    m = earth.Inverse(lat, lon, lat, lon).s12;
    km = earth.Inverse(lat, lon, lat, lon).s12; // error: unit.mismatch
    earth.Inverse(lon, lat, lat, lon); // error: kind.mismatch
    earth.Direct(lat, lon, rad, m); // error: unit.mismatch
    earth.Direct(lat, lon, yaw, m); // error: kind.mismatch
    earth.Direct(lat, lon, deg, km, GeodesicMask.ALL); // error: unit.mismatch
    earth.Direct(lat, lon, deg, true, deg, GeodesicMask.ALL);
    lat = line.Position(m).lat2;
    lat = line.Position(m).lon2; // error: kind.mismatch
    line.Position(true, deg, GeodesicMask.ALL);
  }

  void rotations(Quaterniond q, Quaternionfc view, Matrix4d matrix, Vector3d axis) {
    q.rotateZ(rad).rotationXYZ(rad, rad, rad).fromAxisAngleDeg(axis, deg);
    q.rotateZ(deg); // error: unit.mismatch
    q.fromAxisAngleDeg(0, 0, 1, rad); // error: unit.mismatch
    view.rotateX((float) deg, new Quaternionf()); // error: unit.mismatch
    matrix.rotate(q).rotate(rad, m, m, m);
    matrix.rotate(deg, axis); // error: unit.mismatch
    deg = axis.angle(axis); // error: unit.mismatch
    deg = new AxisAngle4d(q).angle; // error: unit.mismatch
  }

  void withoutTags(Geodesic earth, Quaterniond q) {
    GeodesicData leg = earth.Inverse(1, 2, 3, 4);
    q.rotateZ(leg.azi1);
    earth.Line(leg.lon1, leg.lat1, leg.s12);
  }
}
