package dev.plumbline.time;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.support.Leaps;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeapSecondsListTest {
  /** 2030-01-01 in NTP and in Unix seconds. */
  private static final String FUTURE_ROW = "4102444800 ";

  private static final long FUTURE = 1_893_456_000L;

  private final String published;
  private final String unsigned;

  LeapSecondsListTest() throws IOException {
    published = Files.readString(Path.of("src/test/resources/leap-seconds.list"));
    unsigned = published.substring(0, published.indexOf("#h"));
  }

  @Test
  void thePublishedListAgreesWithTheBuiltInTable() {
    LeapSeconds table = LeapSeconds.parse(published);
    for (long noon = 43_200; noon < FUTURE; noon += 86_400) {
      assertThat(table.taiMinusUtcAtUnix(noon))
          .isEqualTo(LeapSeconds.builtIn().taiMinusUtcAtUnix(noon));
    }
    assertThat(table.isExpiredAt(Instant.parse("2026-06-27T23:59:59Z"))).isFalse();
    assertThat(table.isExpiredAt(Instant.parse("2026-06-28T00:00:00Z"))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true",
    "UTF-16LE, false", "UTF-16BE, false", "windows-1252, false"
  })
  void readsAListAsEditorsSaveIt(String charset, boolean mark, @TempDir Path folder)
      throws IOException {
    String text = "# Échelle\n\n" + published.replace("\t", " \u00A0").replace("\n", " \r\n");
    Path file = folder.resolve("list");
    Files.writeString(file, (mark ? "\uFEFF" : "") + text, Charset.forName(charset));
    assertThat(LeapSeconds.read(file).taiMinusUtcAtUnix(FUTURE)).isEqualTo(37);
  }

  @ParameterizedTest
  @CsvSource({
    "2272060800, 2272060801, line 4: the first row must be that of 1972",
    "2287785600, 2287785601, line 5: 1972-07-01T00:00:01Z is not the start of a month",
    "2303683200, 2287785600, line 6: 1972-07-01T00:00:00Z is not later",
    "'3692217600      37', 3692217600 39, line 31: TAI-UTC goes from 36 to 39",
    "3692217600, 3.69E+09, line 31: expected NTP seconds",
    "3991593600, 4023129600, line 32: the hash does not match",
    "'#$', '#@', line 3: a second #@ line",
    "'#@', '#', no expiry line"
  })
  void namesTheLineOfAMistake(String right, String wrong, String message) {
    assertThat(refusal(published.replace(right, wrong))).contains(message);
  }

  @Test
  void refusesWhatIsEmptyCutShortOrHuge(@TempDir Path folder) throws IOException {
    assertThat(refusal("")).contains("no rows");
    assertThat(refusal(published.substring(0, published.indexOf("3692217600"))))
        .contains("cut short");
    Path huge = Files.writeString(folder.resolve("huge"), published + "#".repeat(1 << 18));
    assertThat(assertThrows(IllegalArgumentException.class, () -> LeapSeconds.read(huge)))
        .hasMessageThat()
        .startsWith(huge + ": over 256 KiB");
  }

  @Test
  void anInstalledTableReachesConversionsAndAdapters() {
    UtcTime leap = UtcTime.parse("2029-12-31T23:59:60Z");
    assertThrows(IllegalArgumentException.class, leap::toTai);
    LeapSeconds.install(LeapSeconds.parse(unsigned + FUTURE_ROW + 38));
    try {
      assertThat(leap.toTai()).isEqualTo(new TaiTime(FUTURE + 37, 0));
      assertThat(Leaps.atUnix(FUTURE, 1, 1, 0)).isEqualTo(38);
    } finally {
      LeapSeconds.install(LeapSeconds.builtIn());
    }
  }

  @Test
  void aNegativeLeapSecondRemovesTheLastSecondOfTheMonth() {
    LeapSeconds table = LeapSeconds.parse(unsigned + FUTURE_ROW + 36);
    assertThat(new TaiTime(FUTURE + 35, 0).toUtc(table).toString())
        .isEqualTo("2029-12-31T23:59:58Z");
    assertThat(new TaiTime(FUTURE + 36, 0).toUtc(table).toString())
        .isEqualTo("2030-01-01T00:00:00Z");
    UtcTime missing = UtcTime.parse("2029-12-31T23:59:59Z");
    assertThrows(IllegalArgumentException.class, () -> missing.toTai(table));
  }

  private static String refusal(String text) {
    return String.valueOf(
        assertThrows(IllegalArgumentException.class, () -> LeapSeconds.parse(text)).getMessage());
  }
}
