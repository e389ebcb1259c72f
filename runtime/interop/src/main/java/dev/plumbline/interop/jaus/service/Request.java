package dev.plumbline.interop.jaus.service;

import dev.plumbline.interop.jaus.JausHeader;
import dev.plumbline.interop.jaus.JausHeader.AckNak;
import dev.plumbline.interop.jaus.JausPacket;
import org.jspecify.annotations.Nullable;

/**
 * A packet, where its answer goes, and when it came in nanoseconds.
 *
 * @param recipient takes the answer in the sender's place, if a subscription is asking
 */
record Request(
    JausPacket packet, Peers.Contact sender, long arrived, @Nullable Recipient recipient) {
  /** Hears what became of a request. */
  interface Recipient {
    void answered(byte[] report);

    void refused();
  }

  Request repeated(long now, Recipient subscription) {
    return new Request(packet, sender, now, subscription);
  }

  JausHeader header() {
    return packet.header();
  }

  boolean wantsAck() {
    return recipient == null && header().ackNak() == AckNak.WANTED;
  }

  /** A broadcast gets no NAK, or every component that cannot serve it would say so. */
  boolean wantsNak() {
    return wantsAck() && !header().destination().isBroadcast();
  }

  String describe() {
    return "0x%04X from %s at %s".formatted(header().code(), sender.address(), sender.socket());
  }
}
