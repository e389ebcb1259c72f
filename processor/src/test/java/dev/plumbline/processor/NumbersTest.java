package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every pair of number types, against decimal arithmetic on the units' definitions. */
class NumbersTest {
  private static final List<String> TYPES =
      List.of(
          "byte", "short", "int", "long", "float", "double", "Byte", "Short", "Integer", "Long",
          "Float", "Double");
  private static final Map<String, Integer> BITS =
      Map.of("byte", 8, "short", 16, "int", 32, "long", 64);
  private static final MathContext PRECISE = new MathContext(120);
  private static final BigDecimal HALF = new BigDecimal("0.5");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @Si("m")                   | @Si("m")                  | 1     | 0       | 1
          @Si("m")                   | @Unit("mm")               | 1000  | 0       | 1
          @Unit("ns")                | @Unit("us")               | 1     | 0       | 1000
          @Unit("ft")                | @Unit("mm")               | 3048  | 0       | 10
          @Unit("degF")              | @Si("degC")               | 5     | -160    | 9
          @Unit("0.01 degC")         | @Unit("mK")               | 10    | 273150  | 1
          @Unit("Ym")                | @Unit("pm")               | 1e36  | 0       | 1
          @Unit("cm") @Kind(UP)      | @Unit("mm") @Kind(DOWN)   | -10   | 0       | 1
          @Unit("ms") @Epoch(NTP)    | @Unit("ns") @Epoch(UNIX)  | 1e6   | -2208988800e9 | 1
          @Unit("ns") @Epoch(GPS)    | @Si("s") @Epoch(TAI)      | 1     | 315964819e9   | 1e9
          @Unit("deg") | @Unit("mrad") | 3141.5926535897932384626433832795028841971693993751 | 0 | 180
          """)
  void convertsEveryPairOfTypes(
      String fromTags, String toTags, BigDecimal times, BigDecimal plus, BigDecimal over) {
    StringBuilder methods = new StringBuilder();
    for (String from : TYPES) {
      for (String to : TYPES) {
        methods.append("%s %s %s_%2$s(%s %3$s x);\n".formatted(toTags, to, from, fromTags));
      }
    }
    Build build = Build.ofMembers("@Adapter interface A {" + methods + "}");
    for (String from : TYPES) {
      for (Number value : samples(primitive(from))) {
        BigDecimal given =
            BITS.containsKey(primitive(from))
                ? BigDecimal.valueOf(value.longValue())
                : new BigDecimal(value.doubleValue());
        BigDecimal exact = given.multiply(times).add(plus).divide(over, PRECISE);
        double shift = Math.abs(plus.doubleValue() / over.doubleValue());
        for (String to : TYPES) {
          String name = from + "_" + to;
          Supplier<Number> call = () -> (Number) build.call("T_AImpl", name, value);
          if (BITS.containsKey(primitive(to))) {
            checkInteger(name, value, call, exact, BITS.get(primitive(to)));
          } else {
            checkFraction(name, value, call, exact, primitive(to).equals("float"), shift);
          }
        }
      }
    }
  }

  private static void checkInteger(
      String name, Number value, Supplier<Number> call, BigDecimal exact, int bits) {
    BigInteger nearest = exact.setScale(0, RoundingMode.HALF_UP).toBigInteger();
    double fromTie = exact.abs().remainder(BigDecimal.ONE).subtract(HALF).abs().doubleValue();
    if (nearest.bitLength() >= bits) {
      assertRefused(name, value, call);
    } else if ((value instanceof Double || value instanceof Float) && bits < 64 && fromTie < 1e-6) {
      assertThat(call.get().doubleValue()).isWithin(0.500001).of(exact.doubleValue());
    } else {
      assertWithMessage("%s(%s)", name, value)
          .that(call.get().longValue())
          .isEqualTo(nearest.longValue());
    }
  }

  private static void checkFraction(
      String name,
      Number value,
      Supplier<Number> call,
      BigDecimal exact,
      boolean single,
      double shift) {
    double nearest = single ? exact.floatValue() : exact.doubleValue();
    if (Double.isInfinite(nearest)) {
      assertRefused(name, value, call);
    } else {
      double ulp = single ? Math.ulp((float) nearest) : 2 * Math.ulp(nearest);
      assertWithMessage("%s(%s)", name, value)
          .that(call.get().doubleValue())
          .isWithin(ulp + 2 * Math.ulp(shift))
          .of(nearest);
    }
  }

  private static void assertRefused(String name, Number value, Supplier<Number> call) {
    assertThat(assertThrows(ArithmeticException.class, call::get, name + "(" + value + ")"))
        .hasMessageThat()
        .startsWith(name + "(x): ");
  }

  private static String primitive(String type) {
    return type.equals("Integer") ? "int" : type.toLowerCase(Locale.ROOT);
  }

  private static List<Number> samples(String type) {
    Random random = new Random(7);
    int unused = 64 - BITS.getOrDefault(type, 64);
    List<Long> wholes = new ArrayList<>(List.of(0L, 1L, -1L, 1500L, -2500L, (1L << 53) + 1));
    wholes.addAll(List.of(Long.MIN_VALUE >> unused, Long.MAX_VALUE >> unused));
    List<Double> fractions = new ArrayList<>(List.of(0.0, 2.5, -2.5, 0x1p63, -0x1p63, 3e38));
    for (int i = 0; i < 20; i++) {
      wholes.add(random.nextLong() >> random.nextInt(unused, 64));
      fractions.add(Math.scalb(random.nextGaussian(), random.nextInt(-8, 64)));
    }
    List<Number> samples = new ArrayList<>();
    switch (type) {
      case "byte" -> wholes.forEach(n -> samples.add(n.byteValue()));
      case "short" -> wholes.forEach(n -> samples.add(n.shortValue()));
      case "int" -> wholes.forEach(n -> samples.add(n.intValue()));
      case "long" -> samples.addAll(wholes);
      case "float" -> fractions.forEach(n -> samples.add(n.floatValue()));
      default -> {
        samples.addAll(fractions);
        samples.add(Double.MAX_VALUE);
      }
    }
    return samples;
  }

  @Test
  void nanAndInfinityFitOnlyFractions() {
    Build build =
        Build.ofMembers(
            """
            @Adapter interface A {
              @Unit("mm") int toInt(@Si("m") double x);
              @Unit("mm") long toLong(@Si("m") double x);
              @Unit("mrad") long angle(@Unit("deg") double x);
              @Si("s") @Epoch(GPS) long time(@Si("s") @Epoch(UNIX) double x);
              short plain(double x);
              @Unit("mm") float toFloat(@Si("m") double x);
            }
            """);
    for (double value : List.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY)) {
      for (String name : List.of("toInt", "toLong", "angle", "time", "plain")) {
        assertRefused(name, value, () -> (Number) build.call("T_AImpl", name, value));
      }
      assertThat(build.call("T_AImpl", "toFloat", value)).isEqualTo((float) value);
    }
  }

  @Test
  void nullPassesBetweenBoxesButNotIntoAPrimitive() {
    Build build =
        Build.ofMembers(
            """
            @Adapter interface A {
              @Unit("mm") Integer box(@Si("m") Double x);
              @Unit("mm") int unbox(@Si("m") Double x);
            }
            """);

    assertThat(build.call("T_AImpl", "box", (Object) null)).isNull();
    assertThat(
            assertThrows(
                NullPointerException.class, () -> build.call("T_AImpl", "unbox", (Object) null)))
        .hasMessageThat()
        .isEqualTo("unbox(x): no value");
  }

  @Test
  void spansHaveNoOriginAndHertzCountTurns() {
    Build build =
        Build.ofMembers(
            """
            @Adapter interface A {
              @Si("s") @Epoch(DURATION) double span(@Unit("ms") @Epoch(DURATION) int x);
              @Si("s") double bare(@Unit("min") @Epoch(DURATION) int x);
              @Unit("ms") @Epoch(MONOTONIC) long boot(@Unit("ns") @Epoch(MONOTONIC) long x);
              @Si("rad/s") double spin(@Si("Hz") double x);
              @Unit("degF/s") double heating(@Si("degC/s") double x);
            }
            """);

    assertThat(build.call("T_AImpl", "span", 1500)).isEqualTo(1.5);
    assertThat(build.call("T_AImpl", "bare", 2)).isEqualTo(120.0);
    assertThat(build.call("T_AImpl", "boot", 2_500_000L)).isEqualTo(3L);
    assertThat(build.call("T_AImpl", "spin", 1.0)).isEqualTo(2 * Math.PI);
    assertThat(build.call("T_AImpl", "heating", 10.0)).isEqualTo(18.0);
  }
}
