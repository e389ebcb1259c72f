import static dev.plumbline.annotations.Epochs.*;
import static dev.plumbline.annotations.Frames.*;

import dev.plumbline.annotations.*;
import edu.wpi.first.math.geometry.*;
import edu.wpi.first.math.util.Units;

class Swerve {
  @Si("m") double m;
  @Unit("ft") double ft;
  @Si("m/s") double speed;
  @Unit("ft/s") double feetPerSecond;
  @Unit("deg") double deg;
  @Si("s") double s;

  void conversions(@Si("rpm") double rpm, @Unit("rev") double turns) {
    m = Units.feetToMeters(ft);
    m = Units.feetToMeters(m); // error: unit.mismatch
    m = Units.inchesToMeters(ft); // error: unit.mismatch
    ft = Units.inchesToMeters(4); // error: unit.mismatch
    s = Units.inchesToMeters(4); // error: unit.mismatch
    m = Units.inchesToMeters(4) * Math.PI;
    speed = Units.feetToMeters(14.5);
    speed = Units.feetToMeters(feetPerSecond);
    speed = Units.feetToMeters(ft); // error: unit.mismatch
    speed = Units.feetToMeters(speed); // error: unit.mismatch
    speed = Units.rotationsPerMinuteToRadiansPerSecond(rpm) * m;
    Math.sin(Units.degreesToRadians(deg));
    Rotation2d.fromDegrees(Units.rotationsToRadians(turns)); // error: unit.mismatch
  }

  void conversionsKeepLabels(@Unit("ms") @Epoch(GPS) double gps, @Frame(L) double ahead) {
    @Epoch(UNIX) double unix = Units.millisecondsToSeconds(gps); // error: epoch.mismatch
    @Frame(W) double east = Units.feetToMeters(ahead); // error: frame.mismatch
  }

  void geometry(Rotation2d heading, Pose2d pose, Translation2d any) {
    new Rotation2d(deg); // error: unit.mismatch
    new Rotation2d(speed, speed);
    new Rotation2d(m, ft); // error: unit.mismatch
    deg = heading.getDegrees();
    deg = heading.getRadians(); // error: unit.mismatch
    new Pose2d(m, ft, heading); // error: unit.mismatch
    ft = pose.getX(); // error: unit.mismatch
    new Translation2d(ft, heading); // error: unit.mismatch
    new Translation2d(m, speed); // error: unit.mismatch
    speed = new Translation2d(speed, speed).getX();
    new Translation2d(Math.cos(Math.toRadians(deg)), Math.sin(Math.toRadians(deg)));
    new Translation2d(Math.cos(Math.toRadians(deg)), m); // error: unit.mismatch
    new Translation2d(deg, heading); // error: unit.mismatch
    @Si("1") double throttle = any.getX();
    m = any.getX();
    ft = any.getX(); // error: unit.mismatch
  }

  void frames(@Frame(W) Translation2d robot, @Frame(L) double x, Rotation2d heading) {
    robot.plus(new Translation2d(x, 0)); // error: frame.mismatch
    robot.plus(new Translation2d(x, 0).rotateBy(heading));
    robot.plus(new Translation2d(x, heading));
  }

  void withoutTags(Rotation2d heading) {
    new Rotation2d(heading.getDegrees());
    Units.feetToMeters(Units.feetToMeters(3));
  }
}
