package dev.plumbline.interop.jaus.service;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;

/** The running counts. Guarded by the {@link Responder}'s lock. */
final class Tally {
  private final Map<Drop, Long> drops = new EnumMap<>(Drop.class);
  private final Map<Drop, Supplier<String>> reasons = new EnumMap<>(Drop.class);
  private long received;
  private long sent;

  void countReceived() {
    received++;
  }

  void countSent() {
    sent++;
  }

  /** The reason is put into words only if someone asks, since a flood drops a great deal. */
  void drop(Drop cause, Supplier<String> reason) {
    drops.merge(cause, 1L, Long::sum);
    reasons.put(cause, reason);
  }

  JausCounters snapshot(int peers, int events) {
    Map<Drop, String> words = new EnumMap<>(Drop.class);
    reasons.forEach((cause, reason) -> words.put(cause, reason.get()));
    return new JausCounters(received, sent, peers, events, drops, words);
  }
}
