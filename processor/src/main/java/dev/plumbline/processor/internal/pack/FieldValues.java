package dev.plumbline.processor.internal.pack;

import dev.plumbline.annotations.WireType;
import dev.plumbline.model.InvalidUnitException;
import dev.plumbline.model.Measure;
import dev.plumbline.model.UnitConversion;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a number on the wire means, by the keys of docs/pack.md. A raw value is a {@link BigInteger}
 * if its slot is whole, and otherwise a {@link Double}. {@code unknowns} has every code for "no
 * value", and {@code unknown} is the one that is sent. {@code limits} and {@code conversion} are
 * worked out for a pack of release 0.1.0, which has neither.
 */
public record FieldValues(
    @Nullable String wireUnit,
    @Nullable Range rawRange,
    @Nullable Range wireRange,
    @Nullable Range range,
    @Nullable Limits limits,
    @Nullable Conversion conversion,
    @Nullable Linear linear,
    @Nullable Wrap wrap,
    @Nullable Span valid,
    @Nullable Number unknown,
    List<Span> unknowns,
    boolean noEstimate,
    List<Code> codes,
    @Nullable String fallback) {
  /** Both ends are included. */
  public record Range(BigDecimal min, BigDecimal max, BigDecimal resolution) {}

  /** The ends of a JAUS scaled integer, in the wire's unit. */
  public record Limits(double lo, double hi) {}

  /** A value in the wire's unit, times {@code factor}, plus {@code offset}, is in the field's. */
  public record Conversion(double factor, double offset) {}

  /** A data sheet's formula, which {@link Conversion} already includes. */
  public record Linear(double scale, double offset, @Nullable String unit) {}

  /** What rounds to the raw value {@code from} is sent as {@code to}. */
  public record Wrap(double from, double to) {}

  /** A named code, or a bit's number. */
  public record Code(long code, String name, String meaning) {}

  /** Raw values, with both ends. The text is a label, or a valid range as it was declared. */
  public record Span(Number min, Number max, @Nullable String text) {
    public boolean contains(Number raw) {
      if (raw instanceof BigInteger whole
          && min instanceof BigInteger lo
          && max instanceof BigInteger hi) {
        return whole.compareTo(lo) >= 0 && whole.compareTo(hi) <= 0;
      }
      double real = raw.doubleValue();
      return Double.isNaN(real)
          ? Double.isNaN(min.doubleValue())
          : real >= min.doubleValue() && real <= max.doubleValue();
    }
  }

  static FieldValues read(Node row, PackItem item, @Nullable Slot slot) {
    Function<Node, Number> raw = node -> raw(node, slot);
    Number unknown = row.at("unknown").orNull(raw);
    List<Span> unknowns = new ArrayList<>(row.at("unknowns").list(n -> span(n, "label", raw)));
    if (unknown != null && unknowns.stream().noneMatch(span -> span.contains(unknown))) {
      unknowns.add(new Span(unknown, unknown, null));
    }
    String wireUnit = row.at("wireUnit").orNull(Node::text);
    Node conversion = row.at("conversion");
    return new FieldValues(
        wireUnit,
        row.at("rawRange").orNull(FieldValues::range),
        row.at("wireRange").orNull(FieldValues::range),
        row.at("range").orNull(FieldValues::range),
        row.at("scaled").flag() ? limits(row) : null,
        conversion.isPresent() ? conversion(conversion) : between(wireUnit, item),
        row.at("linear")
            .orNull(
                n ->
                    new Linear(
                        n.at("scale").finite(),
                        n.at("offset").or(0.0, Node::finite),
                        n.at("unit").orNull(Node::text))),
        row.at("wrap").orNull(n -> new Wrap(n.at("from").finite(), n.at("to").finite())),
        row.at("valid").orNull(n -> span(n, "text", raw)),
        unknown,
        List.copyOf(unknowns),
        row.at("noEstimate").isPresent(),
        row.at("codes").list(FieldValues::code),
        row.at("fallback").orNull(Node::text));
  }

  private static Number raw(Node node, @Nullable Slot slot) {
    if (slot == null || slot.isWhole()) {
      return node.whole();
    }
    return slot.type() == WireType.FLOAT32 ? (double) (float) node.real() : node.real();
  }

  private static Span span(Node node, String textKey, Function<Node, Number> raw) {
    return new Span(
        raw.apply(node.at("min")), raw.apply(node.at("max")), node.at(textKey).orNull(Node::text));
  }

  private static Range range(Node node) {
    return new Range(
        node.at("min").decimal(), node.at("max").decimal(), node.at("resolution").decimal());
  }

  private static Code code(Node node) {
    return new Code(
        node.at("code").whole(Long.MIN_VALUE, Long.MAX_VALUE),
        node.at("name").text(),
        node.at("meaning").or("", Node::text));
  }

  private static Conversion conversion(Node node) {
    if (node.at("factor").finite() == 0) {
      throw node.at("factor").expected("a number other than 0");
    }
    return new Conversion(node.at("factor").finite(), node.at("offset").finite());
  }

  private static Limits limits(Node row) {
    Node given = row.at("limits");
    if (given.isPresent()) {
      return new Limits(given.at("lo").finite(), given.at("hi").finite());
    }
    Range raw = range(row.at("rawRange"));
    Range wire = range(row.at("wireRange"));
    BigDecimal unknown = row.at("unknown").orNull(Node::decimal);
    Slot slot = Slot.read(row);
    // The most negative value of a signed integer is outside the limits to begin with.
    boolean below =
        unknown != null
            && unknown.compareTo(raw.min().subtract(BigDecimal.ONE)) == 0
            && !(slot.isSigned() && unknown.toBigInteger().equals(slot.min()));
    boolean above = unknown != null && unknown.compareTo(raw.max().add(BigDecimal.ONE)) == 0;
    return new Limits(
        (below ? wire.min().subtract(wire.resolution()) : wire.min()).doubleValue(),
        (above ? wire.max().add(wire.resolution()) : wire.max()).doubleValue());
  }

  private static @Nullable Conversion between(@Nullable String wireUnit, PackItem item) {
    if (wireUnit == null || item.unit() == null || wireUnit.equals(item.unit())) {
      return null;
    }
    boolean relative = "SPREAD".equals(item.kind()) || "DIFFERENCE".equals(item.kind());
    try {
      return UnitConversion.between(Measure.parse(wireUnit), Measure.parse(item.unit()))
          .map(
              c ->
                  new Conversion(c.factor().doubleValue(), relative ? 0 : c.offset().doubleValue()))
          .filter(c -> c.factor() != 1 || c.offset() != 0)
          .orElse(null);
    } catch (InvalidUnitException notOurs) {
      return null;
    }
  }
}
