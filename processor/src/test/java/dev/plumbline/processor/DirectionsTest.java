package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.processor.AxesTest.IMPORTS;
import static dev.plumbline.processor.Build.assertErrors;
import static dev.plumbline.processor.SpreadsTest.numbers;

import org.junit.jupiter.api.Test;

/** Headings, and components that are named for the points of the compass. */
class DirectionsTest {
  @Test
  void aHeadingAndAYawOnLevelAxes() {
    assertThat(
            numbers(
                """
                record Compass(@Unit("deg") @Kind(HEADING) double yaw) {}
                record Yaw(@Unit("deg") double yaw) {}
                record Ros(@Unit("deg") @Kind(YAW_ENU) double yaw) {}
                @Frame(ENU) Yaw enu(Compass in); Compass back(@Frame(ENU) Yaw in);
                @Frame(NED) Yaw ned(Compass in); @Frame(NED) Yaw ned(Ros in);
                @Frame(ENU) Yaw framed(@Frame(NED) Compass in);
                @Frame(ENU) Compass same(@Frame(NED) Compass in);
                @Unit("deg") @Frame(ENU) double bare(@Unit("deg") @Kind(HEADING) double heading);
                """,
                "a.enu(new Compass(30)), a.back(new Yaw(100)), a.ned(new Compass(30)), a.ned(new Ros(30)),"
                    + " a.framed(new Compass(30)), a.same(new Compass(30)), a.bare(30)"))
        .isEqualTo("60 350 30 60 60 30 60");
  }

  @Test
  void aHeadingAmongEulerAngles() {
    assertThat(
            numbers(
                """
                record Hpr(@Unit("deg") @Kind(HEADING) double heading, @Unit("deg") double pitch, @Unit("deg") double roll) {}
                record Ypr(@Unit("deg") double yaw, @Unit("deg") double pitch, @Unit("deg") double roll) {}
                @Maps(from = FLU, to = ENU) Ypr ros(@Maps(from = L, to = NED) Hpr in);
                @Maps(from = FLU, to = ENU) Quaternion q(@Maps(from = FLU, to = ENU) Hpr in);
                @Maps(from = FLU, to = ENU) Ypr ypr(@Maps(from = FLU, to = ENU) Quaternion in);
                @Maps(from = FLU, to = ENU) Hpr hpr(@Maps(from = FLU, to = ENU) Quaternion in);
                @Maps(from = L, to = NED) Ypr plain(Hpr in);
                Hpr IN = new Hpr(30, 5, 2);
                """,
                "a.ros(IN), a.ypr(a.q(IN)), a.hpr(a.q(IN)), a.plain(IN)"))
        .isEqualTo("60 -5 2 60 5 2 30 5 2 30 5 2");
  }

  @Test
  void pointsOfTheCompassPairWithAVector() {
    assertThat(
            numbers(
                """
                record Ned(@Si("m/s") double velN, @Si("m/s") double velE, @Si("m/s") double velD,
                    @Si("m/s") double sdn, @Si("m/s") double sde, @Si("m/s") double sdu) {}
                record Enu(@Si("m/s") double velEast, @Si("m/s") double velNorth, @Si("m/s") double velUp) {}
                record Out(@Si("m/s") Vector3 vel, @Si("m/s") Vector3 sd) {}
                record Array(@Si("m/s") double[] vel) {}
                @Frame(ENU) Out framed(@Frame(NED) Ned in); @Frame(ENU) Out bare(Ned in);
                Ned back(@Frame(ENU) Out in); Enu words(Ned in); @Frame(NED) Array array(Enu in);
                @Rename(from = "velN", to = "vel.x") @Rename(from = "velE", to = "vel.y") @Rename(from = "velD", to = "vel.z")
                @Frame(ENU) Out renamed(@Frame(NED) Ned in);
                @Rename(from = "velE, velN, velD", to = "") @Si("m/s") @Frame(ENU) Vector3 listed(Ned in);
                Ned IN = new Ned(1, 2, 3, 4, 5, 6);
                """,
                "a.framed(IN), a.bare(IN), a.back(a.bare(IN)), a.words(IN), of(a.array(a.words(IN)).vel()),"
                    + " a.renamed(IN).vel(), a.listed(IN)"))
        .isEqualTo("2 1 -3 5 4 6 2 1 -3 5 4 6 1 2 3 4 5 6 2 1 -3 1 2 3 2 1 -3 2 1 -3");
  }

  @Test
  void defaultMethodsStillServeNamedComponents() {
    assertThat(
            numbers(
                """
                record In(@Unit("{tick}") int posN, @Unit("{tick}") int posE, @Unit("{tick}") int width) {}
                record Out(@Si("m") double posN, @Si("m") double posE, @Si("m") double width) {}
                default @Si("m") double metres(@Unit("{tick}") int ticks) { return ticks / 2.0; }
                Out out(In in);
                """,
                "a.out(new In(2, 4, 6))"))
        .isEqualTo("1 2 3");
  }

  @Test
  void refusals() {
    assertErrors(
        IMPORTS
            + """
            @Adapter interface T {
              record Compass(@Unit("deg") @Kind(HEADING) double heading) {} record Plain(@Unit("deg") double heading) {}
              record In(@Unit("deg") @Kind(HEADING) double yaw, @Unit("deg") double pitch, @Unit("deg") double roll) {}
              @Frame(ENU) Plain a(Compass x); // error: adapter.kind whether it counts
              @Frame(UDB_EARTH) Plain b(Compass x); // error: adapter.kind
              @Maps(from = FLU, to = ENU) Quaternion c(In x); // error: adapter.frame pitch and roll beside it
              In d(@Maps(from = FLU, to = ENU) Quaternion x); // error: adapter.frame
            }
            """);
  }
}
