package dev.plumbline.interop.mavlink;

import static dev.plumbline.annotations.Kinds.HEADING;
import static dev.plumbline.annotations.Kinds.HEIGHT_ELLIPSOID;
import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;
import static dev.plumbline.annotations.Kinds.LATITUDE;
import static dev.plumbline.annotations.Kinds.LONGITUDE;
import static dev.plumbline.annotations.WireFormat.MAVLINK;
import static dev.plumbline.annotations.WireType.INT32;
import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT32;
import static dev.plumbline.annotations.WireType.UINT64;
import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.annotations.Wire;
import dev.plumbline.geodesy.Geodetic;
import dev.plumbline.geodesy.Geoid;
import dev.plumbline.geodesy.LatLon;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A receiver's own fix, before fusion. The fields from {@code altEllipsoid} on are extensions, and
 * read as 0 when they were not sent.
 *
 * @param timeUsec unsigned, since 1970 or since boot: see {@link #toInstant}
 * @param fixType 0 no receiver, 1 no fix, 2 2D, 3 3D, 4 DGPS, 5 RTK float, 6 RTK fixed, 7 static, 8
 *     PPP
 * @param lat on WGS84, positive north
 * @param lon on WGS84, positive east
 * @param alt above sea level
 * @param eph the horizontal dilution of precision; NaN if unknown
 * @param epv the vertical dilution of precision; NaN if unknown
 * @param vel the speed over ground; NaN if unknown
 * @param cog the direction of travel; NaN if unknown
 * @param satellitesVisible how many satellites are in view; empty if unknown
 * @param altEllipsoid above the WGS84 ellipsoid
 * @param hAcc the uncertainty of the horizontal position
 * @param vAcc the uncertainty of the height
 * @param velAcc the uncertainty of the speed
 * @param hdgAcc the uncertainty of the heading
 * @param yaw as sent, since it has three special values: see {@link #heading}
 */
@Message(format = MAVLINK, id = 24)
public record GpsRawInt(
    @Wire(type = UINT64) @Unit("us") long timeUsec,
    @Wire(type = UINT8) int fixType,
    @Wire(type = INT32, unit = "degE7") @Si("rad") @Kind(LATITUDE) double lat,
    @Wire(type = INT32, unit = "degE7") @Si("rad") @Kind(LONGITUDE) double lon,
    @Wire(type = INT32, unit = "mm") @Si("m") @Kind(HEIGHT_MSL) double alt,
    @Wire(type = UINT16, unit = "%", unknown = "65535") @Si("1") double eph,
    @Wire(type = UINT16, unit = "%", unknown = "65535") @Si("1") double epv,
    @Wire(type = UINT16, unit = "cm/s", unknown = "65535") @Si("m/s") double vel,
    @Wire(type = UINT16, unit = "0.01 deg", unknown = "65535") @Si("rad") @Kind(HEADING) double cog,
    @Wire(type = UINT8, unknown = "255") OptionalInt satellitesVisible,
    @Wire(type = INT32, unit = "mm", extension = true) @Si("m") @Kind(HEIGHT_ELLIPSOID)
        double altEllipsoid,
    @Wire(type = UINT32, unit = "mm", extension = true) @Si("m") double hAcc,
    @Wire(type = UINT32, unit = "mm", extension = true) @Si("m") double vAcc,
    @Wire(type = UINT32, unit = "mm/s", extension = true) @Si("m/s") double velAcc,
    @Wire(type = UINT32, unit = "degE5", extension = true) @Si("rad") double hdgAcc,
    @Wire(type = UINT16, extension = true) @Unit("0.01 deg") @Kind(HEADING) int yaw) {
  /** September 2001 as Unix time, and 31 years as time since boot. */
  private static final long FIRST_UNIX_USEC = 1_000_000_000_000_000L;

  /** A 3D fix with both of its heights, and all else unknown. */
  public static GpsRawInt of(@Unit("us") long timeUsec, Geodetic position, Geoid geoid) {
    return new GpsRawInt(
        timeUsec,
        3,
        position.latitude(),
        position.longitude(),
        geoid.toSeaLevel(position),
        Double.NaN,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        OptionalInt.empty(),
        position.height(),
        0,
        0,
        0,
        0,
        0);
  }

  /** The time; empty if it is so small that it must count from boot. */
  public Optional<Instant> toInstant() {
    return Long.compareUnsigned(timeUsec, FIRST_UNIX_USEC) < 0
        ? Optional.empty()
        : Optional.of(SystemTime.instant(timeUsec));
  }

  /** The place; empty without a fix. */
  public Optional<LatLon> toLatLon() {
    return fixType < 2 ? Optional.empty() : Optional.of(new LatLon(lat, lon));
  }

  /**
   * The position by {@code altEllipsoid}; empty without a 3D fix, or if that is 0, as when not
   * sent.
   */
  public Optional<Geodetic> toGeodetic() {
    return fixType < 3 || altEllipsoid == 0
        ? Optional.empty()
        : Optional.of(new Geodetic(lat, lon, altEllipsoid));
  }

  /** The position by the height above sea level; empty without a 3D fix. */
  public Optional<Geodetic> toGeodetic(Geoid geoid) {
    return fixType < 3
        ? Optional.empty()
        : Optional.of(geoid.toEllipsoid(new LatLon(lat, lon), alt));
  }

  /**
   * Where the nose points, in [0, 2π). A {@code yaw} of 0 or 65535 gives none, and 36000 is north.
   */
  public Optional<@Si("rad") @Kind(HEADING) Double> heading() {
    return yaw == 0 || yaw == 65535
        ? Optional.empty()
        : Optional.of(Math.toRadians(yaw % 36000 / 100.0));
  }
}
