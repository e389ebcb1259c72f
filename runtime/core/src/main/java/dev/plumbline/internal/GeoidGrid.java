package dev.plumbline.internal;

import static dev.plumbline.annotations.Kinds.LATITUDE;
import static dev.plumbline.annotations.Kinds.LONGITUDE;

import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;

/** Interpolates a geoid bilinearly between nodes evenly spaced in latitude and longitude. */
public final class GeoidGrid {
  /** A place this many steps from a grid line is on it: headers round their steps. */
  private static final double ON_LINE = 1e-7;

  private final String name;
  private final double south;
  private final double west;
  private final double rowStep;
  private final double columnStep;
  private final int rows;
  private final int columns;
  private final float[] nodes;

  /** Keeps {@code nodes}, which run row by row from the south-west. NaN means no data. */
  public GeoidGrid(
      String name,
      @Unit("deg") @Kind(LATITUDE) double south,
      @Unit("deg") @Kind(LONGITUDE) double west,
      @Unit("deg") double rowStep,
      @Unit("deg") double columnStep,
      int columns,
      @Si("m") float[] nodes) {
    this.name = name;
    this.south = south;
    this.west = west;
    this.rowStep = rowStep;
    this.columnStep = columnStep;
    this.rows = nodes.length / columns;
    this.columns = columns;
    this.nodes = nodes;
  }

  /** Throws {@link IllegalArgumentException} if the grid does not cover the place. */
  public @Si("m") double separation(
      @Unit("deg") @Kind(LATITUDE) double latitude,
      @Unit("deg") @Kind(LONGITUDE) double longitude) {
    double y = snap((latitude - south) / rowStep);
    double x = (longitude - west) / columnStep;
    double turn = 360 / columnStep;
    x = snap(x - turn * Math.floor((x + ON_LINE) / turn));
    // If the columns go all the way round, one more cell joins the last to the first.
    boolean closed = turn < columns + 0.01;
    if (!(y >= 0 && y <= rows - 1 && (closed || x <= columns - 1))) {
      String extent = "latitude " + south + " to " + (south + (rows - 1) * rowStep);
      extent += " and longitude " + west + " to " + (west + (columns - 1) * columnStep);
      throw refusal(latitude, longitude, "it spans " + extent);
    }
    int row = (int) y;
    double value = alongRow(row, x);
    if (y > row) {
      value += (y - row) * (alongRow(row + 1, x) - value);
    }
    if (Double.isNaN(value)) {
      throw refusal(latitude, longitude, "it has no data there");
    }
    return value;
  }

  /** Reads only nodes that have weight, so a missing neighbour does not affect a grid line. */
  private double alongRow(int row, double x) {
    int column = (int) x;
    double value = nodes[row * columns + column % columns];
    return x > column
        ? value + (x - column) * (nodes[row * columns + (column + 1) % columns] - value)
        : value;
  }

  private static double snap(double steps) {
    double line = Math.rint(steps);
    return Math.abs(steps - line) <= 2 * ON_LINE ? line : steps;
  }

  private IllegalArgumentException refusal(double latitude, double longitude, String why) {
    String where = latitude + ", longitude " + longitude;
    return new IllegalArgumentException(
        name + " does not cover latitude " + where + " deg: " + why);
  }

  @Override
  public String toString() {
    return name;
  }
}
