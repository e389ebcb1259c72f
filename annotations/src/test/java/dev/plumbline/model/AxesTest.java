package dev.plumbline.model;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AxesTest {
  /** Each frame's x, y and z by initial. A lower-case letter is the opposite direction. */
  private static final List<Map<String, String>> DIRECTIONS =
      List.of(
          Map.of(
              "NED",
              "NED",
              "W",
              "NED",
              "ENU",
              "ENd",
              "UDB_EARTH",
              "ENd",
              "UDB_AVIATION_EARTH",
              "eND"),
          Map.of(
              "L",
              "FRD",
              "ℓ",
              "FRD",
              "JAUS",
              "FRD",
              "FLU",
              "Frd",
              "OPTICAL",
              "RDF",
              "UDB_AVIATION_PLANE",
              "rFD"));

  @Test
  void everyChangeInAFamilyKeepsDirections() {
    for (Map<String, String> family : DIRECTIONS) {
      for (String from : family.keySet()) {
        for (String to : family.keySet()) {
          Axes change = Axes.between(from, to);
          for (int axis = 0; axis < 3; axis++) {
            char source = family.get(from).charAt(change.source(axis));
            char target = family.get(to).charAt(axis);
            assertThat(Character.toUpperCase(source)).isEqualTo(Character.toUpperCase(target));
            assertThat(change.sign(axis)).isEqualTo(source == target ? 1 : -1);
          }
        }
      }
    }
  }

  @Test
  void otherFramesChangeOnlyToThemselves() {
    for (String frame : List.of("L", "ECEF", "W_UTM", "RRFC4", "lidar")) {
      assertThat(Axes.between(frame, "ENU")).isNull();
      assertThat(Axes.between(frame, frame)).isEqualTo(Axes.SAME);
    }
  }

  @Test
  void refusesARepeatedAxis() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> new Axes(1, -1, 3)))
        .hasMessageThat()
        .contains("[1, -1, 3]");
  }
}
