package dev.plumbline.processor.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
  /** JDK 17 prints the first three with more digits than they need. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2.0E23", "1.0E23", "2.82879384806159E17", "0.001", "1.0E-4", "9999999.0", "1.0E7",
        "-0.0", "-273.15", "100.0", "4.9E-324", "1.7976931348623157E308", "NaN", "-Infinity"
      })
  void sourceHasTheFewestDigits(String text) {
    assertEquals(text, NumberText.source(Double.parseDouble(text)));
  }

  @Test
  void eachKindOfTextHasItsOwnForm() {
    assertEquals("2.0E23", JavaText.literal(Double.parseDouble("2e23")));
    assertEquals("2e23", NumberText.exact(Double.parseDouble("2e23")));
    assertEquals("0.6667", NumberText.rounded(2.0 / 3, 4));
    assertEquals("0.1", NumberText.source(0.1f));
    assertEquals("9223372036854775807", NumberText.source(Long.MAX_VALUE));
  }

  @Test
  void everyNumberReadsBack() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double wide = Double.longBitsToDouble(random.nextLong());
      float narrow = Float.intBitsToFloat(random.nextInt());
      assertEquals(wide, Double.parseDouble(NumberText.source(wide)));
      assertEquals(wide, Double.parseDouble(NumberText.exact(wide)));
      assertEquals(narrow, Float.parseFloat(NumberText.source(narrow)));
    }
  }
}
