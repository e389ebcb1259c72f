import dev.plumbline.annotations.*;
import dev.plumbline.numbers.*;
import java.nio.ByteBuffer;

/** A scaled integer keeps the unit of its limits. Bytes and run-time units carry no tags. */
class NumbersUse {
  static final @Unit("deg") ScaledInteger LATITUDE = ScaledInteger.signed(32, -90, 90);
  static final @Si("rad") ScaledInteger YAW = ScaledInteger.signed(16, -Math.PI, Math.PI);
  static final ScaledInteger UNTAGGED = ScaledInteger.unsigned(8, 0, 100);

  @Si("rad") double rad;
  @Unit("deg") double deg;
  @Si("m") double metres;
  @Unit("ft") double feet;

  void mistakes(ByteBuffer buffer) {
    LATITUDE.encode(rad); // error: unit
    rad = LATITUDE.decode(buffer.getInt()); // error: unit
    deg = YAW.step(); // error: unit
    ScaledInteger.signed(16, metres, feet); // error: unit
    ScaledInteger.signed(16, -metres, metres).encode(feet); // error: unit
    @Si("rad") ScaledInteger field = LATITUDE; // error: unit
  }

  void correct(ByteBuffer buffer, double raw, String unit) {
    buffer.putInt((int) LATITUDE.encode(Math.toDegrees(rad)));
    buffer.putShort((short) YAW.encode(Math.max(YAW.lo(), Math.min(YAW.hi(), rad))));
    rad = Math.toRadians(LATITUDE.decode(buffer.getInt()));
    LATITUDE.encode(raw);
    metres = UNTAGGED.decode(UNTAGGED.encode(metres));
    EngineeringNotation.B.encode(feet, buffer);
    metres = EngineeringNotation.B.decode(buffer);
    metres = UnitConverter.convert(raw, unit, "m");
    metres = UnitConverter.between("ft", "m").convert(feet);
  }
}
