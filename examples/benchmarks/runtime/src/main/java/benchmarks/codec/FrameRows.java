package benchmarks.codec;

import benchmarks.Agree;
import benchmarks.Inputs;
import benchmarks.Peer;
import benchmarks.Row;
import dev.plumbline.interop.mavlink.GlobalPositionInt;
import dev.plumbline.interop.mavlink.GlobalPositionIntCodec;
import dev.plumbline.interop.mavlink.MavlinkDialect;
import dev.plumbline.interop.mavlink.MavlinkFrames;
import dev.plumbline.interop.mavlink.MavlinkHeader;
import dev.plumbline.interop.mavlink.MavlinkReader;
import dev.plumbline.interop.mavlink.MavlinkVersion;
import io.dronefleet.mavlink.MavlinkConnection;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Whole MAVLink 2 frames with their checksums, to and from streams in memory. Only Plumbline also
 * converts units: dronefleet's messages hold the wire's integers.
 */
public final class FrameRows {
  private FrameRows() {}

  /** One stream of frames, and both libraries attached to it. */
  @State(Scope.Thread)
  @OperationsPerInvocation(Inputs.COUNT)
  public abstract static class Link {
    final GlobalPositionInt[] positions = Positions.inputs();
    final Object[] integers = Arrays.stream(positions).map(Link::integers).toArray();
    final ByteArrayOutputStream out = new ByteArrayOutputStream();
    final ByteBuffer frame = ByteBuffer.allocate(MavlinkFrames.MAX_SIZE);
    final MavlinkReader reader = new MavlinkReader(MavlinkDialect.COMMON);
    ByteArrayInputStream in;
    MavlinkConnection connection;

    @Setup
    public void agree() throws IOException {
      send();
      in = new ByteArrayInputStream(out.toByteArray());
      connection = MavlinkConnection.create(in, out);
      sendWithDronefleet();
      // The bytes differ, since dronefleet keeps trailing zeros, so each reads the other's.
      ByteArrayInputStream its = new ByteArrayInputStream(out.toByteArray());
      for (Object sent : integers) {
        GlobalPositionInt read = (GlobalPositionInt) reader.read(its).orElseThrow().message();
        Agree.on("dronefleet, writing,", integers(read), sent);
        Agree.on("dronefleet, reading,", sent, connection.next().getPayload());
      }
    }

    void send() {
      out.reset();
      MavlinkHeader header = new MavlinkHeader(MavlinkVersion.V2, 0, 1, 1);
      for (GlobalPositionInt position : positions) {
        MavlinkFrames.encode(header, GlobalPositionIntCodec.INSTANCE, position, frame.clear());
        out.write(frame.array(), 0, frame.position());
        header = header.next();
      }
    }

    void sendWithDronefleet() throws IOException {
      out.reset();
      for (Object message : integers) {
        connection.send2(1, 1, message);
      }
    }

    private static Object integers(GlobalPositionInt position) {
      ByteBuffer raw = ByteBuffer.allocate(28).order(ByteOrder.LITTLE_ENDIAN);
      Positions.encode(position, raw);
      return io.dronefleet.mavlink.common.GlobalPositionInt.builder()
          .timeBootMs(Integer.toUnsignedLong(raw.flip().getInt()))
          .lat(raw.getInt())
          .lon(raw.getInt())
          .alt(raw.getInt())
          .relativeAlt(raw.getInt())
          .vx(raw.getShort())
          .vy(raw.getShort())
          .vz(raw.getShort())
          .hdg(raw.getChar())
          .build();
    }
  }

  /** To an output stream. */
  @Row("frame, write MAVLink 2")
  public static class Write extends Link {
    @Benchmark
    public void plumbline(Blackhole sink) {
      send();
      sink.consume(out);
    }

    @Benchmark
    @Peer(value = "dronefleet", limit = 0.1)
    public void dronefleet(Blackhole sink) throws IOException {
      sendWithDronefleet();
      sink.consume(out);
    }
  }

  /** From an input stream, finding each frame and its message type. */
  @Row("frame, read MAVLink 2")
  public static class Read extends Link {
    @Benchmark
    public void plumbline(Blackhole sink) throws IOException {
      in.reset();
      for (int i = 0; i < Inputs.COUNT; i++) {
        sink.consume(reader.read(in).orElseThrow());
      }
    }

    @Benchmark
    @Peer(value = "dronefleet", limit = 0.1)
    public void dronefleet(Blackhole sink) throws IOException {
      in.reset();
      for (int i = 0; i < Inputs.COUNT; i++) {
        sink.consume(connection.next());
      }
    }
  }
}
