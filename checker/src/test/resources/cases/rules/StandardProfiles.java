import static dev.plumbline.annotations.Epochs.*;
import static dev.plumbline.annotations.Frames.*;
import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;

/** What each profile of {@code @StandardInterface} asks of public members. */
class StandardProfiles {
  @StandardInterface
  public static class Drdc {
    public @Si("m") @Frame(W_UTM) double easting;
    public @Si("m") @Frame(JAUS) float x;
    public @Unit("m/s") @Frame("ℓ") double surge;
    public @Si("degC") double temperature;
    public @Si("rpm") double shaft;
    public @Si("1") double quality;
    public @Si("s") @Epoch(DURATION) double age;
    public @Si("m") double[] ranges;
    public long sequence;
    public String name;
    private double scratch;
    @Unit("ft") @Frame(NED) double hidden;
    public float bare; // error: interface
    public double[] bareArray; // error: interface
    public @Frame(W) double frameOnly; // error: interface
    public @Unit("mm") int depth; // error: interface
    public @Unit("deg") @Kind(LATITUDE) double latitude; // error: interface
    public @Si("m") @Frame("lidar") double range; // error: interface
    public @Si("m") @Frame(ECEF) double earth; // error: interface
    public @Si("s") @Epoch(MONOTONIC) long uptime; // error: interface
    public @Unit("ms") @Epoch(UNIX) long stamp; // error: interface

    public Drdc() {}
    public Drdc(double seed) {} // error: interface
    public void drive(@Si("m/s") double speed, int mode) {}
    public void steer(@Unit("deg") double angle) {} // error: interface
    public void brake(double effort) {} // error: interface
    public void mount(@Maps(from = L, to = W) Object pose) {}
    public void remount(@Maps(from = FLU, to = W) Object pose) {} // error: interface
    private double helper(double x) { return x; }
  }

  @StandardInterface
  public record Fix(
      @Si("rad") @Kind(LATITUDE) double latitude,
      @Si("m") @Kind(HEIGHT_MSL) double height,
      double dilution, // error: interface
      int satellites) {}

  @StandardInterface(Profile.ROS)
  public interface Ros {
    @Unit("deg") @Kind(LONGITUDE) double longitude();
    @Si("m") @Kind(HEIGHT_ELLIPSOID) double altitude();
    @Si("m") @Frame(OPTICAL) double depth();
    @Si("m/s") @Frame(NED) double sink();
    @Si("rad/s") @Frame(FLU) double yawRate();
    @Si("rad") @Kind(LATITUDE) double latitude(); // error: interface
    @Unit("deg") double pitch(); // error: interface
    @Si("m") @Frame(W) double x(); // error: interface
    @Si("m") @Frame(JAUS) double y(); // error: interface
    double covariance(); // error: interface
    void limit(@Unit("km/h") double speed); // error: interface
  }
}
