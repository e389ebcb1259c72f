package dev.plumbline.geodesy;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads UTM and MGRS text as people type and paste it. */
final class GridText {
  private static final int MAX_LENGTH = 200;

  /** How far rounding a coordinate to a kilometre can take it out of its band, in degrees. */
  private static final double BAND_SLACK = 0.01;

  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  // An easting has six digits or more, so that "630,084" is not taken for two numbers. Nor is
  // "630084,5", with its decimal comma.
  private static final Pattern UTM =
      Pattern.compile(
          "(?:(?:UTM:? ?)?(?:ZONE:? ?)?(\\d{1,2})|UPS)?[ ,;]*(NORTH|SOUTH|[A-Z])[ ,;:]*"
              + "(\\d{6,7}(?:\\.\\d+)?)(?: ?M)?(?: ?E)?(?!,\\d{1,3}$)[ ,;]+(\\d{1,8}(?:\\.\\d+)?)(?: ?M)?(?: ?N)?");

  /** Both coordinates with their labels in front: "E 630084 N 4833439". */
  private static final Pattern LABELS =
      Pattern.compile("E(?:ASTING)?[ :=]*(\\d{6}[\\d.]* ?M?[ ,;]+)N(?:ORTHING)?[ :=]*(?=\\d)");

  private static final Pattern MGRS =
      Pattern.compile(
          "(?:MGRS:? ?)?(\\d{1,2})?[ -]?([A-Z])[ ,;-]*([A-Z]) ?([A-Z])"
              + "(?:[ ,;-]*(\\d+)(?:[ ,;-]+(\\d+))?)?");

  private GridText() {}

  static String zoneName(int zone, Hemisphere hemisphere) {
    return (zone == Utm.UPS ? "UPS" : Integer.toString(zone))
        + (hemisphere == Hemisphere.NORTH ? " north" : " south");
  }

  static Utm parseUtm(String text) {
    String tidy = LABELS.matcher(tidy(text)).replaceFirst(" $1");
    try {
      Matcher parts = match(UTM, tidy, "17 north 630084 4833439");
      int zone = parts.group(1) == null ? Utm.UPS : Integer.parseInt(parts.group(1));
      double easting = Double.parseDouble(parts.group(3));
      double northing = Double.parseDouble(parts.group(4));
      return switch (parts.group(2)) {
        // Band N is in the northern hemisphere, so its two meanings agree.
        case "NORTH", "N" -> new Utm(zone, Hemisphere.NORTH, easting, northing);
        case "SOUTH" -> new Utm(zone, Hemisphere.SOUTH, easting, northing);
        case "S" -> southUnlessBand(zone, easting, northing);
        default -> inBand(zone, parts.group(2).charAt(0), easting, northing);
      };
    } catch (IllegalArgumentException e) {
      throw unreadable(text, "UTM", e);
    }
  }

  static Mgrs parseMgrs(String text) {
    String tidy = tidy(text);
    try {
      Matcher parts = match(MGRS, tidy, "17T PJ 30084 33438");
      String first = Objects.requireNonNullElse(parts.group(5), "");
      String second = Objects.requireNonNullElse(parts.group(6), "");
      String digits = first + second;
      if (second.isEmpty() ? digits.length() % 2 != 0 : first.length() != second.length()) {
        throw new IllegalArgumentException("easting and northing need the same number of digits");
      }
      int zone = parts.group(1) == null ? Utm.UPS : Integer.parseInt(parts.group(1));
      if (parts.group(1) != null && (zone < 1 || zone > 60)) {
        throw new IllegalArgumentException("zone must be 1 to 60, but is " + zone);
      }
      return Mgrs.decode(zone, parts.group(2) + parts.group(3) + parts.group(4), digits);
    } catch (IllegalArgumentException e) {
      throw unreadable(text, "MGRS", e);
    }
  }

  private static Utm southUnlessBand(int zone, double easting, double northing) {
    Utm south = new Utm(zone, Hemisphere.SOUTH, easting, northing);
    if (zone != Utm.UPS
        && fits('S', TransverseMercator.inverse(zone, Hemisphere.NORTH, easting, northing))) {
      throw new IllegalArgumentException(
          "S could be the southern hemisphere or the band from 32 to 40 deg north;"
              + " write \"south\" or \"north\" in its place");
    }
    return south;
  }

  private static Utm inBand(int zone, char band, double easting, double northing) {
    MgrsSquares.checkBand(zone, band);
    Utm utm = new Utm(zone, Zones.hemisphereOf(band), easting, northing);
    boolean fits =
        zone == Utm.UPS
            ? easting == PolarStereographic.POLE
                || MgrsSquares.isWestern(band) == (easting < PolarStereographic.POLE)
            : fits(band, utm.toLatLon());
    if (!fits) {
      throw new IllegalArgumentException("the coordinates are not in band " + band);
    }
    return utm;
  }

  private static boolean fits(char band, LatLon place) {
    double latitude = place.latitudeDegrees();
    return latitude > Zones.southEdge(band) - BAND_SLACK
        && latitude < Zones.northEdge(band) + BAND_SLACK;
  }

  /** Upper case and single plain spaces, without byte-order marks and zero-width characters. */
  private static String tidy(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a grid reference has at most " + MAX_LENGTH + " characters, not " + text.length());
    }
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
    String visible = INVISIBLE.matcher(plain).replaceAll("").replace('–', '-');
    return SPACES.matcher(visible).replaceAll(" ").strip().toUpperCase(Locale.ROOT);
  }

  private static Matcher match(Pattern pattern, String text, String example) {
    Matcher parts = pattern.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("expected text like \"" + example + "\"");
    }
    return parts;
  }

  private static IllegalArgumentException unreadable(
      String text, String system, IllegalArgumentException cause) {
    return new IllegalArgumentException(
        "cannot read \"" + text + "\" as " + system + ": " + cause.getMessage(), cause);
  }
}
