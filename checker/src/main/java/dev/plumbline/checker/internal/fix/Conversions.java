package dev.plumbline.checker.internal.fix;

import com.sun.tools.javac.code.TypeTag;
import dev.plumbline.checker.internal.report.Factors;
import dev.plumbline.checker.internal.report.Remedy;
import dev.plumbline.checker.internal.tags.UnitCandidate;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes one conversion as Java, in the style of the file that it goes into. */
final class Conversions {
  /** Units as converters' names spell them. */
  private static final Map<String, String> WORDS =
      Map.of(
          "m",
          "meters",
          "in",
          "inches",
          "ft",
          "feet",
          "deg",
          "degrees",
          "rad",
          "radians",
          "rev",
          "rotations",
          "s",
          "seconds",
          "ms",
          "milliseconds");

  /** The pairs of units that WPILib's {@code Units} converts between. */
  private static final Set<Set<String>> WPILIB =
      Set.of(
          Set.of("m", "in"),
          Set.of("m", "ft"),
          Set.of("deg", "rad"),
          Set.of("deg", "rev"),
          Set.of("rad", "rev"),
          Set.of("s", "ms"));

  private static final Map<String, String> TIME_UNITS =
      Map.of(
          "ns", "Nanos", "us", "Micros", "ms", "Millis", "s", "Seconds", "min", "Minutes", "h",
          "Hours");

  private final String file;
  private final Remedy.Convert conversion;
  private final TypeTag target;

  Conversions(String file, Remedy.Convert conversion, TypeTag target) {
    this.file = file;
    this.conversion = conversion;
    this.target = target;
  }

  /**
   * The converted operand.
   *
   * @param simple whether the operand can be a left factor without parentheses
   * @param whole whether it has an integer type
   * @param parenthesized whether a product needs parentheses where it goes
   */
  String of(String operand, boolean simple, boolean whole, boolean parenthesized) {
    String from = conversion.from();
    String to = conversion.to();
    if (whole
        && target == TypeTag.LONG
        && file.contains("import java.util.concurrent.TimeUnit;")
        && TIME_UNITS.containsKey(from)
        && TIME_UNITS.containsKey(to)) {
      String constant =
          Objects.requireNonNull(TIME_UNITS.get(from))
              .replaceFirst("(Nano|Micro|Milli)s", "$1seconds")
              .toUpperCase(Locale.ROOT);
      return "TimeUnit." + constant + ".to" + TIME_UNITS.get(to) + "(" + operand + ")";
    }
    String converter = converter(from, to);
    if (converter != null) {
      return narrowed(converter + "(" + operand + ")", true);
    }
    String[] words = Factors.operation(conversion.factor()).split(" by ", 2);
    String factor = words[1].replaceFirst("\\.0$", "");
    boolean divides = words[0].equals("divide");
    boolean exact = factor.matches("\\d{1,9}");
    boolean inIntegers = exact && whole && target.isSubRangeOf(TypeTag.LONG);
    boolean inFloats = target == TypeTag.FLOAT && !factor.contains("PI");
    // A whole factor is written so that it neither truncates nor overflows an int.
    String suffix =
        inFloats
            ? "f"
            : inIntegers
                ? (target == TypeTag.LONG && !divides ? "L" : "")
                : exact && whole ? ".0" : "";
    String product =
        (simple ? operand : "(" + operand + ")")
            + (divides ? " / " : " * ")
            + (divides && factor.contains(" ") ? "(" + factor + ")" : factor)
            + suffix;
    if (inIntegers || inFloats || target == TypeTag.DOUBLE) {
      return parenthesized ? "(" + product + ")" : product;
    }
    return narrowed(product, false);
  }

  /** A method for the conversion that the file calls already, or one of a class that it uses. */
  private @Nullable String converter(String from, String to) {
    // A converter of lengths or angles takes their rates too.
    boolean rates =
        from.contains("/")
            && to.contains("/")
            && from.substring(from.indexOf('/')).equals(to.substring(to.indexOf('/')));
    String source = rates ? from.substring(0, from.indexOf('/')) : from;
    String result = rates ? to.substring(0, to.indexOf('/')) : to;
    String first = WORDS.get(source);
    String second = WORDS.get(result);
    if (first != null && second != null && !first.equals(second)) {
      String name = first + "To" + Character.toUpperCase(second.charAt(0)) + second.substring(1);
      Matcher used =
          Pattern.compile("(?:[=(,+*/-]|return)\\s*((?:\\p{Lu}\\w*\\.)?" + name + ")\\((?![^()]*,)")
              .matcher(file);
      if (used.find()) {
        return used.group(1);
      }
      if (WPILIB.contains(Set.of(source, result))
          && Pattern.compile("import (edu\\.wpi\\.first|org\\.wpilib)\\.\\w+\\.util\\.Units;")
              .matcher(file)
              .find()) {
        return "Units." + name;
      }
    }
    String math = file.contains("FastMath.") ? "FastMath." : "Math.";
    return UnitCandidate.close(conversion.factor(), UnitCandidate.DEGREE)
        ? math + "toRadians"
        : UnitCandidate.close(conversion.factor() * UnitCandidate.DEGREE, 1)
            ? math + "toDegrees"
            : null;
  }

  /** A {@code double} expression in the type that its destination needs. */
  private String narrowed(String expression, boolean isCall) {
    return switch (target) {
      case FLOAT -> "(float) " + (isCall ? expression : "(" + expression + ")");
      case LONG -> "Math.round(" + expression + ")";
      case INT -> "Math.toIntExact(Math.round(" + expression + "))";
      default -> expression;
    };
  }
}
