package benchmarks.codec;

import benchmarks.ByHand;
import benchmarks.Inputs;
import benchmarks.sbe.PositionDecoder;
import benchmarks.sbe.PositionEncoder;
import dev.plumbline.interop.mavlink.GlobalPositionInt;
import java.nio.ByteBuffer;

/**
 * MAVLink's GLOBAL_POSITION_INT between SI and the wire, by hand and with SBE's flyweights. The
 * hand-written code trusts its caller to pass a little-endian buffer and a payload of full length.
 */
@SuppressWarnings("plumbline")
final class Positions {
  private static final double RAD_PER_E7 = Math.PI / 180e7;
  private static final double E7_PER_RAD = 180e7 / Math.PI;
  private static final double RAD_PER_CDEG = Math.PI / 18_000;
  private static final double CDEG_PER_RAD = 18_000 / Math.PI;
  private static final int UNKNOWN = 65_535;

  private Positions() {}

  static GlobalPositionInt[] inputs() {
    return Inputs.of(
        GlobalPositionInt[]::new,
        random ->
            new GlobalPositionInt(
                random.nextLong(1L << 32),
                random.nextDouble(-1.5, 1.5),
                random.nextDouble(-3.1, 3.1),
                random.nextDouble(-100, 9000),
                random.nextDouble(-10, 500),
                random.nextDouble(-50, 50),
                random.nextDouble(-50, 50),
                random.nextDouble(-10, 10),
                random.nextInt(16) == 0 ? Double.NaN : random.nextDouble(6.28)));
  }

  static void encode(GlobalPositionInt position, ByteBuffer out) {
    out.putInt((int) time(position));
    out.putInt(ByHand.toInt(position.lat() * E7_PER_RAD));
    out.putInt(ByHand.toInt(position.lon() * E7_PER_RAD));
    out.putInt(ByHand.toInt(position.alt() * 1000));
    out.putInt(ByHand.toInt(position.relativeAlt() * 1000));
    out.putShort(ByHand.toShort(position.vx() * 100));
    out.putShort(ByHand.toShort(position.vy() * 100));
    out.putShort(ByHand.toShort(position.vz() * 100));
    out.putShort((short) heading(position));
  }

  static void encodeUnchecked(GlobalPositionInt position, ByteBuffer out) {
    out.putInt((int) position.timeBootMs());
    out.putInt((int) Math.rint(position.lat() * E7_PER_RAD));
    out.putInt((int) Math.rint(position.lon() * E7_PER_RAD));
    out.putInt((int) Math.rint(position.alt() * 1000));
    out.putInt((int) Math.rint(position.relativeAlt() * 1000));
    out.putShort((short) Math.rint(position.vx() * 100));
    out.putShort((short) Math.rint(position.vy() * 100));
    out.putShort((short) Math.rint(position.vz() * 100));
    double heading = position.hdg();
    out.putShort(
        (short) (Double.isNaN(heading) ? UNKNOWN : (int) Math.rint(heading * CDEG_PER_RAD)));
  }

  static void encode(GlobalPositionInt position, PositionEncoder out) {
    out.timeBootMs(time(position))
        .lat(ByHand.toInt(position.lat() * E7_PER_RAD))
        .lon(ByHand.toInt(position.lon() * E7_PER_RAD))
        .alt(ByHand.toInt(position.alt() * 1000))
        .relativeAlt(ByHand.toInt(position.relativeAlt() * 1000))
        .vx(ByHand.toShort(position.vx() * 100))
        .vy(ByHand.toShort(position.vy() * 100))
        .vz(ByHand.toShort(position.vz() * 100))
        .hdg(heading(position));
  }

  static GlobalPositionInt decode(ByteBuffer in) {
    return new GlobalPositionInt(
        Integer.toUnsignedLong(in.getInt()),
        in.getInt() * RAD_PER_E7,
        in.getInt() * RAD_PER_E7,
        in.getInt() / 1000.0,
        in.getInt() / 1000.0,
        in.getShort() / 100.0,
        in.getShort() / 100.0,
        in.getShort() / 100.0,
        heading(Short.toUnsignedInt(in.getShort())));
  }

  static GlobalPositionInt decode(PositionDecoder in) {
    return new GlobalPositionInt(
        in.timeBootMs(),
        in.lat() * RAD_PER_E7,
        in.lon() * RAD_PER_E7,
        in.alt() / 1000.0,
        in.relativeAlt() / 1000.0,
        in.vx() / 100.0,
        in.vy() / 100.0,
        in.vz() / 100.0,
        heading(in.hdg()));
  }

  private static long time(GlobalPositionInt position) {
    if (position.timeBootMs() >>> 32 != 0) {
      throw new IllegalArgumentException(position.timeBootMs() + " is out of range");
    }
    return position.timeBootMs();
  }

  private static int heading(GlobalPositionInt position) {
    double heading = position.hdg();
    return Double.isNaN(heading) ? UNKNOWN : ByHand.round(heading * CDEG_PER_RAD, 0, UNKNOWN - 1);
  }

  private static double heading(int raw) {
    return raw == UNKNOWN ? Double.NaN : raw * RAD_PER_CDEG;
  }
}
