package dev.plumbline.checker.internal.sources.names;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The words that name units, and the context that each needs before it is taken for one. */
final class Vocabulary {
  /** How sure a word is to mean its unit. */
  enum Confidence {
    /** Even as a whole name: {@code meters}. */
    ALONE,
    /** After another word: {@code timeUs}, but not {@code us}. */
    SUFFIX,
    /** After a word for what it measures: {@code range_m}, but not {@code matrixM}. */
    MEASURED,
    /** Only beside {@code Per} or {@code To}: {@code degPerMin}, but not {@code speedMin}. */
    RATIO
  }

  /** A unit that some words of a name spell, from the index {@code start} on. */
  record UnitWord(String unit, Confidence confidence, int start) {}

  /** A unit, then its words by {@link Confidence}. A plus sign joins the words of a phrase. */
  private static final String TABLE =
      """
      m    | meters metres | mtrs | m meter metre |
      mm   | millimeters millimetres milli+meters | mm | millimeter millimetre |
      cm   | centimeters centimetres centi+meters | cm | CM centimeter centimetre |
      km   | kilometers kilometres kilo+meters km | | kilometer kilometre |
      um   | micrometers micrometres microns | | um | micron
      in   | inches | | inch | in
      ft   | feet | ft | | foot
      yd   | yards | | yd | yard
      mi   | miles | | mi | mile
      nmi  | nautical+miles | nmi | | nautical+mile
      s    | seconds secs | sec | s | second
      ms   | milliseconds millis milli+seconds milli+secs millisecs msec msecs ms | millisec milli+sec | millisecond milli+second milli |
      us   | microseconds micros micro+seconds micro+secs usec usecs | us microsec micro+sec u+sec | US microsecond micro+second | micro
      ns   | nanoseconds nanos nano+seconds nano+secs nsec | ns nanosec nano+sec | NS n+sec nanosecond nano+second nano |
      min  | minutes | | mins | min minute
      h    | hours | hrs | | h hr hour
      d    | days | | | day
      week | weeks | | | week
      deg  | degrees degs deg | | degree |
      rad  | radians rads | rad | radian |
      mrad | milliradians milli+radians | mrad | |
      rev  | rotations revolutions | revs rots | | rev rot rotation revolution
      arcsec | arcseconds arc+seconds arcsec arc+sec arc+secs | | | arcsecond arc+second
      arcmin | arcminutes arc+minutes arcmin | | | arcminute arc+minute
      m/s  | mps | | |
      km/h | kph kmh kmph | | |
      mph  | mph | | |
      kn   | | kts | knots | knot
      deg/s | | dps | |
      rpm  | rpm rpms | | |
      Hz   | hertz | hz | |
      kHz  | kilohertz | khz | |
      MHz  | megahertz | mhz | |
      GHz  | gigahertz | ghz | |
      kg   | kilograms | kg kgs | | kilogram
      g    | grams | | | gram
      N    | newtons | | | newton
      N*m  | newton+meters newton+metres | | | newton+meter
      V    | volts | | | volt
      mV   | millivolts milli+volts | | | millivolt
      A    | amps amperes | | | amp ampere
      mA   | milliamps milli+amps | | | milliamp
      W    | watts | | | watt
      J    | joules | | | joule
      ohm  | ohms | | | ohm
      Pa   | pascals | | pa | pascal
      hPa  | hectopascals | hpa | |
      kPa  | kilopascals | kpa | |
      psi  | | | psi |
      degC | celsius celcius deg+c degrees+c deg+celsius degrees+celsius | | |
      degF | fahrenheit deg+f degrees+f deg+fahrenheit degrees+fahrenheit | | |
      K    | kelvin kelvins deg+k degrees+kelvin | | |
      """;

  private static final Map<String, UnitWord> WORDS = read();

  private Vocabulary() {}

  private static Map<String, UnitWord> read() {
    Map<String, UnitWord> words = new HashMap<>();
    for (String line : TABLE.lines().toList()) {
      String[] cells = line.split("\\|", -1);
      int column = 1;
      for (Confidence confidence : Confidence.values()) {
        for (String word : Words.set(cells[column++])) {
          words.put(word, new UnitWord(cells[0].strip(), confidence, 0));
        }
      }
    }
    words.remove("");
    return words;
  }

  /** The unit that the last one or two words spell. */
  static @Nullable UnitWord atEnd(List<String> words) {
    for (int start = Math.max(0, words.size() - 2); start < words.size(); start++) {
      UnitWord found = WORDS.get(String.join("+", words.subList(start, words.size())));
      if (found != null) {
        return new UnitWord(found.unit, found.confidence, start);
      }
    }
    return null;
  }

  /** Whether a word is a unit by itself, or after any other word. */
  static boolean isClearUnit(String word) {
    UnitWord found = WORDS.get(word);
    return found != null && found.confidence.compareTo(Confidence.SUFFIX) <= 0;
  }

  /** Whether a word can name a unit in any context. */
  static boolean isUnit(String word) {
    return WORDS.containsKey(word);
  }
}
