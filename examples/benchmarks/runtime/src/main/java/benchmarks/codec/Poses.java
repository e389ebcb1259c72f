package benchmarks.codec;

import static java.lang.Math.PI;

import benchmarks.ByHand;
import benchmarks.Inputs;
import dev.plumbline.interop.jaus.ReportGlobalPose;
import dev.plumbline.interop.jaus.WireTime;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Random;

/**
 * JAUS's Report Global Pose by hand, on a little-endian buffer. It checks the ranges that the
 * generated codec does. Each scale folds to one factor, so the last bit of a double may differ.
 */
@SuppressWarnings("plumbline")
final class Poses {
  private static final double INT32 = 2.0 * Integer.MAX_VALUE;
  private static final double UINT32 = 0xFFFF_FFFFL;
  private static final double INT16 = 2.0 * Short.MAX_VALUE;
  private static final double UINT16 = 0xFFFF;

  private Poses() {}

  static ReportGlobalPose[] inputs() {
    return Inputs.of(
        ReportGlobalPose[]::new,
        random ->
            new ReportGlobalPose(
                mostly(random, random.nextDouble(-1.5, 1.5)),
                mostly(random, random.nextDouble(-PI, PI)),
                mostly(random, random.nextDouble(-100, 9000)),
                mostly(random, random.nextDouble(100)),
                mostly(random, random.nextDouble(-PI, PI)),
                mostly(random, random.nextDouble(-1.5, 1.5)),
                mostly(random, random.nextDouble(-PI, PI)),
                mostly(random, random.nextDouble(PI)),
                mostly(
                    random,
                    new WireTime(
                        random.nextInt(1, 32),
                        random.nextInt(24),
                        random.nextInt(60),
                        random.nextInt(60),
                        random.nextInt(1000)))));
  }

  private static <T> Optional<T> mostly(Random random, T value) {
    return random.nextInt(32) == 0 ? Optional.empty() : Optional.of(value);
  }

  static void encode(ReportGlobalPose pose, ByteBuffer out) {
    int start = out.position();
    int presence = 0;
    out.putShort((short) 0);
    if (pose.latitude().isPresent()) {
      presence |= 1;
      out.putInt((int) signed(pose.latitude().get(), -PI / 2, PI / 2, INT32));
    }
    if (pose.longitude().isPresent()) {
      presence |= 2;
      out.putInt((int) signed(pose.longitude().get(), -PI, PI, INT32));
    }
    if (pose.altitude().isPresent()) {
      presence |= 4;
      out.putInt((int) signed(pose.altitude().get(), -10_000, 35_000, INT32));
    }
    if (pose.positionRms().isPresent()) {
      presence |= 8;
      out.putInt((int) unsigned(pose.positionRms().get(), 100, UINT32));
    }
    if (pose.roll().isPresent()) {
      presence |= 16;
      out.putShort((short) signed(pose.roll().get(), -PI, PI, INT16));
    }
    if (pose.pitch().isPresent()) {
      presence |= 32;
      out.putShort((short) signed(pose.pitch().get(), -PI, PI, INT16));
    }
    if (pose.yaw().isPresent()) {
      presence |= 64;
      out.putShort((short) signed(pose.yaw().get(), -PI, PI, INT16));
    }
    if (pose.attitudeRms().isPresent()) {
      presence |= 128;
      out.putShort((short) unsigned(pose.attitudeRms().get(), PI, UINT16));
    }
    if (pose.time().isPresent()) {
      presence |= 256;
      out.putInt(pack(pose.time().get()));
    }
    out.putShort(start, (short) presence);
  }

  static ReportGlobalPose decode(ByteBuffer in) {
    int presence = in.getShort();
    Optional<Double> none = Optional.empty();
    return new ReportGlobalPose(
        (presence & 1) == 0 ? none : Optional.of(in.getInt() * (PI / INT32)),
        (presence & 2) == 0 ? none : Optional.of(in.getInt() * (2 * PI / INT32)),
        (presence & 4) == 0 ? none : Optional.of(in.getInt() * (45_000 / INT32) + 12_500),
        (presence & 8) == 0 ? none : Optional.of((in.getInt() & 0xFFFF_FFFFL) * (100 / UINT32)),
        (presence & 16) == 0 ? none : Optional.of(in.getShort() * (2 * PI / INT16)),
        (presence & 32) == 0 ? none : Optional.of(in.getShort() * (2 * PI / INT16)),
        (presence & 64) == 0 ? none : Optional.of(in.getShort() * (2 * PI / INT16)),
        (presence & 128) == 0 ? none : Optional.of(in.getChar() * (PI / UINT16)),
        (presence & 256) == 0 ? Optional.empty() : Optional.of(unpack(in.getInt())));
  }

  private static long signed(double value, double lo, double hi, double steps) {
    return (long) ByHand.nearest((within(value, lo, hi) - (lo + hi) / 2) * (steps / (hi - lo)));
  }

  private static long unsigned(double value, double hi, double steps) {
    return (long) ByHand.nearest(within(value, 0, hi) * (steps / hi));
  }

  private static double within(double value, double lo, double hi) {
    if (!(value >= lo && value <= hi)) {
      throw new IllegalArgumentException(value + " is out of range");
    }
    return value;
  }

  private static int pack(WireTime t) {
    if (((t.day() | t.hour()) >>> 5 | (t.minute() | t.second()) >>> 6 | t.millisecond() >>> 10)
        != 0) {
      throw new IllegalArgumentException(t + " is out of range");
    }
    return t.day() << 27 | t.hour() << 22 | t.minute() << 16 | t.second() << 10 | t.millisecond();
  }

  private static WireTime unpack(int word) {
    return new WireTime(
        word >>> 27, word >>> 22 & 31, word >>> 16 & 63, word >>> 10 & 63, word & 1023);
  }
}
