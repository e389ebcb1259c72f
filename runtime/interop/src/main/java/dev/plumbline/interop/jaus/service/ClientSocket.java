package dev.plumbline.interop.jaus.service;

import dev.plumbline.interop.jaus.JausDatagram;
import dev.plumbline.interop.jaus.JausDatagram.Framing;
import dev.plumbline.interop.jaus.JausPacket;
import dev.plumbline.wire.JausCodec;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A client's socket and clock: sends a query, waits, and tries again. */
final class ClientSocket {
  /** The RA's number. */
  private static final int ATTEMPTS = 3;

  /** So that a flood cannot keep a query from being sent. */
  private static final int MOST_DISCARDED = 10_000;

  private final Inquiry.Route route;
  private final Framing framing;
  private final Duration timeout;
  private final DatagramChannel channel;
  private final Selector selector;
  private final ByteBuffer buffer = ByteBuffer.allocate(Endpoint.BUFFER_SIZE);

  ClientSocket(Inquiry.Route route, InetSocketAddress local, Framing framing, Duration timeout)
      throws IOException {
    this.route = route;
    this.framing = framing;
    this.timeout = timeout;
    channel = DatagramChannel.open();
    try {
      channel.bind(local).configureBlocking(false);
      selector = Selector.open();
    } catch (IOException failure) {
      channel.close();
      throw new IOException(
          "the JAUS client cannot bind " + local + ": " + failure.getMessage(), failure);
    }
    channel.register(selector, SelectionKey.OP_READ);
  }

  synchronized <Q, R> R ask(JausCodec<Q> codec, Q query, JausCodec<R> report, Predicate<R> fits)
      throws IOException {
    if (!channel.isOpen()) {
      throw new IOException("the JAUS client was closed");
    }
    List<JausPacket> pieces =
        Pieces.split(
            codec.id(),
            route.self(),
            route.destination(),
            codec.encode(query),
            JausPacket.MAX_DATA_SIZE);
    // A report does not say which query it answers, so late answers to earlier ones must go first.
    int discarded = 0;
    while (discarded < MOST_DISCARDED && channel.receive(buffer.clear()) != null) {
      discarded++;
    }
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      for (JausPacket piece : pieces) {
        // A lone packet keeps the number 0, since JAUS++ refuses any other.
        send(piece.wantingAck(piece.header().sequence()));
      }
      Optional<R> answer = await(new Inquiry<>(route, codec, report, fits));
      if (answer.isPresent()) {
        return answer.get();
      }
    }
    throw new SocketTimeoutException(
        "%s did not answer %s in %d attempts of %d ms"
            .formatted(route.describe(), codec.name(), ATTEMPTS, timeout.toMillis()));
  }

  void close() throws IOException {
    try (channel) {
      selector.close();
    }
  }

  private <R> Optional<R> await(Inquiry<R> inquiry) throws IOException {
    long deadline = System.nanoTime() + timeout.toNanos();
    for (long left = timeout.toNanos(); left > 0; left = deadline - System.nanoTime()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted while waiting for " + route.describe());
      }
      if (channel.receive(buffer.clear()) instanceof InetSocketAddress from) {
        List<JausPacket> acks = new ArrayList<>();
        Optional<R> answer = inquiry.offer(from, buffer.flip(), acks);
        for (JausPacket ack : acks) {
          send(ack);
        }
        if (answer.isPresent()) {
          return answer;
        }
      } else {
        try {
          selector.select(ready -> {}, TimeUnit.NANOSECONDS.toMillis(left) + 1);
        } catch (ClosedSelectorException closed) {
          throw new IOException("the JAUS client was closed", closed);
        }
      }
    }
    return Optional.empty();
  }

  private void send(JausPacket packet) throws IOException {
    channel.send(ByteBuffer.wrap(JausDatagram.of(framing, packet).encode()), route.peer());
  }
}
