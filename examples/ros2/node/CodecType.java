package node;

import dev.plumbline.interop.ros2.DdsNames;
import dev.plumbline.wire.Codec;
import dev.plumbline.wire.MalformedMessageException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicReference;
import us.ihmc.idl.CDR;
import us.ihmc.idl.InterchangeSerializer;
import us.ihmc.pubsub.TopicDataType;
import us.ihmc.pubsub.common.SerializedPayload;

/** Any CDR codec as a type of IHMC's. IHMC fills in its samples, so each is a holder of an immutable record. */
record CodecType<T>(Codec<T> codec, int mostBytes) implements TopicDataType<AtomicReference<T>> {
  @Override
  public String getName() {
    return DdsNames.typeOf(codec);
  }

  @Override
  public int getTypeSize() {
    return mostBytes;
  }

  @Override
  public void serialize(AtomicReference<T> sample, SerializedPayload payload) {
    ByteBuffer out = payload.getData();
    codec.encode(sample.get(), out);
    payload.setLength(out.flip().limit());
  }

  /** IHMC reports four bytes more than were sent, which decoding a buffer leaves unread. */
  @Override
  public void deserialize(SerializedPayload payload, AtomicReference<T> sample) throws IOException {
    try {
      sample.set(codec.decode(payload.getData()));
    } catch (MalformedMessageException fault) {
      throw new IOException(fault);
    }
  }

  @Override
  public AtomicReference<T> createData() {
    return new AtomicReference<>();
  }

  @Override
  public void copy(AtomicReference<T> from, AtomicReference<T> to) {
    to.set(from.get());
  }

  @Override
  public TopicDataType<AtomicReference<T>> newInstance() {
    return this;
  }

  // IHMC calls the rest only for a type inside one of its own, and for YAML or JSON.

  @Override
  public void serialize(AtomicReference<T> sample, CDR cdr) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void deserialize(AtomicReference<T> sample, CDR cdr) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void serialize(AtomicReference<T> sample, InterchangeSerializer serializer) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void deserialize(InterchangeSerializer serializer, AtomicReference<T> sample) {
    throw new UnsupportedOperationException();
  }
}
