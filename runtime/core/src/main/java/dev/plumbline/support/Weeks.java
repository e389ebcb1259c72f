package dev.plumbline.support;

/**
 * Joins a GPS week and a time of week into one count of ticks, and splits such a count. For
 * generated code only. {@code perWeek} is a week in the unit of the value beside it, and {@code
 * field} is what an exception calls the value.
 */
@SuppressWarnings("plumbline") // The generator has worked out the units.
public final class Weeks {
  private Weeks() {}

  /** The time of week, if it is at least 0 and less than a week. */
  public static long within(long time, long perWeek, String field) {
    if (time < 0 || time >= perWeek) {
      throw outside(time, perWeek, field);
    }
    return time;
  }

  /** The time of week, if it is at least 0 and less than a week. */
  public static double within(double time, long perWeek, String field) {
    if (!(time >= 0 && time < (double) perWeek)) {
      throw outside(time, perWeek, field);
    }
    return time;
  }

  private static ArithmeticException outside(Object time, long perWeek, String field) {
    return new ArithmeticException(
        field
            + ": a time of week must be at least 0 and less than "
            + perWeek
            + ", but is "
            + time);
  }

  /** The ticks since GPS time began. */
  public static long join(long week, long ticks, long perWeek, String field) {
    if (week < 0 || Exact.overflows(week, perWeek, ticks)) {
      throw new ArithmeticException(field + ": the GPS week " + week + " is out of range");
    }
    return week * perWeek + ticks;
  }

  /** The week that a count of ticks lies in. */
  public static long week(long ticks, long perWeek, String field) {
    if (ticks < 0) {
      throw new ArithmeticException(field + ": there is no GPS week before 1980-01-06");
    }
    return ticks / perWeek;
  }

  /**
   * The count, or the start of the next week if its time of week has been rounded up to that.
   *
   * @param rounded the time of week as it would be stored
   * @param whole a week in the unit of that
   */
  public static long carried(long ticks, long perWeek, double rounded, long whole, String field) {
    return rounded < (double) whole ? ticks : join(ticks / perWeek + 1, 0, perWeek, field);
  }
}
