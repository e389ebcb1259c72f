package dev.plumbline.interop.jaus.service;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One peer's standing query. It asks its subject once a period, and picks the answers to send. */
final class Subscription implements Request.Recipient {
  /** Which answers become events. */
  enum Trigger {
    PERIODIC,
    /** The first answer, and each that differs from the one before. */
    EVERY_CHANGE,
    FIRST_CHANGE,
    ONCE
  }

  private final int id;
  private final Request origin;
  private final Subject subject;
  private final byte[] query;
  private final Trigger trigger;
  private final Outbox outbox;
  private final long period;
  private long due;
  private byte @Nullable [] previous;
  private int sequence;
  private boolean waiting;
  private boolean ended;

  /** Takes the period in nanoseconds. */
  Subscription(
      int id,
      Request origin,
      Subject subject,
      byte[] query,
      Trigger trigger,
      long period,
      Outbox outbox) {
    this.id = id;
    this.origin = origin;
    this.subject = subject;
    this.query = query;
    this.trigger = trigger;
    this.period = period;
    this.outbox = outbox;
    due = origin.arrived();
  }

  int id() {
    return id;
  }

  Peers.Contact subscriber() {
    return origin.sender();
  }

  Subject subject() {
    return subject;
  }

  boolean asksFor(Subject other, byte[] otherQuery, Trigger otherTrigger) {
    return subject.equals(other) && Arrays.equals(query, otherQuery) && trigger == otherTrigger;
  }

  /** Periods that pass while a supplier is slow are left out, and not made up in a burst. */
  void tick(long now) {
    if (now - due >= 0) {
      due = now + period - (now - due) % period;
      if (!waiting) {
        waiting = true;
        subject.handler().accept(origin.repeated(now, this), ByteBuffer.wrap(query));
      }
    }
  }

  void end() {
    ended = true;
  }

  boolean hasEnded() {
    return ended;
  }

  @Override
  public void answered(byte[] report) {
    waiting = false;
    boolean changed = !Arrays.equals(report, previous);
    boolean triggered =
        switch (trigger) {
          case PERIODIC, ONCE -> true;
          case EVERY_CHANGE -> changed;
          case FIRST_CHANGE -> changed && previous != null;
        };
    previous = report;
    if (triggered && !ended) {
      Event event = new Event(id, subject.report().id(), sequence++ & 0xFF, report);
      outbox.message(subscriber(), EventCodec.ID, EventCodec.encode(event));
      ended = trigger == Trigger.FIRST_CHANGE || trigger == Trigger.ONCE;
    }
  }

  @Override
  public void refused() {
    waiting = false;
  }
}
