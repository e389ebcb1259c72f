package dev.plumbline.processor.pack;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.processor.pack.Pack.at;
import static dev.plumbline.processor.pack.Pack.table;

import com.google.gson.JsonObject;
import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterfacePackTest {
  @TempDir Path folder;

  @Test
  void inheritedMembersAndMentionedRecords() throws IOException {
    JsonObject json =
        Pack.of(
                folder,
                """
                interface Source<T> {
                  /** The newest. */ T latest();
                  /**
                   * Sets the rate.
                   * @param hertz how often
                   * @return the period
                   */
                  @Si("s") double rate(@Si("Hz") double hertz);
                }
                @Unit("$U") record Vec(@Unit("$U") double x) {}
                /** @param time when it was taken */
                record Sample(@Si("s") @Epoch(UNIX) double time, @Si("m") Vec at, @Si("N") Vec force, List<Sample> earlier) {}
                @StandardInterface interface Imu extends Source<Sample> {
                  /** The limit. */ @Si("Hz") double MAX = 100;
                  @Override double rate(double f);
                  void load(Map<@Si("s") Double, @Si("kg") Double> masses) throws java.io.IOException;
                  private void hidden() {}
                }
                """)
            .json("Imu");
    assertThat(
            table(
                json,
                "interface/members",
                "name",
                "declaredIn",
                "value/javaType",
                "value/unit",
                "meaning"))
        .containsExactly(
            "MAX p.Imu double Hz The limit.",
            "rate p.Imu double s Sets the rate.",
            "load p.Imu - - -",
            "latest p.Source Sample - The newest.");
    assertThat(table(json, "interface/members/rate/parameters", "name", "unit", "meaning"))
        .containsExactly("f Hz how often");
    assertThat(
            table(json, "interface/members/load/parameters/masses/typeArguments", "name", "unit"))
        .containsExactly("masses<1> s", "masses<2> kg");
    assertThat(table(json, "interface/types", "name", "members/x/value/unit"))
        .containsExactly("p.Sample -", "p.Vec m", "p.Vec N");
    assertThat(at(json, "interface/types/p.Sample/members/time/meaning"))
        .isEqualTo("when it was taken");
    assertThat(at(json, "epochs/UNIX/meaning")).contains("1970");
  }

  @Test
  void framesHaveTheirAxesAndHandedness() throws IOException {
    List<String> names =
        List.of(
            "W",
            "W_UTM",
            "L",
            "ECEF",
            "ENU",
            "FLU",
            "OPTICAL",
            "RRFC4",
            "UDB_AVIATION_EARTH",
            "UDB_AVIATION_PLANE",
            "lidar");
    String members =
        names.stream()
            .map(name -> "@Frame(\"%s\") int in%s();".formatted(name, name))
            .collect(Collectors.joining());
    Pack pack = Pack.of(folder, "@StandardInterface interface All {" + members + "}");
    assertThat(
            table(pack.json("All"), "frames", "name", "handedness", "axes").stream()
                .map(row -> row.replace("\"", ""))
                .toList())
        .containsExactly(
            "W right [north,east,down]",
            "W_UTM right [grid east,grid north,up]",
            "L right [forward,right,down]",
            "ECEF right [0°N 0°E,0°N 90°E,north pole]",
            "ENU right [east,north,up]",
            "FLU right [forward,left,up]",
            "OPTICAL right [right,down,forward]",
            "RRFC4 left [level,right of x,up]",
            "UDB_AVIATION_EARTH right [west,north,down]",
            "UDB_AVIATION_PLANE right [left,forward,down]",
            "lidar - -");
    assertThat(pack.html("All").split("<svg", -1)).hasLength(names.size());
    assertThat(pack.html("All")).contains("This frame is the project's own");
  }

  @Test
  void oneTypeCanBeBoth() throws IOException {
    JsonObject json =
        Pack.of(
                folder,
                "@Message @StandardInterface(Profile.ROS) record Both(@Si(\"m\") float x) {}")
            .json("Both");
    assertThat(table(json, "interface/members", "name")).containsExactly("x");
    assertThat(at(json, "interface/profile")).isEqualTo("ROS");
    assertThat(at(json, "message/size")).isEqualTo("4");
  }

  @Test
  void aTypeThatGrowsWithoutEndIsRefused() {
    Compilation compilation =
        Pack.compile(
            folder,
            "record Grow<T>(Grow<List<T>> next) {} @StandardInterface interface I { Grow<String> get(); }");
    assertThat(compilation.errors().toString()).contains("[pack.type] I leads to");
  }
}
