package benchmarks.codec;

import static dev.plumbline.interop.mavlink.GlobalPositionIntCodec.SIZE;

import benchmarks.Agree;
import benchmarks.Inputs;
import benchmarks.Peer;
import benchmarks.Row;
import benchmarks.sbe.PositionDecoder;
import benchmarks.sbe.PositionEncoder;
import dev.plumbline.interop.mavlink.GlobalPositionInt;
import dev.plumbline.interop.mavlink.GlobalPositionIntCodec;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.agrona.concurrent.UnsafeBuffer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** A message of fixed size, with nine fields that are converted to the wire's units. */
public final class PayloadRows {
  private PayloadRows() {}

  /** The messages, and their payloads end to end. */
  @State(Scope.Thread)
  @OperationsPerInvocation(Inputs.COUNT)
  public abstract static class Payloads {
    final GlobalPositionInt[] positions = Positions.inputs();
    final ByteBuffer bytes = buffer();
    final UnsafeBuffer agrona = new UnsafeBuffer(bytes);
    final PositionEncoder encoder = new PositionEncoder();
    final PositionDecoder decoder = new PositionDecoder();

    private static ByteBuffer buffer() {
      return ByteBuffer.allocate(Inputs.COUNT * SIZE).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Setup
    public void agree() {
      ByteBuffer byHand = buffer();
      ByteBuffer unchecked = buffer();
      UnsafeBuffer sbe = new UnsafeBuffer(buffer());
      for (GlobalPositionInt position : positions) {
        Positions.encode(position, encoder.wrap(sbe, bytes.position()));
        Positions.encode(position, byHand);
        Positions.encodeUnchecked(position, unchecked);
        GlobalPositionIntCodec.encode(position, bytes);
      }
      Agree.on("hand-written", bytes.array(), byHand.array());
      Agree.on("hand-written, no checks", bytes.array(), unchecked.array());
      Agree.on("SBE", bytes.array(), sbe.byteArray());
      for (int i = 0; i < Inputs.COUNT; i++) {
        GlobalPositionInt ours = GlobalPositionIntCodec.decode(payload(i));
        Agree.on("hand-written", ours, Positions.decode(payload(i)));
        Agree.on("SBE", ours, Positions.decode(decoder.wrap(agrona, i * SIZE, SIZE, 0)));
      }
    }

    ByteBuffer payload(int index) {
      return bytes.limit((index + 1) * SIZE).position(index * SIZE);
    }
  }

  /** Into a buffer that is reused. */
  @Row(value = "codec, encode MAVLink payload", thrifty = true)
  public static class Encode extends Payloads {
    @Benchmark
    public void plumbline(Blackhole sink) {
      bytes.clear();
      for (GlobalPositionInt position : positions) {
        GlobalPositionIntCodec.encode(position, bytes);
        sink.consume(bytes);
      }
    }

    @Benchmark
    @Peer(value = "hand-written", limit = 1.05)
    public void byHand(Blackhole sink) {
      bytes.clear();
      for (GlobalPositionInt position : positions) {
        Positions.encode(position, bytes);
        sink.consume(bytes);
      }
    }

    @Benchmark
    @Peer(value = "hand-written, ties to even", tiesToEven = true)
    public void byHandToEven(Blackhole sink) {
      byHand(sink);
    }

    @Benchmark
    @Peer("hand-written, no checks")
    public void byHandUnchecked(Blackhole sink) {
      bytes.clear();
      for (GlobalPositionInt position : positions) {
        Positions.encodeUnchecked(position, bytes);
        sink.consume(bytes);
      }
    }

    @Benchmark
    @Peer("SBE")
    public void sbe(Blackhole sink) {
      for (int i = 0; i < positions.length; i++) {
        Positions.encode(positions[i], encoder.wrap(agrona, i * SIZE));
        sink.consume(agrona);
      }
    }
  }

  /** To the same record in SI. */
  @Row(value = "codec, decode MAVLink payload", thrifty = true)
  public static class Decode extends Payloads {
    @Benchmark
    public void plumbline(Blackhole sink) {
      for (int i = 0; i < positions.length; i++) {
        sink.consume(GlobalPositionIntCodec.decode(payload(i)));
      }
    }

    @Benchmark
    @Peer(value = "hand-written", limit = 1.05)
    public void byHand(Blackhole sink) {
      for (int i = 0; i < positions.length; i++) {
        sink.consume(Positions.decode(payload(i)));
      }
    }

    @Benchmark
    @Peer("SBE")
    public void sbe(Blackhole sink) {
      for (int i = 0; i < positions.length; i++) {
        sink.consume(Positions.decode(decoder.wrap(agrona, i * SIZE, SIZE, 0)));
      }
    }
  }
}
