package dev.plumbline.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Advice for an unknown unit symbol: the nearest spelling that the table knows. */
final class UnitSpelling {
  /** Common abbreviations for which the nearest spelling would be the wrong suggestion. */
  private static final Map<String, String> ABBREVIATIONS =
      Map.ofEntries(
          Map.entry("sec", "s"),
          Map.entry("msec", "ms"),
          Map.entry("usec", "us"),
          Map.entry("nsec", "ns"),
          Map.entry("milli", "ms"),
          Map.entry("hr", "h"),
          Map.entry("mtr", "m"),
          Map.entry("mp", "m/s"),
          Map.entry("fp", "ft/s"),
          Map.entry("dp", "deg/s"),
          Map.entry("rp", "rev/s"),
          Map.entry("kph", "km/h"),
          Map.entry("kmh", "km/h"),
          Map.entry("kt", "kn"),
          Map.entry("Nm", "N m"),
          Map.entry("NM", "nmi"),
          Map.entry("G", "g0"),
          Map.entry("mG", "mg0"),
          Map.entry("mil", "mil_NATO"),
          Map.entry("gal", "gal_US"),
          Map.entry("ton", "ton_US"));

  private static final String COMMON_PREFIXED =
      "km cm mm um ms us ns mg kHz MHz GHz kN hPa kPa MPa kJ kW mW mA mV kV mrad kWh mAh mbar mL";

  private UnitSpelling() {}

  static String advice(String symbol) {
    String nearest = nearest(symbol);
    return nearest != null
        ? "did you mean '" + nearest + "'?"
        : "for a unit of your own, write '{" + symbol + "}'";
  }

  private static @Nullable String nearest(String symbol) {
    String singular = symbol.endsWith("s") ? symbol.substring(0, symbol.length() - 1) : symbol;
    String known = ABBREVIATIONS.get(singular);
    if (known != null) {
      return known;
    }
    List<String> candidates = new ArrayList<>(List.of(COMMON_PREFIXED.split(" ")));
    candidates.addAll(UnitTable.words());
    String best = null;
    int least = symbol.length() < 6 ? 2 : 3;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - symbol.length()) >= least) {
        continue;
      }
      int distance = distance(symbol.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (distance < least) {
        least = distance;
        best = candidate;
      }
    }
    return best;
  }

  /** Edits between two words, where swapping neighbours counts as one. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
