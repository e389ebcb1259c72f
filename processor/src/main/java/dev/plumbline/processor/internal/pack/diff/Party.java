package dev.plumbline.processor.internal.pack.diff;

import java.util.List;

/** Somebody whom a change can break. */
enum Party {
  /** Bytes of the old layout meet a decoder of the new one. */
  OLD_BYTES("new receivers of old senders and stored bytes"),
  /** Bytes of the new layout meet a decoder of the old one. */
  NEW_BYTES("old receivers of new senders"),
  CODE("code built on the Java record or the C header"),
  CALLERS("callers"),
  IMPLEMENTERS("implementers");

  /** The two ways in which bytes can cross between revisions. */
  static final List<Party> WIRE = List.of(OLD_BYTES, NEW_BYTES);

  /** The two sides of an interface. */
  static final List<Party> API = List.of(CALLERS, IMPLEMENTERS);

  private final String words;

  Party(String words) {
    this.words = words;
  }

  /** Of an old thing and a new one, that which writes the bytes for this party of the wire. */
  <T> T writer(T old, T now) {
    return this == OLD_BYTES ? old : now;
  }

  <T> T reader(T old, T now) {
    return writer(now, old);
  }

  @Override
  public String toString() {
    return words;
  }
}
