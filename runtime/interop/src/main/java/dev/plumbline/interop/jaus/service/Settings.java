package dev.plumbline.interop.jaus.service;

import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausDatagram.Framing;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** A service's checked configuration; {@link JausService.Builder} says what each part means. */
record Settings(
    JausAddress address,
    String name,
    int type,
    InetSocketAddress bind,
    OptionalInt replyPort,
    Optional<Group> multicast,
    Map<InetSocketAddress, Framing> announceTo,
    int repliesPerSecond,
    int maxPeers,
    int pieceSize,
    int maxEvents,
    int maxEventRate,
    Duration heartbeatInterval,
    Duration peerTimeout,
    Duration supplierTimeout,
    List<Topic<?, ?, ?>> topics) {

  private static final Duration LONGEST = Duration.ofDays(1);

  /** A multicast group, and the interface on which to join it. */
  record Group(InetSocketAddress address, NetworkInterface via) {}

  static int inRange(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          "%s must be from %d to %d, but is %d".formatted(name, least, most, value));
    }
    return value;
  }

  static Duration span(String name, Duration value) {
    if (value.compareTo(Duration.ofMillis(1)) < 0 || value.compareTo(LONGEST) > 0) {
      throw new IllegalArgumentException(name + " must be from 1 ms to 1 day, but is " + value);
    }
    return value;
  }

  static JausAddress own(JausAddress address) {
    if (!address.isValid() || address.isBroadcast()) {
      throw new IllegalArgumentException(
          "each part of one's own address must be from 1 to 254, but it is " + address);
    }
    return address;
  }

  static InetSocketAddress resolved(InetSocketAddress address) {
    if (address.isUnresolved()) {
      throw new IllegalArgumentException("the host " + address.getHostString() + " is unknown");
    }
    return address;
  }

  static InetSocketAddress remote(InetSocketAddress address) {
    inRange("a peer's port", address.getPort(), 1, 65535);
    return resolved(address);
  }
}
