package dev.plumbline.model;

import java.math.BigDecimal;
import java.util.function.IntPredicate;

/**
 * Reads unit text by recursive descent.
 *
 * <pre>
 * product  = power { ("*" | "·" | "/" | space) power }
 * power    = atom [ "^" exponent | superscript | digits ]
 * atom     = number | symbol | "{" name "}" | "$" name | "(" product ")"
 * exponent = signed number | "(" signed number [ "/" number ] ")"
 * </pre>
 *
 * <p>{@link UnitPhrases} knows the words between which a space does not multiply.
 */
final class UnitParser {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String MULTIPLY = "*·⋅";
  private static final int MAX_EXPONENT = 99;
  private static final int MAX_DECIMAL_SCALE = 400;

  private final String text;
  private int at;

  private UnitParser(String text) {
    this.text = text;
  }

  static Measure parse(String text) {
    if (text.length() > Measure.MAX_LENGTH) {
      throw new InvalidUnitException(
          text, "it has " + text.length() + " characters, and the limit is " + Measure.MAX_LENGTH);
    }
    if (text.isBlank()) {
      throw new InvalidUnitException(text, "it is empty; write \"1\" for a pure number");
    }
    UnitParser parser = new UnitParser(text);
    Measure measure = parser.product(0);
    if (parser.at < text.length()) {
      throw parser.error("')' closes nothing");
    }
    return measure;
  }

  private Measure product(int depth) {
    Measure product = power(depth);
    boolean divided = false;
    while (true) {
      boolean afterNumber = Character.isDigit(text.charAt(at - 1));
      boolean spaced = skipSpaces();
      if (at == text.length() || peek() == ')') {
        return product;
      }
      int sign = peek() == '/' ? -1 : 1;
      if (sign < 0 || MULTIPLY.indexOf(peek()) >= 0) {
        divided |= sign < 0;
        at++;
      } else if ((!spaced && !afterNumber) || !startsAtom(peek())) {
        throw error("unexpected '" + peek() + "'");
      } else if (divided) {
        throw error(
            "a space after '/' is ambiguous; use parentheses, as in \"J/(kg K)\", or '*' to"
                + " multiply the whole");
      } else if (isDigit(peek())) {
        throw error("a number goes first, as in \"0.01 m\"; a power needs '^'");
      }
      product = combine(product, power(depth), sign);
    }
  }

  private Measure power(int depth) {
    Measure atom = atom(depth);
    int start = at;
    skipSpaces();
    if (accept('^')) {
      skipSpaces();
      return combine(Measure.ONE, atom, exponent());
    }
    at = start;
    boolean negative = accept('⁻');
    String digits = take(c -> SUPERSCRIPTS.indexOf(c) >= 0);
    if (digits.isEmpty()) {
      at = start;
      return atom;
    }
    double exponent = 0;
    for (int i = 0; i < digits.length(); i++) {
      exponent = exponent * 10 + SUPERSCRIPTS.indexOf(digits.charAt(i));
    }
    return combine(Measure.ONE, atom, negative ? -exponent : exponent);
  }

  private double exponent() {
    boolean grouped = accept('(');
    boolean negative = accept('-') || accept('−');
    if (!negative) {
      accept('+');
    }
    double exponent = number().doubleValue();
    if (grouped) {
      exponent /= accept('/') ? number().doubleValue() : 1;
      expect(')');
    }
    return negative ? -exponent : exponent;
  }

  private Measure atom(int depth) {
    skipSpaces();
    int start = at;
    if (accept('(')) {
      if (depth == Measure.MAX_DEPTH) {
        throw error("parentheses are nested deeper than the limit of " + Measure.MAX_DEPTH);
      }
      Measure group = product(depth + 1);
      expect(')');
      return group;
    }
    if (accept('{')) {
      String name = take(c -> c != '}' && c != '{' && !Character.isISOControl(c)).strip();
      if (name.isEmpty()) {
        throw error("braces need a name, as in \"{tick}\"");
      }
      expect('}');
      return Measure.base("{" + name + "}", false);
    }
    if (accept('$')) {
      if (take(c -> Character.isLetterOrDigit(c) || c == '_').isEmpty()) {
        throw error("'$' needs a name, as in \"$U\"");
      }
      return Measure.base(text.substring(start, at), true);
    }
    if (isDigit(peek()) || peek() == '.') {
      BigDecimal value = number();
      if (value.signum() == 0) {
        throw error("a unit cannot be scaled by zero");
      }
      Factor factor = new Factor(Ratio.of(value), 0);
      Powers spelling = factor.isOne() ? Powers.ONE : Powers.of(text.substring(start, at));
      return combine(Measure.ONE, Measure.number(spelling, factor), 1);
    }
    if (isSymbol(peek())) {
      return symbol();
    }
    if (at == 0 && peek() == '[') {
      throw error(
          "a list of units can only be checked, on an array; to convert its elements, make them"
              + " the components of a record");
    }
    throw error(at == text.length() ? "a unit is missing" : "unexpected '" + peek() + "'");
  }

  /**
   * A known symbol takes precedence over a power: {@code g0} is standard gravity, and {@code s2} is
   * s².
   */
  private Measure symbol() {
    int start = at;
    String letters = take(UnitParser::isSymbol);
    int end = at;
    boolean goesOn =
        skipSpaces() || peek() == '.' || (peek() == '*' && isDigit(text.charAt(text.length() - 1)));
    UnitPhrases.Joined phrase = goesOn ? UnitPhrases.read(text, start) : null;
    letters = phrase == null ? letters : phrase.word();
    at = phrase == null ? end : phrase.end();
    String digits = take(UnitParser::isDigit);
    Measure whole = digits.isEmpty() ? null : UnitTable.find(letters + digits);
    if (whole != null) {
      return whole;
    }
    Measure unit = UnitTable.find(letters);
    if (unit == null) {
      at = start;
      throw new InvalidUnitException(
          text, "unknown symbol '" + letters + "'" + place() + "; " + UnitSpelling.advice(letters));
    }
    if (digits.isEmpty() && accept('-')) {
      return combine(Measure.ONE, unit, -number().doubleValue());
    }
    if (digits.startsWith("0")) {
      throw error("a power cannot start with 0");
    }
    return digits.isEmpty() ? unit : combine(Measure.ONE, unit, Double.parseDouble(digits));
  }

  private BigDecimal number() {
    int start = at;
    take(c -> isDigit(c) || c == '.');
    int mantissaEnd = at;
    if (at > start && (accept('e') || accept('E'))) {
      if (!accept('-')) {
        accept('+');
      }
      at = take(UnitParser::isDigit).isEmpty() ? mantissaEnd : at;
    }
    BigDecimal value;
    try {
      value = new BigDecimal(text.substring(start, at));
    } catch (NumberFormatException e) {
      at = start;
      throw error("a number is expected");
    }
    if (Math.abs((long) value.scale()) > MAX_DECIMAL_SCALE) {
      throw outOfRange();
    }
    return value;
  }

  private Measure combine(Measure left, Measure right, double exponent) {
    if (!(Math.abs(exponent) <= MAX_EXPONENT)) {
      throw error("an exponent must lie between -" + MAX_EXPONENT + " and " + MAX_EXPONENT);
    }
    if (!right.factor().isManageable(exponent)) {
      throw outOfRange();
    }
    Measure result = left.times(right, exponent);
    if (!result.factor().isManageable(1)) {
      throw outOfRange();
    }
    return result;
  }

  private static boolean startsAtom(char c) {
    return isSymbol(c) || isDigit(c) || "({$".indexOf(c) >= 0;
  }

  private static boolean isSymbol(int c) {
    return Character.isLetter(c) || "_°%℃℉".indexOf(c) >= 0;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private boolean accept(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char expected) {
    if (!accept(expected)) {
      throw error("'" + expected + "' is missing");
    }
  }

  private String take(IntPredicate wanted) {
    int start = at;
    while (at < text.length() && wanted.test(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean skipSpaces() {
    return !take(c -> Character.isSpaceChar(c) || c == '\t').isEmpty();
  }

  private InvalidUnitException outOfRange() {
    return error("its scale is not between 1e-150 and 1e150, or has too many digits");
  }

  private InvalidUnitException error(String reason) {
    int remedy = reason.indexOf(';');
    int split = remedy < 0 ? reason.length() : remedy;
    return new InvalidUnitException(
        text, reason.substring(0, split) + place() + reason.substring(split));
  }

  private String place() {
    return at < text.length() ? " (at character " + (at + 1) + ")" : " (at the end)";
  }
}
