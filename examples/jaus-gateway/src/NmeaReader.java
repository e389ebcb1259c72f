package gateway;

import static dev.plumbline.annotations.Epochs.DURATION;
import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;
import static dev.plumbline.annotations.Kinds.LATITUDE;
import static dev.plumbline.annotations.Kinds.LONGITUDE;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.geodesy.LatLon;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.marineapi.nmea.parser.DataNotAvailableException;
import net.sf.marineapi.nmea.parser.SentenceFactory;
import net.sf.marineapi.nmea.sentence.Checksum;
import net.sf.marineapi.nmea.sentence.GGASentence;
import net.sf.marineapi.nmea.sentence.PositionSentence;
import net.sf.marineapi.nmea.sentence.RMCSentence;
import net.sf.marineapi.nmea.sentence.Sentence;
import net.sf.marineapi.nmea.util.DataStatus;
import net.sf.marineapi.nmea.util.Date;
import net.sf.marineapi.nmea.util.GpsFixQuality;
import net.sf.marineapi.nmea.util.Time;
import net.sf.marineapi.nmea.util.Units;

/**
 * Joins the GGA and RMC sentences of each time of day into one fix: GGA has the elevation, and RMC
 * the date. RMC's course is where the antenna moves, not where the nose points, so it is not used.
 */
final class NmeaReader {
  /** The parser takes a sentence without a checksum, and so would take one that was cut short. */
  private static final Pattern SENTENCE = Pattern.compile("([$!][^*$!]+)\\*(\\p{XDigit}{2})");

  private static final Pattern WANTED = Pattern.compile("\\$[A-OQ-Z][A-Z](GGA|RMC),");

  /** The parser would carry 60 minutes or more into the degrees. */
  private static final Pattern EXCESS_MINUTES =
      Pattern.compile(",\\d*[6-9]\\d(\\.\\d*)?,[NS],\\d|,[NS],\\d*[6-9]\\d(\\.\\d*)?,[EW],");

  private final Log log;

  /** The fix being joined, and its time of day. */
  private Optional<Fix> pending = Optional.empty();

  private LocalTime pendingTime = LocalTime.MIDNIGHT;
  private Optional<Instant> lastInstant = Optional.empty();

  NmeaReader(Log log) {
    this.log = log;
  }

  void read(byte[] bytes) {
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[0] ^ bytes[1]) == 1;
    String text = new String(bytes, wide ? UTF_16 : UTF_8).replace("\uFEFF", "");
    int number = 0;
    for (String line : (Iterable<String>) text.lines().map(String::strip)::iterator) {
      number++;
      try {
        if (!line.isEmpty() && !line.startsWith("#")) {
          readLine(line);
        }
      } catch (DataNotAvailableException | IndexOutOfBoundsException e) {
        log.countBad("line " + number, "a field that the fix needs is missing or unreadable");
      } catch (IllegalArgumentException | IllegalStateException | DateTimeException e) {
        log.countBad("line " + number, e.getMessage());
      }
    }
    pending.ifPresent(log::add);
  }

  private void readLine(String line) {
    Matcher parts = SENTENCE.matcher(line);
    if (!parts.matches()) {
      throw new IllegalArgumentException("not one sentence with a checksum");
    }
    String body = parts.group(1);
    String sum = Checksum.calculate(body);
    if (!sum.equalsIgnoreCase(parts.group(2))) {
      throw new IllegalArgumentException(
          "the checksum is " + parts.group(2) + ", but the text gives " + sum);
    }
    if (!WANTED.matcher(body).lookingAt()) {
      log.countOther();
      return;
    }
    if (EXCESS_MINUTES.matcher(body).find()) {
      throw new IllegalArgumentException("a coordinate has 60 minutes or more");
    }
    // The parser knows only some talkers, and the talker makes no difference here.
    Sentence sentence = SentenceFactory.getInstance().createParser("$GP" + body.substring(3));
    if (sentence instanceof GGASentence gga && gga.getFixQuality() != GpsFixQuality.INVALID) {
      LocalTime time = timeOfDay(gga.getTime());
      Optional<Instant> instant = lastInstant.map(last -> nearest(time, last));
      join(time, new Fix(place(gga), Optional.of(elevation(gga)), Optional.empty(), instant));
    } else if (sentence instanceof RMCSentence rmc && rmc.getStatus() == DataStatus.ACTIVE) {
      LocalTime time = timeOfDay(rmc.getTime());
      Date date = rmc.getDate();
      LocalDate day = LocalDate.of(date.getYear(), date.getMonth(), date.getDay());
      Instant instant = day.atTime(time).toInstant(ZoneOffset.UTC);
      join(time, new Fix(place(rmc), Optional.empty(), Optional.empty(), Optional.of(instant)));
    } else {
      log.countWithoutFix();
    }
  }

  private void join(LocalTime time, Fix part) {
    Fix fix = part.checked();
    if (pending.isPresent() && time.equals(pendingTime)) {
      fix = part.elevation().isPresent() ? part : pending.get().at(part.time());
    } else {
      pending.ifPresent(log::add);
    }
    pending = Optional.of(fix);
    pendingTime = time;
    lastInstant = fix.time();
    log.countUsed();
  }

  // The parser has no tags, so its numbers get theirs here, as they come in.

  private static LatLon place(PositionSentence sentence) {
    @Unit("deg")
    @Kind(LATITUDE)
    double latitude = sentence.getPosition().getLatitude();
    @Unit("deg")
    @Kind(LONGITUDE)
    double longitude = sentence.getPosition().getLongitude();
    return LatLon.ofDegrees(latitude, longitude);
  }

  private static @Si("m") @Kind(HEIGHT_MSL) double elevation(GGASentence gga) {
    if (gga.getAltitudeUnits() == Units.FEET) {
      @Unit("ft")
      @Kind(HEIGHT_MSL)
      double feet = gga.getAltitude();
      return feet * 0.3048;
    }
    return gga.getAltitude();
  }

  private static LocalTime timeOfDay(Time time) {
    @Unit("ms")
    @Epoch(DURATION)
    long sinceMidnight = time.getMilliseconds();
    return LocalTime.MIDNIGHT.plus(Duration.ofMillis(sinceMidnight));
  }

  /** The instant with this time of day that is nearest to another, even across midnight. */
  private static Instant nearest(LocalTime time, Instant near) {
    Instant earliest = near.minus(Duration.ofHours(12));
    Instant instant = earliest.atOffset(ZoneOffset.UTC).with(time).toInstant();
    return instant.isBefore(earliest) ? instant.plus(Duration.ofDays(1)) : instant;
  }
}
