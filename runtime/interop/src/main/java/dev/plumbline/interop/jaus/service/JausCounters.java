package dev.plumbline.interop.jaus.service;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What a {@link JausService} had done at one moment, counted from its start. Immutable. */
public final class JausCounters {
  private final long received;
  private final long sent;
  private final int peers;
  private final int events;
  private final Map<Drop, Long> drops;
  private final Map<Drop, String> reasons;

  JausCounters(
      long received,
      long sent,
      int peers,
      int events,
      Map<Drop, Long> drops,
      Map<Drop, String> reasons) {
    this.received = received;
    this.sent = sent;
    this.peers = peers;
    this.events = events;
    this.drops = new TreeMap<>(drops);
    this.reasons = Map.copyOf(reasons);
  }

  /** The datagrams read from the socket, malformed ones included. */
  public long received() {
    return received;
  }

  /** The datagrams sent: reports, events, ACKs, NAKs and heartbeats. */
  public long sent() {
    return sent;
  }

  /** The peers in the table. */
  public int peers() {
    return peers;
  }

  /** The subscriptions to events that are running. */
  public int events() {
    return events;
  }

  /** The drops for one cause. */
  public long dropped(Drop cause) {
    return drops.getOrDefault(cause, 0L);
  }

  /** The latest drop for a cause in words, such as the field that was out of range. */
  public Optional<String> lastReason(Drop cause) {
    return Optional.ofNullable(reasons.get(cause));
  }

  @Override
  public String toString() {
    return "received " + received + ", sent " + sent + ", peers " + peers + ", dropped " + drops;
  }
}
