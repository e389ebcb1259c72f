package dev.plumbline.interop.jaus.service;

import dev.plumbline.interop.jaus.JausDatagram;
import dev.plumbline.interop.jaus.JausPacket;
import dev.plumbline.wire.JausCodec;
import java.io.IOException;
import java.net.InetSocketAddress;

/** Frames, splits, sends and counts what the service says. */
final class Outbox {
  /** The socket, as far as the protocol knows it. */
  interface Transport {
    void send(InetSocketAddress to, byte[] datagram) throws IOException;
  }

  private final Settings settings;
  private final Transport transport;
  private final Tally tally;

  Outbox(Settings settings, Transport transport, Tally tally) {
    this.settings = settings;
    this.transport = transport;
    this.tally = tally;
  }

  void message(Peers.Contact to, int code, byte[] data) {
    for (JausPacket piece :
        Pieces.split(code, settings.address(), to.address(), data, settings.pieceSize())) {
      send(to, piece);
    }
  }

  /** Sends an ACK if one is wanted, and then the report. */
  <R> void answer(Request request, JausCodec<R> codec, R report) {
    // First, so that a value that does not fit gets a NAK and no ACK.
    byte[] data = codec.encode(report);
    if (request.recipient() != null) {
      request.recipient().answered(data);
    } else {
      ack(request);
      message(request.sender(), codec.id(), data);
    }
  }

  void ack(Request request) {
    if (request.wantsAck()) {
      send(request.sender(), request.packet().ack(settings.address()));
    }
  }

  /** Counts a drop, and sends a NAK if one is due. It comes from the destination, found or not. */
  void refuse(Request request, Drop cause, String reason) {
    count(request, cause, reason);
    if (request.recipient() != null) {
      request.recipient().refused();
    } else if (request.wantsNak()) {
      send(request.sender(), request.packet().nak(request.header().destination()));
    }
  }

  void count(Request request, Drop cause, String reason) {
    tally.drop(cause, () -> request.describe() + ": " + reason);
  }

  private void send(Peers.Contact to, JausPacket packet) {
    try {
      transport.send(to.socket(), JausDatagram.of(to.framing(), packet).encode());
      tally.countSent();
    } catch (IOException failure) {
      tally.drop(Drop.SOCKET_ERROR, () -> "sending to " + to.socket() + ": " + failure);
    }
  }
}
