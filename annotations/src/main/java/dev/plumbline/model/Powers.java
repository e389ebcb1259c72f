package dev.plumbline.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A product of named symbols with exponents, such as m¹·s⁻². It serves for dimensions, whose
 * symbols are SI base units, <code>{user}</code> units and {@code $} variables, and for a unit as
 * its author spelt it. Symbols keep their order of appearance, which equality ignores.
 */
public final class Powers {
  public static final Powers ONE = new Powers(new String[0], new double[0]);

  /** Exponents snap to multiples of 1/720720, so that three cube roots make exactly 1. */
  private static final double GRID = 720_720;

  private final String[] symbols;
  private final double[] exponents;

  private Powers(String[] symbols, double[] exponents) {
    this.symbols = symbols;
    this.exponents = exponents;
  }

  public static Powers of(String symbol) {
    return new Powers(new String[] {symbol}, new double[] {1});
  }

  /** An exponent with its rounding error removed, and never negative zero. */
  public static double snap(double exponent) {
    return Math.rint(exponent * GRID) / GRID + 0.0;
  }

  public List<String> symbols() {
    return List.of(symbols);
  }

  public double exponent(String symbol) {
    int index = indexOf(symbols, symbols.length, symbol);
    return index < 0 ? 0 : exponents[index];
  }

  public boolean isOne() {
    return symbols.length == 0;
  }

  /** Whether this is just the given symbol, to the first power. */
  public boolean is(String symbol) {
    return symbols.length == 1 && exponents[0] == 1 && symbols[0].equals(symbol);
  }

  /** Whether a symbol starts with the given mark, such as {@code $}. */
  public boolean hasSymbolStarting(char mark) {
    for (String symbol : symbols) {
      if (symbol.charAt(0) == mark) {
        return true;
      }
    }
    return false;
  }

  /** This times {@code other} to the given power. */
  public Powers times(Powers other, double power) {
    if (other.isOne()) {
      return this;
    }
    String[] names = Arrays.copyOf(symbols, symbols.length + other.symbols.length);
    double[] sums = Arrays.copyOf(exponents, names.length);
    int count = symbols.length;
    for (int i = 0; i < other.symbols.length; i++) {
      int index = indexOf(names, count, other.symbols[i]);
      if (index < 0) {
        index = count++;
        names[index] = other.symbols[i];
      }
      sums[index] = snap(sums[index] + other.exponents[i] * power);
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (sums[i] != 0) {
        names[kept] = names[i];
        sums[kept++] = sums[i];
      }
    }
    return new Powers(Arrays.copyOf(names, kept), Arrays.copyOf(sums, kept));
  }

  public Powers pow(double power) {
    return ONE.times(this, power);
  }

  /** This with one symbol left out. */
  public Powers without(String symbol) {
    return times(of(symbol), -exponent(symbol));
  }

  private static int indexOf(String[] names, int count, String symbol) {
    for (int i = 0; i < count; i++) {
      if (names[i].equals(symbol)) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Powers that) || symbols.length != that.symbols.length) {
      return false;
    }
    for (int i = 0; i < symbols.length; i++) {
      if (that.exponent(symbols[i]) != exponents[i]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int i = 0; i < symbols.length; i++) {
      hash += symbols[i].hashCode() ^ Double.hashCode(exponents[i]);
    }
    return hash;
  }

  /** The product as unit text: {@code kg*m/s^2}, {@code 1/(m*s)}. */
  @Override
  public String toString() {
    String above = side(1);
    String below = side(-1);
    String top = above.isEmpty() ? "1" : above;
    if (below.isEmpty()) {
      return top;
    }
    return top + "/" + (below.indexOf('*') < 0 ? below : "(" + below + ")");
  }

  private String side(int sign) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < symbols.length; i++) {
      double exponent = exponents[i] * sign;
      if (exponent > 0) {
        text.append(text.length() == 0 ? "" : "*").append(symbols[i]);
        if (exponent != 1) {
          BigDecimal rounded = new BigDecimal(exponent, MathContext.DECIMAL32);
          text.append('^').append(rounded.stripTrailingZeros().toPlainString());
        }
      }
    }
    return text.toString();
  }
}
