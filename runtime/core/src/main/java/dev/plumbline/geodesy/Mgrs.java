package dev.plumbline.geodesy;

import dev.plumbline.annotations.Si;
import org.jspecify.annotations.Nullable;

/**
 * A cell of the Military Grid Reference System, such as {@code 17TPJ3008433438}: a zone, a band, a
 * 100 km square, and as many digits of easting as of northing. A place is truncated to the cell
 * that holds it, and a cell converts back to its centre.
 */
public final class Mgrs {
  private static final int MAX_DIGITS = 11;

  /** The size of a cell with the most digits, a micrometre, divides every other. */
  private static final double STEPS_PER_METRE = 1e6;

  private static final long STEPS_PER_SQUARE = 100_000_000_000L;

  private final String letters;
  private final String figures;

  /** The south-west corner of the 100 km square. */
  private final Utm square;

  private Mgrs(Utm square, String letters, String figures) {
    this.square = square;
    this.letters = letters;
    this.figures = figures;
  }

  /** The one-metre cell that holds a place. */
  public static Mgrs of(LatLon place) {
    return of(place, 5);
  }

  /**
   * The cell that holds a place.
   *
   * @param digits for each axis, from 0 (100 km) through 5 (1 m) to 11 (1 µm)
   */
  public static Mgrs of(LatLon place, int digits) {
    return containing(place, Utm.of(place), digits);
  }

  /**
   * The cell that holds grid coordinates, with {@code digits} for each axis. Unless they overlap
   * another zone, their digits carry over as they are.
   */
  public static Mgrs of(Utm utm, int digits) {
    LatLon place = utm.toLatLon();
    Utm own = Utm.of(place);
    boolean sameGrid = own.zone() == utm.zone() && own.hemisphere() == utm.hemisphere();
    return containing(place, sameGrid ? utm : own, digits);
  }

  private static Mgrs containing(LatLon place, Utm utm, int digits) {
    checkDigits(digits);
    long east = steps(utm.easting());
    // Just south of the equator a northing can round up to 10 000 km, the start of the next row.
    long north = Math.min(steps(utm.northing()), 100 * STEPS_PER_SQUARE - 1);
    int column = (int) (east / STEPS_PER_SQUARE);
    int row = (int) (north / STEPS_PER_SQUARE);
    return new Mgrs(
        MgrsSquares.corner(utm.zone(), utm.hemisphere(), column, row),
        MgrsSquares.letters(utm.zone(), place, column, row),
        figures(east, digits) + figures(north, digits));
  }

  /**
   * Reads a reference, with or without spaces and the zone's leading zero, in either case.
   *
   * @throws IllegalArgumentException if it is malformed, or no part of its square is in its zone
   *     and band
   */
  public static Mgrs parse(String text) {
    return GridText.parseMgrs(text);
  }

  static Mgrs decode(int zone, String letters, String figures) {
    checkDigits(figures.length() / 2);
    return new Mgrs(MgrsSquares.find(zone, letters), letters, figures);
  }

  /** How many digits each axis has. */
  public int digits() {
    return figures.length() / 2;
  }

  /** The side of the cell, on the grid. */
  public @Si("m") double cellSize() {
    return MgrsSquares.SIDE / Math.pow(10, digits());
  }

  /** The centre of the cell. If a boundary cuts the cell, this may lie beyond it. */
  public Utm toUtm() {
    return new Utm(
        square.zone(),
        square.hemisphere(),
        square.easting() + toCentre(eastFigures()),
        square.northing() + toCentre(northFigures()));
  }

  /** The centre of the cell, by latitude and longitude. */
  public LatLon toLatLon() {
    return toUtm().toLatLon();
  }

  /** The reference with spaces, for people to read: {@code 17T PJ 30084 33438}. */
  public String format() {
    String name = zoneFigures() + letters.charAt(0) + " " + letters.substring(1);
    return figures.isEmpty() ? name : name + " " + eastFigures() + " " + northFigures();
  }

  /** The reference without spaces, its zone padded to two digits. */
  @Override
  public String toString() {
    return zoneFigures() + letters + figures;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mgrs cell && toString().equals(cell.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  private String zoneFigures() {
    int zone = square.zone();
    return zone == Utm.UPS ? "" : (zone < 10 ? "0" : "") + zone;
  }

  private String eastFigures() {
    return figures.substring(0, digits());
  }

  private String northFigures() {
    return figures.substring(digits());
  }

  private double toCentre(String axisFigures) {
    return (Long.parseLong("0" + axisFigures) + 0.5) * cellSize();
  }

  private static long steps(double metres) {
    return (long) (metres * STEPS_PER_METRE);
  }

  private static String figures(long steps, int digits) {
    // The leading 1 keeps the zeros that follow it.
    return Long.toString(STEPS_PER_SQUARE + steps % STEPS_PER_SQUARE).substring(1, 1 + digits);
  }

  private static void checkDigits(int digits) {
    if (digits < 0 || digits > MAX_DIGITS) {
      throw new IllegalArgumentException(
          "digits for each axis must be 0 to " + MAX_DIGITS + ", but is " + digits);
    }
  }
}
