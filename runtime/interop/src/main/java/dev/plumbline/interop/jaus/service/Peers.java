package dev.plumbline.interop.jaus.service;

import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausDatagram.Framing;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Who has been heard lately, and how many replies each may still have. A full table keeps those it
 * has, and newcomers share one allowance: changing ports then gains a flood nothing, and costs a
 * known peer nothing.
 */
final class Peers {
  private static final double NANOS_PER_SECOND = 1e9;

  /** Where a heartbeat goes. */
  record Contact(InetSocketAddress socket, Framing framing, JausAddress address) {}

  private final Settings settings;
  private final Map<InetSocketAddress, Peer> table = new HashMap<>();
  private final Peer newcomers;

  Peers(Settings settings, long now) {
    this.settings = settings;
    this.newcomers = new Peer(settings.repliesPerSecond(), now);
  }

  /** Notes a packet that was meant for the service. False if there is no room for its sender. */
  boolean heard(Contact contact, long now) {
    Peer peer = table.get(contact.socket());
    if (peer == null) {
      if (table.size() >= settings.maxPeers()) {
        return false;
      }
      peer = new Peer(settings.repliesPerSecond(), now);
      table.put(contact.socket(), peer);
    }
    peer.contact = contact;
    peer.heard = now;
    return true;
  }

  /** Takes one reply from a token bucket that holds a second's worth. */
  boolean mayReply(InetSocketAddress socket, long now) {
    Peer peer = table.getOrDefault(socket, newcomers);
    int rate = settings.repliesPerSecond();
    peer.tokens = Math.min(rate, peer.tokens + (now - peer.filled) / NANOS_PER_SECOND * rate);
    peer.filled = now;
    if (peer.tokens < 1) {
      return false;
    }
    peer.tokens--;
    return true;
  }

  /** Whether a peer has been heard lately, or is one that the service announces itself to. */
  boolean knows(InetSocketAddress socket) {
    return table.containsKey(socket) || settings.announceTo().containsKey(socket);
  }

  void expire(long now) {
    long timeout = settings.peerTimeout().toNanos();
    table.values().removeIf(peer -> now - peer.heard >= timeout);
  }

  List<Contact> contacts() {
    List<Contact> contacts = new ArrayList<>();
    for (Peer peer : table.values()) {
      contacts.add(Objects.requireNonNull(peer.contact));
    }
    return contacts;
  }

  int size() {
    return table.size();
  }

  private static final class Peer {
    @Nullable Contact contact;
    long heard;
    double tokens;
    long filled;

    Peer(int tokens, long now) {
      this.tokens = tokens;
      this.filled = now;
    }
  }
}
