package benchmarks.adapter;

import benchmarks.ByHand;
import javax.measure.UnitConverter;
import tech.units.indriya.unit.Units;

/** Converters that are made once and given doubles, which spares Indriya its {@code Quantity}. */
final class IndriyaAdapter implements FixAdapter {
  private static final UnitConverter E7 =
      Units.RADIAN.multiply(Math.PI / 180e7).getConverterTo(Units.RADIAN);
  private static final UnitConverter CENTIDEGREES =
      Units.RADIAN.multiply(Math.PI / 18_000).getConverterTo(Units.RADIAN);
  private static final UnitConverter FEET =
      Units.METRE.multiply(0.3048).getConverterTo(Units.METRE);
  private static final UnitConverter KNOTS =
      Units.METRE_PER_SECOND.multiply(1852.0 / 3600).getConverterTo(Units.METRE_PER_SECOND);
  private static final UnitConverter FAHRENHEIT =
      Units.KELVIN.multiply(5.0 / 9).shift(459.67).getConverterTo(Units.CELSIUS);

  private static final UnitConverter TO_E7 = E7.inverse();
  private static final UnitConverter TO_CENTIDEGREES = CENTIDEGREES.inverse();
  private static final UnitConverter TO_FEET = FEET.inverse();
  private static final UnitConverter TO_KNOTS = KNOTS.inverse();
  private static final UnitConverter TO_FAHRENHEIT = FAHRENHEIT.inverse();

  @Override
  public Fix toSi(VendorFix fix) {
    return new Fix(
        E7.convert(fix.latitude()),
        E7.convert(fix.longitude()),
        FEET.convert(fix.altitude()),
        KNOTS.convert(fix.speed()),
        CENTIDEGREES.convert(fix.course()),
        FAHRENHEIT.convert(fix.temperature()));
  }

  @Override
  public VendorFix toVendor(Fix fix) {
    return new VendorFix(
        ByHand.toInt(TO_E7.convert(fix.latitude())),
        ByHand.toInt(TO_E7.convert(fix.longitude())),
        TO_FEET.convert(fix.altitude()),
        TO_KNOTS.convert(fix.speed()),
        ByHand.toShort(TO_CENTIDEGREES.convert(fix.course())),
        TO_FAHRENHEIT.convert(fix.temperature()));
  }
}
