package dev.plumbline.processor.internal.convert;

import dev.plumbline.model.Facet;
import dev.plumbline.model.InvalidUnitException;
import dev.plumbline.model.Measure;
import dev.plumbline.model.Ratio;
import dev.plumbline.model.UnitConversion;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The part of a conversion that comes from its two units. */
public final class Units {
  private Units() {}

  static Formula scale(Operand from, Operand to) {
    Measure source = of(from);
    Measure target = of(to);
    if (source == null && target == null) {
      return Formula.IDENTITY;
    }
    if (source == null || target == null) {
      Operand tagged = source == null ? to : from;
      Operand bare = source == null ? from : to;
      throw new Refusal(
          Key.ADAPTER_UNIT,
          "%s has no unit, but %s is in %s".formatted(bare, tagged, tagged.tag(Facet.UNIT)),
          "say which unit %s is in, with @Si or @Unit".formatted(bare));
    }
    if (source.isTemperature()
        && target.isTemperature()
        && Sense.of(from.type(), to.type()).isRelative()) {
      return new Formula(source.factor().over(target.factor()), Ratio.ZERO, null);
    }
    Optional<UnitConversion> conversion = UnitConversion.between(source, target);
    if (conversion.isEmpty()) {
      throw new Refusal(
          Key.ADAPTER_UNIT,
          "%s is in %s, which does not convert to the %s of %s"
              .formatted(from, from.tag(Facet.UNIT), to.tag(Facet.UNIT), to),
          (source.dimension().equals(target.dimension())
                  ? "a temperature is not a difference of temperatures"
                  : "they measure different things")
              + ": correct a tag, or convert it in a default method");
    }
    return new Formula(conversion.get().factor(), conversion.get().offset(), null);
  }

  public static @Nullable Measure of(Operand value) {
    String text = value.tag(Facet.UNIT);
    return text == null ? null : parse(text, value);
  }

  static Measure parse(String text, Operand value) {
    try {
      return Measure.parse(text);
    } catch (InvalidUnitException e) {
      throw new Refusal(
          Key.UNIT_INVALID, String.valueOf(e.getMessage()), "correct the unit of " + value);
    }
  }
}
