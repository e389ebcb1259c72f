package dev.plumbline.interop.testing;

import dev.plumbline.wire.Codec;
import dev.plumbline.wire.MalformedMessageException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;

/** Feeds damaged messages to a decoder. Every run tries the same ones. */
public final class Fuzz {
  private static final int ROUNDS = 2000;
  private static final byte[] EDGES = {0, 1, 0x7f, (byte) 0x80, (byte) 0xfe, (byte) 0xff};

  private Fuzz() {}

  /**
   * Fails unless each damaged seed, as a buffer and as an array, either decodes or gives a {@link
   * MalformedMessageException} with an offset in range and the buffer's position unchanged.
   *
   * @return how many inputs were refused as a buffer
   */
  public static int decoder(Codec<?> codec, List<byte[]> seeds) {
    for (byte[] input : inputs(codec.name(), seeds)) {
      refuses(codec.name(), input, () -> codec.decode(input));
    }
    return decoder(codec.name(), codec::decode, seeds);
  }

  /** The same for any reader of a buffer, such as a packet's. */
  public static int decoder(String name, Function<ByteBuffer, ?> decode, List<byte[]> seeds) {
    int refused = 0;
    for (byte[] input : inputs(name, seeds)) {
      int start = 3;
      ByteBuffer in = ByteBuffer.allocate(start + input.length + 5).put(start, input);
      in.position(start).limit(start + input.length);
      if (refuses(name, input, () -> decode.apply(in))) {
        refused++;
        if (in.position() != start || in.limit() != start + input.length) {
          throw failure(name, input, "a refusal left the buffer as " + in, null);
        }
      }
    }
    return refused;
  }

  /** A copy with one to three faults: cut short, extended, or with bytes changed. */
  public static byte[] mutate(byte[] seed, Random random) {
    byte[] bytes = seed.clone();
    for (int faults = 1 + random.nextInt(3); faults > 0; faults--) {
      int length = bytes.length;
      int at = random.nextInt(length + 1);
      switch (at == length ? 0 : random.nextInt(6)) {
        case 0 -> {
          byte[] tail = new byte[1 + random.nextInt(8)];
          random.nextBytes(tail);
          bytes = Arrays.copyOf(bytes, length + tail.length);
          System.arraycopy(tail, 0, bytes, length, tail.length);
        }
        case 1 -> bytes = Arrays.copyOf(bytes, at);
        case 2 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        case 3 -> bytes[at] = (byte) random.nextInt(256);
        case 4 -> bytes[at % 24] = EDGES[random.nextInt(EDGES.length)]; // lengths come early
        default ->
            Arrays.fill(bytes, at, Math.min(length, at + 4), EDGES[random.nextInt(EDGES.length)]);
      }
    }
    return bytes;
  }

  private static byte[][] inputs(String name, List<byte[]> seeds) {
    if (seeds.isEmpty()) {
      throw new AssertionError(name + " has no seeds");
    }
    Random random = new Random(name.hashCode());
    byte[][] inputs = new byte[ROUNDS][];
    Arrays.setAll(inputs, i -> mutate(seeds.get(i % seeds.size()), random));
    return inputs;
  }

  private static boolean refuses(String name, byte[] input, Supplier<?> decode) {
    try {
      Object unused = decode.get();
      return false;
    } catch (MalformedMessageException e) {
      if (e.offset() < 0 || e.offset() > input.length) {
        throw failure(name, input, "the offset is outside the bytes", e);
      }
      return true;
    } catch (RuntimeException | OutOfMemoryError e) {
      throw failure(name, input, "the exception is not the documented one", e);
    }
  }

  private static AssertionError failure(String name, byte[] input, String what, Throwable cause) {
    return new AssertionError(name + " on " + HexFormat.of().formatHex(input) + ": " + what, cause);
  }
}
