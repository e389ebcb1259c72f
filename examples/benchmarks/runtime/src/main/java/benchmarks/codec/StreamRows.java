package benchmarks.codec;

import static dev.plumbline.annotations.WireType.INT32;
import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT32;
import static java.nio.charset.StandardCharsets.UTF_8;

import benchmarks.Agree;
import benchmarks.Inputs;
import benchmarks.Peer;
import benchmarks.Row;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFraming;
import dev.plumbline.stream.MessageReader;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Fixes in UBX frames, with another type of frame and a line of text after every fourth, in chunks
 * of 1 KiB.
 */
public final class StreamRows {
  private static final int CHUNK = 1024;

  private StreamRows() {}

  @WireFraming(
      sync = "\265b",
      length = UINT16,
      lengthAt = 4,
      checksum = "fletcher mod=256",
      checksumFrom = 2)
  interface Ubx {}

  /** UBX-NAV-POSLLH. */
  @Message(prefix = "\1\2")
  public record Fix(
      @Wire(type = UINT32, unit = "ms") @Si("s") double time,
      @Wire(type = INT32, unit = "1e-7 deg") @Si("rad") double lon,
      @Wire(type = INT32, unit = "1e-7 deg") @Si("rad") double lat,
      @Wire(type = INT32, unit = "mm") @Si("m") double height,
      @Wire(type = INT32, unit = "mm") @Si("m") double hMsl,
      @Wire(type = UINT32, unit = "mm") @Si("m") double hAcc,
      @Wire(type = UINT32, unit = "mm") @Si("m") double vAcc)
      implements Ubx {}

  @Message(prefix = "\1\4", reserved = 14)
  record Other(int time) implements Ubx {}

  /** The times are for one fix, with its share of the other traffic. */
  @Row(value = "stream, read UBX frames", thrifty = true)
  @State(Scope.Thread)
  @OperationsPerInvocation(Inputs.COUNT)
  public static class Read {
    private final MessageReader<Fix> reader =
        new MessageReader<>(List.of(StreamRows_FixCodec.INSTANCE));
    private final HandReader byHand = new HandReader(true);
    private final HandReader unchecked = new HandReader(false);
    private ByteBuffer stream;

    @Setup
    public void agree() {
      Fix[] fixes =
          Inputs.of(
              Fix[]::new,
              random ->
                  new Fix(
                      random.nextDouble(6e5),
                      random.nextDouble(-3, 3),
                      random.nextDouble(-1.5, 1.5),
                      random.nextDouble(9000),
                      random.nextDouble(9000),
                      random.nextDouble(9),
                      random.nextDouble(9)));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      for (int i = 0; i < fixes.length; i++) {
        out.writeBytes(StreamRows_FixCodec.encode(fixes[i]));
        if (i % 4 == 0) {
          out.writeBytes(StreamRows_OtherCodec.encode(new Other(i)));
          out.writeBytes("$GPZDA,211921.00,22,04,2019,00,00*60\r\n".getBytes(UTF_8));
        }
      }
      stream = ByteBuffer.wrap(out.toByteArray());
      for (HandReader peer : List.of(byHand, unchecked)) {
        List<Fix> ours = new ArrayList<>();
        List<Fix> its = new ArrayList<>();
        for (int at = 0; at < stream.capacity(); at += CHUNK) {
          reader.feed(chunk(at), ours::add);
          peer.feed(chunk(at), its::add);
        }
        for (int i = 0; i < fixes.length; i++) {
          Agree.on("hand-written", ours.get(i), its.get(i));
        }
      }
    }

    @Benchmark
    public void plumbline(Blackhole sink) {
      Consumer<Fix> receiver = sink::consume;
      for (int at = 0; at < stream.capacity(); at += CHUNK) {
        reader.feed(chunk(at), receiver);
      }
    }

    @Benchmark
    @Peer(value = "hand-written", limit = 1.1)
    public void byHand(Blackhole sink) {
      read(byHand, sink);
    }

    @Benchmark
    @Peer("hand-written, no checksum")
    public void byHandUnchecked(Blackhole sink) {
      read(unchecked, sink);
    }

    private void read(HandReader peer, Blackhole sink) {
      Consumer<Fix> receiver = sink::consume;
      for (int at = 0; at < stream.capacity(); at += CHUNK) {
        peer.feed(chunk(at), receiver);
      }
    }

    private ByteBuffer chunk(int at) {
      return stream.limit(Math.min(stream.capacity(), at + CHUNK)).position(at);
    }
  }

  /**
   * A reader for this one protocol and message. It counts nothing, and trusts chunks to fit its
   * buffer.
   */
  @SuppressWarnings("plumbline")
  private static final class HandReader {
    private static final double RAD_PER_E7 = Math.PI / 180e7;

    private final boolean checks;
    private final byte[] bytes = new byte[1 << 17];
    private final ByteBuffer view = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    private int end;

    HandReader(boolean checks) {
      this.checks = checks;
    }

    void feed(ByteBuffer chunk, Consumer<Fix> receiver) {
      int count = chunk.remaining();
      chunk.get(bytes, end, count);
      end += count;
      int at = 0;
      while (end - at >= 8) {
        if (bytes[at] != (byte) 0xB5 || bytes[at + 1] != 0x62) {
          at++;
          continue;
        }
        int length = view.getChar(at + 4);
        if (end - at < length + 8) {
          break;
        }
        if (checks && !isIntact(at, at + 6 + length)) {
          at++;
          continue;
        }
        if (bytes[at + 2] == 1 && bytes[at + 3] == 2 && length == 28) {
          receiver.accept(fix(at + 6));
        }
        at += length + 8;
      }
      System.arraycopy(bytes, at, bytes, 0, end - at);
      end -= at;
    }

    private boolean isIntact(int start, int checksum) {
      int a = 0;
      int b = 0;
      for (int i = start + 2; i < checksum; i++) {
        a += bytes[i];
        b += a;
      }
      return bytes[checksum] == (byte) a && bytes[checksum + 1] == (byte) b;
    }

    private Fix fix(int at) {
      return new Fix(
          Integer.toUnsignedLong(view.getInt(at)) / 1000.0,
          view.getInt(at + 4) * RAD_PER_E7,
          view.getInt(at + 8) * RAD_PER_E7,
          view.getInt(at + 12) / 1000.0,
          view.getInt(at + 16) / 1000.0,
          Integer.toUnsignedLong(view.getInt(at + 20)) / 1000.0,
          Integer.toUnsignedLong(view.getInt(at + 24)) / 1000.0);
    }
  }
}
