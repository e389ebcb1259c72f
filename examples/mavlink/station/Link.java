package station;

import dev.plumbline.interop.mavlink.MavlinkFrame;
import dev.plumbline.interop.mavlink.MavlinkHeader;
import dev.plumbline.interop.mavlink.MavlinkReader;
import dev.plumbline.interop.mavlink.MavlinkSigner;
import dev.plumbline.interop.mavlink.MavlinkVerifier;
import dev.plumbline.interop.mavlink.MavlinkVersion;
import dev.plumbline.wire.MavlinkCodec;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Predicate;
import mav.Dialect;

/** Signed MAVLink 2 over the JDK's UDP socket, to one peer. */
final class Link implements AutoCloseable {
  private static final int ATTEMPTS = 5;
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final DatagramSocket socket;
  private final MavlinkReader reader;
  private final MavlinkSigner signer;
  private final Queue<MavlinkFrame<?>> received = new ArrayDeque<>();
  private MavlinkHeader header = new MavlinkHeader(MavlinkVersion.V2, 0, 255, 190);

  Link(InetSocketAddress local, InetSocketAddress peer, byte[] key) throws IOException {
    MavlinkVerifier verifier = new MavlinkVerifier(key, Clock.systemUTC());
    reader = new MavlinkReader(Dialect.ALL, verifier);
    signer = new MavlinkSigner(key, 0, verifier);
    socket = new DatagramSocket(local);
    socket.connect(peer);
  }

  /** Sends a message until its answer comes, since UDP may lose either. */
  <Q, A> A ask(MavlinkCodec<Q> codec, Q message, Class<A> type, Predicate<A> isAnswer) throws IOException {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      byte[] frame = signer.encode(header, codec, message);
      header = header.next();
      socket.send(new DatagramPacket(frame, frame.length));
      Optional<A> answer = await(type, isAnswer);
      if (answer.isPresent()) {
        return answer.get();
      }
    }
    throw new SocketTimeoutException("no answer to " + codec.name() + " in " + ATTEMPTS + " attempts");
  }

  /** Passes over other messages until a wanted one comes; empty if none comes in time. */
  <A> Optional<A> await(Class<A> type, Predicate<A> wanted) throws IOException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!received.isEmpty() || receive(Duration.ofNanos(deadline - System.nanoTime()))) {
      MavlinkFrame<?> frame = received.poll();
      if (frame != null && type.isInstance(frame.message()) && wanted.test(type.cast(frame.message()))) {
        return Optional.of(type.cast(frame.message()));
      }
    }
    return Optional.empty();
  }

  MavlinkReader.Counts counts() {
    return reader.counts();
  }

  @Override
  public void close() {
    socket.close();
  }

  private boolean receive(Duration timeout) throws IOException {
    if (timeout.toMillis() <= 0) {
      return false;
    }
    DatagramPacket packet = new DatagramPacket(new byte[65_536], 65_536);
    socket.setSoTimeout((int) timeout.toMillis());
    try {
      socket.receive(packet);
    } catch (SocketTimeoutException silence) {
      return false;
    }
    reader.feed(ByteBuffer.wrap(packet.getData(), 0, packet.getLength()), received::add);
    reader.finish(received::add);
    return true;
  }
}
