package dev.plumbline.interop.jaus.service;

import dev.plumbline.interop.jaus.JausHeader;
import dev.plumbline.interop.jaus.JausHeader.AckNak;
import dev.plumbline.interop.jaus.JausPacket;

/** A packet, where its answer goes, and when it came in nanoseconds. */
record Request(JausPacket packet, Peers.Contact sender, long arrived) {
  JausHeader header() {
    return packet.header();
  }

  boolean wantsAck() {
    return header().ackNak() == AckNak.WANTED;
  }

  /** A broadcast gets no NAK, or every component that cannot serve it would say so. */
  boolean wantsNak() {
    return wantsAck() && !header().destination().isBroadcast();
  }

  String describe() {
    return "0x%04X from %s at %s".formatted(header().code(), sender.address(), sender.socket());
  }
}
