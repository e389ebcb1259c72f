import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;

/** What keeps, flips and drops a kind. */
class KindSurvival {
  @Kind(LATITUDE) @Si("rad") double latitude;
  @Kind(UP) @Si("m") double up;
  @Kind(HEADING) @Unit("deg") double heading;

  void kept(@Kind(LONGITUDE) @Unit("degE7") int lon, @Kind(LATITUDE) @Unit("degE7") int lat,
      @Kind(DOWN) @Unit("ft") double down, @Kind(YAW_ENU) @Si("rad") double yaw) {
    latitude = Math.toRadians(lat * 1e-7);
    latitude = Math.toRadians(lon * 1e-7); // error: kind
    latitude = lon / 1e7 * Math.PI / 180; // error: kind
    up = (float) (0.3048 * down); // error: kind
    heading = Math.toDegrees(yaw); // error: kind
    double copy = yaw;
    heading = copy * 180 / Math.PI; // error: kind
  }

  void flipped(@Kind(NORTH) double north, @Kind(SOUTH) double south, @Kind(EAST) double east, @Kind(WEST) double west,
      @Kind(LEFT) double left, @Kind(RIGHT) double right, @Kind(FORWARD) double ahead, @Kind(BACKWARD) double back,
      @Kind(DOWN) double down) {
    north = -south;
    south = -north;
    west = -east;
    left = -right;
    back = -ahead;
    down = -up;
    up = -(-up);
    up = -(2 * down);
    up = -up; // error: kind
    north = -east; // error: kind
    left = right; // error: kind
    ahead = -ahead; // error: kind
    up = -(-down); // error: kind
    up = down * -1;
  }

  void dropped(@Kind(DOWN) @Si("m") double down, @Kind(NORTH) @Si("m") double north, @Kind(YAW_ENU) @Unit("deg") double yaw,
      @Si("1") double gain, @Kind(LONGITUDE) @Si("rad") double lon) {
    up = 10 - down;
    up = down + 1;
    up = down + down;
    up = down + north;
    up = down * gain;
    up = Math.abs(down);
    up = Math.hypot(down, north);
    heading = 90 - yaw;
    heading = -yaw;
    heading = yaw % 360;
    latitude = -lon;
    boolean steep = down > north;
  }

  void named(@Kind(QS) double s, @Kind(QX) double x, @Kind("port") double port, @Kind("starboard") double starboard) {
    s = x; // error: kind
    port = starboard; // error: kind
    port = -starboard;
    x = -x;
  }
}
