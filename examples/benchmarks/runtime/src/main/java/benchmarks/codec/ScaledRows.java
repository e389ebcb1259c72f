package benchmarks.codec;

import benchmarks.Agree;
import benchmarks.Inputs;
import benchmarks.Peer;
import benchmarks.Row;
import dev.plumbline.interop.jaus.ReportGlobalPose;
import dev.plumbline.interop.jaus.ReportGlobalPoseCodec;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** A JAUS message, with a presence vector, eight scaled integers and a word of bit fields. */
public final class ScaledRows {
  private ScaledRows() {}

  /** The messages, and their bytes end to end. */
  @State(Scope.Thread)
  @OperationsPerInvocation(Inputs.COUNT)
  public abstract static class Reports {
    final ReportGlobalPose[] poses = Poses.inputs();
    final ByteBuffer bytes = ByteBuffer.allocate(Inputs.COUNT * 30).order(ByteOrder.LITTLE_ENDIAN);

    @Setup
    public void agree() {
      ByteBuffer byHand = ByteBuffer.allocate(bytes.capacity()).order(bytes.order());
      for (ReportGlobalPose pose : poses) {
        ReportGlobalPoseCodec.encode(pose, bytes);
        Poses.encode(pose, byHand);
      }
      Agree.on("hand-written", bytes.array(), byHand.array());
      bytes.clear();
      byHand.clear();
      for (int i = 0; i < Inputs.COUNT; i++) {
        Agree.on("hand-written", ReportGlobalPoseCodec.decode(bytes), Poses.decode(byHand));
      }
    }
  }

  /** Into a buffer that is reused. */
  @Row(value = "codec, encode JAUS pose", thrifty = true)
  public static class Encode extends Reports {
    @Benchmark
    public void plumbline(Blackhole sink) {
      bytes.clear();
      for (ReportGlobalPose pose : poses) {
        ReportGlobalPoseCodec.encode(pose, bytes);
        sink.consume(bytes);
      }
    }

    @Benchmark
    @Peer(value = "hand-written", limit = 1.10)
    public void byHand(Blackhole sink) {
      bytes.clear();
      for (ReportGlobalPose pose : poses) {
        Poses.encode(pose, bytes);
        sink.consume(bytes);
      }
    }

    @Benchmark
    @Peer(value = "hand-written, ties to even", tiesToEven = true)
    public void byHandToEven(Blackhole sink) {
      byHand(sink);
    }
  }

  /** To the same record in SI. */
  @Row(value = "codec, decode JAUS pose", thrifty = true)
  public static class Decode extends Reports {
    @Benchmark
    public void plumbline(Blackhole sink) {
      bytes.clear();
      for (int i = 0; i < poses.length; i++) {
        sink.consume(ReportGlobalPoseCodec.decode(bytes));
      }
    }

    @Benchmark
    @Peer(value = "hand-written", limit = 1.10)
    public void byHand(Blackhole sink) {
      bytes.clear();
      for (int i = 0; i < poses.length; i++) {
        sink.consume(Poses.decode(bytes));
      }
    }
  }
}
