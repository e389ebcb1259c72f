package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.processor.Build.assertErrors;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WrapperTest {
  @Test
  void delegatesToAClassFromAJar(@TempDir Path folder) throws IOException {
    Build vendor =
        Build.ofLibrary(
            Build.source(
                "v.Unit9",
                """
                public class Unit9 {
                  public String log = ""; public int reads; public long ticks = 2000;
                  public double getAltitude() { reads++; return 1000; }
                  public double getAx() { return 1; } public double getAy() { return 2; } public double getAz() { return 3; }
                  public void setRate(int rpm) { log += rpm + ";"; }
                  public void go(float x, float y, float z) { log += x + " " + y + " " + z; }
                  public int range(int channel) throws java.io.IOException { return 250 * channel; }
                  public String serial() { return "s"; }
                }
                """));
    Build user =
        vendor.then(
            folder,
            Build.source(
                "T",
                """
                import v.Unit9; import dev.plumbline.geometry.*;
                class T {
                  @StandardInterface interface Imu {
                    @Si("m") float altitude();
                    @Si("m/s^2") @Frame(L) Vector3 acceleration();
                    @Si("s") @Epoch(UNIX) double time();
                    void rate(@Si("Hz") double rate);
                    void drive(@Si("m/s") @Frame(L) double x, @Si("m/s") @Frame(L) double y, @Si("m/s") @Frame(L) double z);
                    @Si("m") double range(int channel) throws java.io.IOException;
                    String name();
                  }
                  @Adapter(wraps = Unit9.class)
                  @Rename(from = "ax, ay, az", to = "acceleration") @Rename(from = "go", to = "drive")
                  interface A extends Imu {
                    @Describes(Unit9.class) interface Tags {
                      @Unit("ft") double altitude();
                      @Si("m/s^2") @Frame(FLU) double ax(); @Si("m/s^2") @Frame(FLU) double ay(); @Si("m/s^2") @Frame(FLU) double az();
                      @Unit("ms") @Epoch(MONOTONIC) long ticks();
                      void setRate(@Unit("rpm") int rate);
                      void go(@Si("m/s") @Frame(OPTICAL) float x, @Si("m/s") @Frame(OPTICAL) float y, @Si("m/s") @Frame(OPTICAL) float z);
                      @Unit("cm") int range(int channel);
                    }
                    @Override @Rename(from = "ticks", to = "time") double time();
                    @Si("s") @Epoch(UNIX) long boot();
                    Unit9 device();
                    @Override default String name() { return device().serial() + "!"; }
                  }
                  Object run() throws Exception {
                    Unit9 unit = new Unit9();
                    Imu imu = new T_AImpl(unit, 100);
                    imu.rate(2);
                    imu.drive(1, 2, 3);
                    return List.of(imu.altitude(), unit.reads, imu.acceleration(), imu.time(), unit.log, imu.range(2), imu.name());
                  }
                }
                """));

    assertThat(user.run())
        .isEqualTo("[304.8, 1, Vector3[x=1.0, y=-2.0, z=-3.0], 102.0, 120;2.0 3.0 1.0, 5.0, s!]");
  }

  @Test
  void refusals() {
    assertErrors(
        """
        class T {
          static class Vendor {
            double far() { return 0; } void set(int a) {} void set(long a) {} int risky() throws Exception { return 0; }
          }
          interface Plain { int risky(); }
          @StandardInterface interface Far { @Si("m") double far(); }
          @StandardInterface interface Lost { void lost(); }
          @StandardInterface interface Twice { void set(short a); }
          @StandardInterface interface Risky { int risky(); }
          @StandardInterface interface Fine { void set(int a); }
          @Adapter(wraps = Vendor.class) interface A extends Plain {} // error: adapter.wrapper extends no @StandardInterface
          @Adapter(wraps = Vendor.class) interface B extends Far {} // error: adapter.unit 'Vendor.far' has no unit
          @Adapter(wraps = Vendor.class) interface C extends Lost {} // error: adapter.wrapper no method or property for lost()
          @Adapter(wraps = Vendor.class) interface D extends Twice {} // error: adapter.wrapper could each stand for
          @Adapter(wraps = Vendor.class) interface E extends Risky {} // error: adapter.wrapper throws Exception
          @Adapter(wraps = Vendor.class) interface F extends Fine { long spare(); } // error: adapter.data
          Object use = new T_BImpl(new Vendor());
        }
        """);
  }
}
