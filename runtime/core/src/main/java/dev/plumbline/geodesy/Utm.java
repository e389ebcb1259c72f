package dev.plumbline.geodesy;

import static dev.plumbline.annotations.Frames.W_UTM;
import static dev.plumbline.annotations.Kinds.EAST;
import static dev.plumbline.annotations.Kinds.NORTH;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Si;
import java.util.Locale;
import java.util.Objects;

/**
 * A place on the UTM grid or, in zone {@link #UPS}, on the polar grid that completes it. The grid
 * is not a tangent plane: its north is off by the {@link #convergence}, and its metres by the
 * {@link #scale}.
 *
 * <p>Coordinates may overlap the next zone. UTM takes eastings from 0 to 1000 km, and northings
 * from 0 to 9600 km in the north and from 900 to 10 000 km in the south. UPS takes both from 1200
 * to 2800 km in the north and from 700 to 3300 km in the south.
 *
 * @param zone 1 to 60, or {@link #UPS}
 * @param hemisphere the side of the equator, which is not a latitude band
 * @param easting 500 km on the zone's central meridian; 2000 km at a pole
 * @param northing at the equator, 0 in the north and 10 000 km in the south; 2000 km at a pole
 */
public record Utm(
    int zone,
    Hemisphere hemisphere,
    @Si("m") @Frame(W_UTM) @Kind(EAST) double easting,
    @Si("m") @Frame(W_UTM) @Kind(NORTH) double northing) {

  /** The zone of both polar caps: from 84°N, and beyond 80°S. */
  public static final int UPS = 0;

  /** Refuses a zone that does not exist, and coordinates off its grid. */
  public Utm {
    Zones.check(zone);
    Objects.requireNonNull(hemisphere, "hemisphere");
    if (!isOnGrid(zone, hemisphere, easting, northing)) {
      String where = "easting " + easting + " and northing " + northing;
      throw new IllegalArgumentException(
          where + " m are off the grid of " + GridText.zoneName(zone, hemisphere));
    }
  }

  /**
   * A place in its own zone, with the exceptions for Norway and Svalbard. A boundary belongs to the
   * zone east or north of it, and longitude 180° to zone 1.
   */
  public static Utm of(LatLon place) {
    return of(place, Zones.zoneOf(place));
  }

  /**
   * A place in a given zone, to keep one grid while crossing a boundary.
   *
   * @throws IllegalArgumentException if the place is off that zone's grid
   */
  public static Utm of(LatLon place, int zone) {
    Zones.check(zone);
    Hemisphere hemisphere = place.latitude() < 0 ? Hemisphere.SOUTH : Hemisphere.NORTH;
    return zone == UPS
        ? PolarStereographic.forward(place, hemisphere)
        : TransverseMercator.forward(place, zone, hemisphere);
  }

  /**
   * Reads a zone, a hemisphere or band, an easting and a northing: {@code 17 north 630084 4833439},
   * {@code 17T 630084mE 4833439mN} or {@code UPS south 2000000 2958243}. Case and spacing are free.
   *
   * <p>{@code S} is both the southern hemisphere and the band from 32°N to 40°N. It is the
   * hemisphere when the northing rules out the band. Otherwise the text is refused, and needs
   * {@code north} or {@code south} instead.
   */
  public static Utm parse(String text) {
    return GridText.parseUtm(text);
  }

  /** {@link #convergence} at a place on a zone's grid. At a pole it follows the given longitude. */
  public static @Si("rad") double convergenceAt(LatLon place, int zone) {
    return of(place, zone).distortion(place).convergence();
  }

  /** The same place by latitude and longitude. At a pole the longitude is 0. */
  public LatLon toLatLon() {
    return zone == UPS
        ? PolarStereographic.inverse(hemisphere, easting, northing)
        : TransverseMercator.inverse(zone, hemisphere, easting, northing);
  }

  /**
   * The bearing of grid north, clockwise from true north. A grid bearing is the true heading minus
   * this.
   */
  public @Si("rad") double convergence() {
    return distortion(toLatLon()).convergence();
  }

  /** A short distance on the grid, divided by the same distance on the ellipsoid. */
  public @Si("1") double scale() {
    return distortion(toLatLon()).scale();
  }

  /** Text such as {@code 17 north 630084.3 4833438.5}, rounded to 0 to 9 decimals of a metre. */
  public String format(int decimals) {
    if (decimals < 0 || decimals > 9) {
      throw new IllegalArgumentException("decimals must be 0 to 9, but is " + decimals);
    }
    String number = " %0" + (decimals == 0 ? 6 : 7 + decimals) + "." + decimals + "f";
    return GridText.zoneName(zone, hemisphere)
        + String.format(Locale.ROOT, number + number, easting + 0.0, northing + 0.0);
  }

  /** The text to the millimetre, which {@link #parse} reads. */
  @Override
  public String toString() {
    return format(3);
  }

  /** What a projection gives: if it is off the grid, the fault is the place's. */
  static Utm projected(
      LatLon place, int zone, Hemisphere hemisphere, double easting, double northing) {
    if (!isOnGrid(zone, hemisphere, easting, northing)) {
      throw Zones.tooFar(place, zone);
    }
    return new Utm(zone, hemisphere, easting, northing);
  }

  private static boolean isOnGrid(
      int zone, Hemisphere hemisphere, double easting, double northing) {
    boolean north = hemisphere == Hemisphere.NORTH;
    if (zone == UPS) {
      double reach = north ? 800e3 : 1300e3;
      return Math.abs(easting - PolarStereographic.POLE) <= reach
          && Math.abs(northing - PolarStereographic.POLE) <= reach;
    }
    return easting >= 0
        && easting <= 1000e3
        && (north
            ? northing >= 0 && northing <= 9600e3
            : northing >= 900e3 && northing <= 10_000e3);
  }

  private Distortion distortion(LatLon place) {
    return zone == UPS
        ? PolarStereographic.distortion(place, hemisphere)
        : TransverseMercator.distortion(place, zone);
  }
}
