package dev.plumbline.checker.internal.sources.javadoc;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsInTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the yaw in degrees                          | deg
          static pressure (Pa)                        | Pa
          ground speed [m/s]                          | m/s
          acceleration (m/s<sup>2</sup>)              | m/s^2
          speed, in meters per second.                | m/s
          time in milliseconds since boot             | ms
          latitude in decimal degrees                 | deg
          the angle in degrees or radians             |
          latitude in degrees * 1e7                   |
          cosine of the angle in radians              |
          number of samples in seconds of data        |
          the mass (m1)                               |
          the count (N)                               |
          the delay. The limit is given in seconds    |
          length in feet (m)                          |
          degrees                                     |
          """)
  void descriptions(String text, String unit) {
    assertThat(UnitsInText.unitOf(text, false)).isEqualTo(unit);
  }

  @Test
  void aTrailingCommentMayBeOnlyTheUnit() {
    assertThat(UnitsInText.unitOf(" degrees", true)).isEqualTo("deg");
    assertThat(UnitsInText.unitOf(" m/s", true)).isEqualTo("m/s");
    assertThat(UnitsInText.unitOf(" was 3 degrees", true)).isNull();
  }
}
