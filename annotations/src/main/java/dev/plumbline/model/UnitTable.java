package dev.plumbline.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The symbols and prefixes of {@code units.txt}. A definition is parsed when it is first used. */
final class UnitTable {
  private static final Map<String, Row> SYMBOLS = new LinkedHashMap<>();
  private static final Map<String, Row> NAMES = new LinkedHashMap<>();
  private static final Map<String, Measure> FOUND = new ConcurrentHashMap<>();

  private static final String[] PREFIX_SYMBOLS =
      "Q R Y Z E P T G M k h da d c m u µ μ n p f a z y r q".split(" ");
  private static final String[] PREFIX_NAMES =
      ("quetta ronna yotta zetta exa peta tera giga mega kilo hecto deca deci centi milli micro"
              + " micro micro nano pico femto atto zepto yocto ronto quecto")
          .split(" ");
  private static final int[] PREFIX_DECADES = {
    30, 27, 24, 21, 18, 15, 12, 9, 6, 3, 2, 1, -1, -2, -3, -6, -6, -6, -9, -12, -15, -18, -21, -24,
    -27, -30
  };

  private record Row(String symbol, String definition, List<String> flags) {}

  static {
    for (String line : read().split("\n", -1)) {
      if (!line.isEmpty() && line.charAt(0) != '#') {
        String[] columns = line.split("\\|", -1);
        List<String> symbols = words(columns[0]);
        Row row = new Row(symbols.get(0), columns[2].strip(), words(columns[3]));
        for (String symbol : symbols) {
          SYMBOLS.put(symbol, row);
        }
        for (String name : words(columns[1])) {
          NAMES.put(name.replace("~", ""), row);
          NAMES.put(name.replace("~", "s"), row);
        }
      }
    }
  }

  private UnitTable() {}

  /** The unit with this symbol or name, with or without a prefix; null if there is none. */
  static @Nullable Measure find(String word) {
    Measure found = FOUND.get(word);
    if (found == null) {
      found = lookUp(word);
      if (found != null) {
        FOUND.put(word, found);
      }
    }
    return found;
  }

  /** The symbol of a prefix that is spelt out; any other text is returned as it is. */
  static String prefixSymbol(String prefix) {
    int index = List.of(PREFIX_NAMES).indexOf(prefix);
    return index < 0 ? prefix : PREFIX_SYMBOLS[index];
  }

  /** Every symbol and name, unprefixed, in the table's order. */
  static List<String> words() {
    List<String> words = new ArrayList<>(SYMBOLS.keySet());
    words.addAll(NAMES.keySet());
    return words;
  }

  private static List<String> words(String column) {
    return column.isBlank() ? List.of() : List.of(column.strip().split(" "));
  }

  private static @Nullable Measure lookUp(String word) {
    Row whole = SYMBOLS.getOrDefault(word, NAMES.get(word));
    if (whole != null) {
      return define(word, whole, 0);
    }
    for (int i = 0; i < PREFIX_DECADES.length; i++) {
      Row row = after(PREFIX_SYMBOLS[i], word, SYMBOLS);
      row = row != null ? row : after(PREFIX_NAMES[i], word, NAMES);
      if (row != null && !row.flags.contains("bare")) {
        return define(word, row, PREFIX_DECADES[i]);
      }
    }
    return null;
  }

  private static @Nullable Row after(String prefix, String word, Map<String, Row> rows) {
    return word.startsWith(prefix) ? rows.get(word.substring(prefix.length())) : null;
  }

  private static Measure define(String word, Row row, int decade) {
    Measure unit =
        row.definition.isEmpty() ? Measure.base(row.symbol, true) : Measure.parse(row.definition);
    Factor prefix = new Factor(Ratio.of(BigDecimal.ONE.scaleByPowerOfTen(decade)), 0);
    Factor factor = unit.factor().times(prefix);
    Ratio zero = Ratio.ZERO;
    for (String flag : row.flags) {
      if (flag.startsWith("zero=")) {
        zero = Ratio.of(new BigDecimal(flag.substring(5))).times(unit.factor().ratio());
      }
    }
    return new Measure(
        Powers.of(word),
        unit.dimension(),
        row.flags.contains("pi") ? factor.times(Factor.PI) : factor,
        zero.isZero() ? unit.zero() : zero,
        row.flags.contains("angle") ? 1 : unit.angle(),
        row.flags.contains("hertz") ? 1 : unit.hertz(),
        new Measure.Traits(
            decade == 0 && row.flags.contains("si"),
            unit.dimension().is("m") || row.flags.contains("length"),
            row.flags.contains("difference")));
  }

  private static String read() {
    try (InputStream in = UnitTable.class.getResourceAsStream("units.txt")) {
      byte[] bytes = Objects.requireNonNull(in, "units.txt is not in the jar").readAllBytes();
      return new String(bytes, StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
