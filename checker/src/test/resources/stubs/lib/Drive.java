package com.vendor;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Stands for a jar that has no tags. */
public class Drive implements Supplier<Double> {
  public static final String LIDAR = "lidar";
  public double wheelbase;
  public double[] ranges;

  public Drive() {}

  public Drive(double wheelbase) {}

  public void move(double distance) {}

  public void move(int ticks) {}

  public void move(double distance, double heading) {}

  public void path(double... legs) {}

  public void stamp(java.util.Date date, long time) {}

  public void stamp(java.sql.Date date, long time) {}

  public void scan(double[][] grid) {}

  public void follow(List<? extends Double> legs) {}

  public Map<String, List<Double>> log() {
    return Map.of();
  }

  public <T extends Number> T clamp(T value) {
    return value;
  }

  public double odometer() {
    return 0;
  }

  @Override
  public Double get() {
    return 0.0;
  }

  public static class Wheel {
    public double radius;
  }

  public class Motor {
    public Motor(double volts) {}
  }

  public interface Listener {
    double PERIOD = 20;

    void moved(double distance);
  }

  public record Fix(double latitude, double longitude) {}

  public enum Gear {
    LOW;

    public double topSpeed() {
      return 0;
    }
  }
}
