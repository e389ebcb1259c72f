package dev.plumbline.interop.jaus.service;

import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausDatagram;
import dev.plumbline.interop.jaus.JausDatagram.Framing;
import dev.plumbline.interop.jaus.JausHeader;
import dev.plumbline.interop.jaus.JausHeader.AckNak;
import dev.plumbline.interop.jaus.JausPacket;
import dev.plumbline.pose.WorldEulerPose;
import dev.plumbline.pose.WorldPose;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** A responder with a list for a socket, a number for a clock, and suppliers that run on demand. */
final class Bench {
  static final JausAddress ROBOT = JausAddress.parse("7:1:38:1");
  static final JausAddress STATION = JausAddress.parse("2:1:40:1");
  static final InetSocketAddress PEER = loopback(5000);
  static final long SECOND = 1_000_000_000L;
  static final WorldPose POSE =
      new WorldEulerPose(
              new LatLon(Math.toRadians(50), Math.toRadians(-110)),
              770,
              new EulerAngles(1, 0.2, -0.3))
          .toQuaternion();

  record Sent(InetSocketAddress to, JausDatagram datagram) {}

  final List<Sent> sent = new ArrayList<>();
  final Deque<Runnable> work = new ArrayDeque<>();
  final Responder responder;

  /** Starts near the end of its range, which a monotonic clock may pass. */
  long now = Long.MAX_VALUE - SECOND / 10;

  Bench(JausService.Builder builder) {
    responder =
        new Responder(
            builder.settings(),
            (to, bytes) -> sent.add(new Sent(to, JausDatagram.decode(bytes))),
            () -> work::add,
            now);
  }

  static JausService.Builder rover() {
    return JausService.builder(ROBOT, "Rover").globalPose(() -> Optional.of(POSE));
  }

  static InetSocketAddress loopback(int port) {
    return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
  }

  static JausPacket packet(int code, String hex) {
    return packet(code, hex, ROBOT);
  }

  static JausPacket packet(int code, String hex, JausAddress destination) {
    return packet(code, hex, STATION, destination);
  }

  static JausPacket packet(int code, String hex, JausAddress source, JausAddress destination) {
    byte[] data = HexFormat.of().parseHex(hex);
    return JausPacket.of(JausHeader.of(code, source, destination, data.length), data);
  }

  static JausPacket piece(int code, int flag, int number, String hex) {
    byte[] data = HexFormat.of().parseHex(hex);
    return JausPacket.of(
        new JausHeader(
            6, AckNak.NONE, false, false, 2, code, ROBOT, STATION, data.length, flag, number),
        data);
  }

  static byte[] framed(JausPacket packet) {
    return JausDatagram.of(Framing.JAUS01, packet).encode();
  }

  /** Such as {@code ACK 2402}, or {@code 4402 0000} with the data in hexadecimal. */
  static String summary(JausPacket packet) {
    JausHeader header = packet.header();
    return header.isAcknowledgement()
        ? "%s %04x".formatted(header.ackNak(), header.code())
        : "%04x %s".formatted(header.code(), HexFormat.of().formatHex(packet.data())).strip();
  }

  void deliver(InetSocketAddress from, byte[] datagram) {
    responder.receive(from, ByteBuffer.wrap(datagram), now);
  }

  List<String> ask(JausPacket packet) {
    return ask(PEER, packet);
  }

  List<String> ask(InetSocketAddress from, JausPacket packet) {
    sent.clear();
    deliver(from, framed(packet));
    return finish();
  }

  /** Lets the suppliers run, and sums up what has been sent. */
  List<String> finish() {
    while (!work.isEmpty()) {
      work.remove().run();
    }
    return packets().stream().map(Bench::summary).toList();
  }

  List<JausPacket> packets() {
    return sent.stream().flatMap(it -> it.datagram().packets().stream()).toList();
  }

  List<InetSocketAddress> recipients() {
    return sent.stream().map(Sent::to).toList();
  }

  void pass(long nanos) {
    sent.clear();
    now += nanos;
    responder.tick(now);
  }

  long dropped(Drop cause) {
    return responder.counters().dropped(cause);
  }

  String reason(Drop cause) {
    return responder.counters().lastReason(cause).orElseThrow();
  }
}
