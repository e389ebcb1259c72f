package dev.plumbline.interop.mavlink;

import dev.plumbline.wire.MavlinkCodec;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The messages that a receiver knows. It is immutable. */
public final class MavlinkDialect {
  /** The messages of this package. */
  public static final MavlinkDialect COMMON =
      of(
          HeartbeatCodec.INSTANCE,
          SystemTimeCodec.INSTANCE,
          GpsRawIntCodec.INSTANCE,
          AttitudeCodec.INSTANCE,
          AttitudeQuaternionCodec.INSTANCE,
          LocalPositionNedCodec.INSTANCE,
          GlobalPositionIntCodec.INSTANCE);

  private final MavlinkCodec<?>[] codecs;
  private final int[] ids;

  private MavlinkDialect(Stream<MavlinkCodec<?>> all) {
    codecs =
        all.distinct()
            .sorted(Comparator.comparingInt(MavlinkCodec::id))
            .toArray(MavlinkCodec<?>[]::new);
    ids = Arrays.stream(codecs).mapToInt(MavlinkCodec::id).toArray();
    for (int i = 1; i < ids.length; i++) {
      if (ids[i] == ids[i - 1]) {
        throw new IllegalArgumentException(
            codecs[i - 1].type().getName()
                + " and "
                + codecs[i].type().getName()
                + " both have the id "
                + ids[i]);
      }
    }
  }

  /** Just these messages. Throws {@link IllegalArgumentException} if two have one id. */
  public static MavlinkDialect of(MavlinkCodec<?>... codecs) {
    return new MavlinkDialect(Arrays.stream(codecs));
  }

  /** These messages as well. Throws {@link IllegalArgumentException} if two have one id. */
  public MavlinkDialect with(MavlinkCodec<?>... more) {
    return new MavlinkDialect(Stream.concat(Arrays.stream(codecs), Arrays.stream(more)));
  }

  /**
   * Reads the frame at the buffer's position, and moves past it. A signature is not verified.
   *
   * @throws dev.plumbline.wire.MalformedMessageException if the bytes are not a sound frame of a
   *     known message; the position stays
   */
  public MavlinkFrame<?> decode(ByteBuffer in) {
    return FrameDecoder.decode(codecAt(in), in, null);
  }

  /**
   * The same, but a frame that the verifier refuses is malformed in its field {@code signature}.
   */
  public MavlinkFrame<?> decode(ByteBuffer in, MavlinkVerifier verifier) {
    return FrameDecoder.decode(codecAt(in), in, Objects.requireNonNull(verifier, "verifier"));
  }

  @Nullable MavlinkCodec<?> find(int id) {
    int index = Arrays.binarySearch(ids, id);
    return index < 0 ? null : codecs[index];
  }

  private MavlinkCodec<?> codecAt(ByteBuffer in) {
    int id = FrameDecoder.messageId(in);
    MavlinkCodec<?> codec = find(id);
    if (codec == null) {
      throw FrameDecoder.wrongId(in, id + " is not in the dialect");
    }
    return codec;
  }
}
