package dev.plumbline.time;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Epochs;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * An immutable table of how far TAI is ahead of UTC.
 *
 * <p>UTC has had whole leap seconds since 1972. Earlier instants get that year's 10 s, which keeps
 * conversions continuous and reversible but is not what clocks then showed. Instants after {@link
 * #expiry} get the last known value.
 */
public final class LeapSeconds {
  /** The Unix second at which TAI − UTC became 10 s, 11 s and so on, from IERS Bulletin C. */
  private static final long[] STEPS = {
    63_072_000L, // 1972-01-01
    78_796_800L, // 1972-07-01
    94_694_400L, // 1973-01-01
    126_230_400L, // 1974-01-01
    157_766_400L, // 1975-01-01
    189_302_400L, // 1976-01-01
    220_924_800L, // 1977-01-01
    252_460_800L, // 1978-01-01
    283_996_800L, // 1979-01-01
    315_532_800L, // 1980-01-01
    362_793_600L, // 1981-07-01
    394_329_600L, // 1982-07-01
    425_865_600L, // 1983-07-01
    489_024_000L, // 1985-07-01
    567_993_600L, // 1988-01-01
    631_152_000L, // 1990-01-01
    662_688_000L, // 1991-01-01
    709_948_800L, // 1992-07-01
    741_484_800L, // 1993-07-01
    773_020_800L, // 1994-07-01
    820_454_400L, // 1996-01-01
    867_715_200L, // 1997-07-01
    915_148_800L, // 1999-01-01
    1_136_073_600L, // 2006-01-01
    1_230_768_000L, // 2009-01-01
    1_341_100_800L, // 2012-07-01
    1_435_708_800L, // 2015-07-01
    1_483_228_800L, // 2017-01-01
  };

  /** An era is 2²³ s, or 97 days, and 256 of them reach from 1970 to 2038. */
  private static final int ERA_BITS = 23;

  private static final int ERAS = 256;

  private static final LeapSeconds BUILT_IN =
      new LeapSeconds(
          STEPS,
          IntStream.range(10, 10 + STEPS.length).toArray(),
          Instant.ofEpochSecond(1_814_140_800L)); // 2027-06-28

  private static volatile LeapSeconds current = BUILT_IN;

  private final long[] unixStarts;
  private final int[] offsets;
  private final Instant expiry;

  /** For each era of TAI, the row in force at its end, where a search can begin. */
  private final int[] rowsByEra = new int[ERAS];

  LeapSeconds(long[] unixStarts, int[] offsets, Instant expiry) {
    this.unixStarts = unixStarts;
    this.offsets = offsets;
    this.expiry = expiry;
    for (int era = 0; era < ERAS; era++) {
      rowsByEra[era] = rowAtTai(((era + 1L) << ERA_BITS) - 1, offsets.length - 1);
    }
  }

  /** The table that this release ships with. */
  public static LeapSeconds builtIn() {
    return BUILT_IN;
  }

  /** The table of generated adapters, and of every conversion that is not given one. */
  public static LeapSeconds current() {
    return current;
  }

  /** Makes a table the {@link #current} one, at once and for all threads. */
  public static void install(LeapSeconds table) {
    current = Objects.requireNonNull(table, "table");
  }

  /**
   * Reads a leap-seconds.list of the IERS or NIST, of up to 256 KiB, in UTF-8, UTF-16 or a code
   * page that extends ASCII. Its hash is verified if it has one. An expired list is read too.
   *
   * @throws IllegalArgumentException if it is not such a list; the message gives the line
   */
  public static LeapSeconds read(Path file) throws IOException {
    return LeapSecondsList.read(file);
  }

  /** As {@link #read}, from the text of a list. */
  public static LeapSeconds parse(String text) {
    return LeapSecondsList.parse("leap-seconds.list", text);
  }

  /** The instant from which a leap second that this table does not know of may have happened. */
  public Instant expiry() {
    return expiry;
  }

  /** Whether an instant is at or after the {@link #expiry}. */
  public boolean isExpiredAt(Instant instant) {
    return !instant.isBefore(expiry);
  }

  /** TAI − UTC during a second of Unix time. */
  public @Si("s") @Epoch(Epochs.DURATION) int taiMinusUtcAtUnix(
      @Si("s") @Epoch(Epochs.UNIX) long second) {
    // Newest first: a present-day instant takes one comparison.
    int row = offsets.length - 1;
    while (row > 0 && second < unixStarts[row]) {
      row--;
    }
    return offsets[row];
  }

  /**
   * TAI − UTC during a second of TAI. A leap second still has the old value, so in Unix time
   * 23:59:60 reads the same as the 00:00:00 that follows it.
   */
  public @Si("s") @Epoch(Epochs.DURATION) int taiMinusUtcAtTai(
      @Si("s") @Epoch(Epochs.TAI) long second) {
    return offsets[rowAtTai(second)];
  }

  @Override
  public String toString() {
    return "the table of " + (offsets.length - 1) + " leap seconds that expires at " + expiry;
  }

  @SuppressWarnings("plumbline:epoch.mismatch") // Defines Unix to TAI.
  @Si("s")
  @Epoch(Epochs.TAI)
  long taiAtUnix(@Si("s") @Epoch(Epochs.UNIX) long second) {
    return second + taiMinusUtcAtUnix(second);
  }

  UtcTime utcAtTai(@Si("s") @Epoch(Epochs.TAI) long second, @Unit("ns") int nanos) {
    int row = rowAtTai(second);
    @SuppressWarnings("plumbline:epoch.mismatch") // Defines TAI to Unix.
    @Si("s")
    @Epoch(Epochs.UNIX)
    long unix = second - offsets[row];
    // Only in a leap second does the old offset reach the start of the next row.
    return new UtcTime(unix, nanos, row + 1 < offsets.length && unix == unixStarts[row + 1]);
  }

  /** Whether this is the built-in table without some last rows that precede its own expiry. */
  boolean isCutShort() {
    int rows = unixStarts.length;
    return rows < STEPS.length
        && Arrays.equals(unixStarts, 0, rows, STEPS, 0, rows)
        && STEPS[rows] < expiry.getEpochSecond();
  }

  /** Whether a leap second may come just before this second. */
  static boolean startsMonth(@Si("s") @Epoch(Epochs.UNIX) long second) {
    return second % 86_400 == 0 && LocalDate.ofEpochDay(second / 86_400).getDayOfMonth() == 1;
  }

  private int rowAtTai(@Si("s") @Epoch(Epochs.TAI) long second) {
    long era = second >> ERA_BITS;
    return rowAtTai(second, era >= 0 && era < ERAS ? rowsByEra[(int) era] : offsets.length - 1);
  }

  private int rowAtTai(@Si("s") @Epoch(Epochs.TAI) long second, int latest) {
    int row = latest;
    while (row > 0 && second < unixStarts[row] + offsets[row]) {
      row--;
    }
    return row;
  }
}
