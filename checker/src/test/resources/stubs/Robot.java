import static dev.plumbline.annotations.Epochs.*;
import static dev.plumbline.annotations.Frames.*;
import static dev.plumbline.annotations.Kinds.*;

import com.vendor.Drive;
import com.vendor.geometry.Vec;
import dev.plumbline.annotations.*;
import java.util.List;

class Robot {
  @Si("m") double m;
  @Unit("ft") double ft;

  void members(Drive drive, @Si("s") int seconds, @Unit("deg") @Kind(YAW_ENU) double yaw) {
    m = drive.wheelbase;
    ft = drive.wheelbase; // error: unit.mismatch
    @Frame("lidar") double range = drive.ranges[0];
    @Frame(W) double world = drive.ranges[0]; // error: frame.mismatch
    new Drive(m);
    new Drive(ft); // error: unit.mismatch
    drive.move(ft * 0.3048);
    drive.move(ft); // error: unit.mismatch
    drive.move(seconds); // error: unit.mismatch
    drive.move(m, yaw); // error: kind.mismatch
    drive.path(m, m);
    drive.path(m, ft); // error: unit.mismatch
    m = drive.odometer(); // error: unit.mismatch
    m = drive.get(); // error: unit.mismatch
    m = Runtime.getRuntime().freeMemory(); // error: unit.mismatch
  }

  void overloads(Drive drive, java.util.Date util, java.sql.Date sql, @Epoch(GPS) long gps) {
    drive.stamp(sql, gps);
    drive.stamp(util, gps); // error: epoch.mismatch
  }

  void generics(Drive drive, List<@Unit("ft") Double> legs, @Unit("ft") double[][] grid) {
    drive.follow(legs); // error: unit.mismatch
    drive.scan(grid); // error: unit.mismatch
    @Unit("ms") double millis = drive.log().get("").get(0);
    @Si("s") double seconds = drive.log().get("").get(0); // error: unit.mismatch
    drive.clamp(m); // error: unit.mismatch
  }

  void nested(Drive drive, Drive.Wheel wheel, Drive.Fix fix) {
    m = wheel.radius; // error: unit.mismatch
    drive.new Motor(m); // error: unit.mismatch
    Drive.Listener listener = distance -> ft = distance; // error: unit.mismatch
    @Si("s") double period = Drive.Listener.PERIOD; // error: unit.mismatch
    new Drive.Fix(fix.latitude(), fix.longitude());
    new Drive.Fix(fix.longitude(), fix.latitude()); // error: kind.mismatch
    m = Drive.Gear.LOW.topSpeed(); // error: unit.mismatch
  }

  void variables(@Frame(W) Vec world, @Frame(L) Vec local, Vec.@Maps(from = L, to = W) Turn turn) {
    m = new Vec(m).plus(new Vec(m)).x;
    m = new Vec(ft).x; // error: unit.mismatch
    world.plus(local.toWorld());
    world.plus(turn.apply(local));
    world.plus(local); // error: frame.mismatch
    world.toWorld(); // error: frame.mismatch
    turn.apply(world); // error: frame.mismatch
  }

  class Mine extends Drive {
    @Override
    public void move(double distance) {
      ft = distance; // error: unit.mismatch
    }
  }
}
