package dev.plumbline.interop.jaus.service;

import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausDatagram;
import dev.plumbline.interop.jaus.JausHeader;
import dev.plumbline.interop.jaus.JausHeader.AckNak;
import dev.plumbline.interop.jaus.JausPacket;
import dev.plumbline.wire.JausCodec;
import dev.plumbline.wire.MalformedMessageException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** One attempt at a query: picks its answer out of whatever arrives. It has no socket or clock. */
final class Inquiry<R> {
  /** The two ends of a client's conversation. */
  record Route(JausAddress self, InetSocketAddress peer, JausAddress destination) {
    String describe() {
      return destination + " at " + peer;
    }
  }

  private final Route route;
  private final JausCodec<?> query;
  private final JausCodec<R> report;
  private final Predicate<R> fits;

  // If reassembly is abandoned, the attempt times out.
  private final Joiner joiner = new Joiner(unused -> {});

  Inquiry(Route route, JausCodec<?> query, JausCodec<R> report, Predicate<R> fits) {
    this.route = route;
    this.query = query;
    this.report = report;
    this.fits = fits;
  }

  /** The answer, if this datagram completes it. The ACKs that the peer wants go into the list. */
  Optional<R> offer(InetSocketAddress from, ByteBuffer bytes, List<JausPacket> acks)
      throws IOException {
    if (!from.equals(route.peer())) {
      return Optional.empty();
    }
    List<JausPacket> packets;
    try {
      packets = JausDatagram.decode(bytes).packets();
    } catch (MalformedMessageException notAnAnswer) {
      return Optional.empty();
    }
    for (JausPacket packet : packets) {
      JausHeader header = packet.header();
      if (!route.destination().reaches(header.source())
          || !header.destination().reaches(route.self())) {
        continue;
      }
      if (header.ackNak() == AckNak.NAK && header.code() == query.id()) {
        throw new JausNakException(
            "%s answered %s with a NAK: it does not support it, has no value to give, or has no such address"
                .formatted(route.describe(), query.name()));
      }
      if (!header.isAcknowledgement() && header.code() == report.id()) {
        Optional<R> answer = read(packet, acks);
        if (answer.isPresent()) {
          return answer;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<R> read(JausPacket packet, List<JausPacket> acks) throws ProtocolException {
    Joiner.Result result = joiner.add(route.peer(), packet, 0);
    if (result instanceof Joiner.Rejected rejected) {
      throw unreadable(rejected.reason());
    }
    if (packet.header().ackNak() == AckNak.WANTED && !packet.header().serviceConnection()) {
      acks.add(packet.ack(route.self()));
    }
    try {
      return result instanceof Joiner.Whole whole
          ? Optional.of(report.decode(whole.data())).filter(fits)
          : Optional.empty();
    } catch (MalformedMessageException fault) {
      throw unreadable(String.valueOf(fault.getMessage()));
    }
  }

  private ProtocolException unreadable(String reason) {
    return new ProtocolException(
        route.describe() + " sent an unreadable " + report.name() + ": " + reason);
  }
}
