package dev.plumbline.interop.jaus.service;

import dev.plumbline.interop.jaus.service.RejectEventRequest.Response;
import dev.plumbline.interop.jaus.service.Subscription.Trigger;
import dev.plumbline.wire.MalformedMessageException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Creates, runs and cancels events, within the limits on their number and rate. */
final class Subscriptions {
  private static final double NANOS_PER_SECOND = 1e9;
  private static final int IDS = 256;

  /** A presence vector that asks for every field. A query that has none ignores the bytes. */
  private static final byte[] EVERYTHING = {-1, -1};

  /** By the RA's event types. 0 and 4 differ only in how the subscriber queues them. */
  private static final Map<Integer, Trigger> TRIGGERS =
      Map.of(
          0,
          Trigger.PERIODIC,
          1,
          Trigger.EVERY_CHANGE,
          2,
          Trigger.FIRST_CHANGE,
          4,
          Trigger.PERIODIC,
          5,
          Trigger.ONCE);

  private final Settings settings;
  private final List<Subject> subjects;
  private final Peers peers;
  private final Outbox outbox;
  private final Map<Integer, Subscription> table = new TreeMap<>();
  private int nextId;

  Subscriptions(Settings settings, List<Subject> subjects, Peers peers, Outbox outbox) {
    this.settings = settings;
    this.subjects = subjects;
    this.peers = peers;
    this.outbox = outbox;
  }

  void create(Request request, ByteBuffer data) {
    ByteBuffer start = data.slice();
    if (start.limit() > 1 && (start.get(0) & CreateEvent.BOUNDARY_BITS) != 0) {
      reject(
          request,
          Byte.toUnsignedInt(start.get(1)),
          Response.INVALID_SETUP,
          "boundaries and limits are not supported");
      return;
    }
    CreateEvent wanted = CreateEventCodec.decode(data);
    Subject subject =
        subjects.stream()
            .filter(it -> it.report().id() == wanted.reportCode())
            .findFirst()
            .orElse(null);
    Trigger trigger = TRIGGERS.get(wanted.type());
    byte[] query = wanted.query().filter(body -> body.length > 0).orElse(EVERYTHING);
    // Changes are looked for as often as is allowed.
    double limit = settings.maxEventRate();
    double rate =
        trigger == Trigger.PERIODIC
            ? Math.max(wanted.rate().orElse(0), wanted.minimumRate().orElse(0))
            : limit;
    if (subject == null) {
      reject(
          request, wanted.requestId(), Response.MESSAGE_NOT_SUPPORTED, "that report is not served");
    } else if (trigger == null) {
      reject(
          request,
          wanted.requestId(),
          Response.INVALID_SETUP,
          "event type " + wanted.type() + " is not supported");
    } else if (!isQueryOf(subject, query)) {
      reject(
          request, wanted.requestId(), Response.INVALID_SETUP, "the query is missing or malformed");
    } else if (rate == 0) {
      reject(request, wanted.requestId(), Response.INVALID_SETUP, "a periodic event needs a rate");
    } else if (Math.round(wanted.minimumRate().orElse(0) * 10) > limit * 10) {
      // Compared in tenths, since the wire's steps of 1/60 Hz miss most whole numbers.
      reject(
          request,
          wanted.requestId(),
          Response.REFUSED,
          "the highest rate is " + settings.maxEventRate() + " Hz");
    } else {
      begin(request, wanted.requestId(), subject, query, trigger, Math.min(rate, limit));
    }
  }

  void cancel(Request request, ByteBuffer data) {
    CancelEvent cancel = CancelEventCodec.decode(data);
    List<Subscription> found = of(request.sender()).filter(it -> names(cancel, it)).toList();
    if (found.isEmpty()) {
      reject(
          request, cancel.requestId(), Response.INVALID_EVENT_ID, "the sender has no such event");
      return;
    }
    outbox.ack(request);
    for (Subscription subscription : found) {
      subscription.end();
      confirm(request, cancel.requestId(), subscription, OptionalDouble.empty());
    }
  }

  /** Ends the subscriptions of peers that have fallen silent, and runs the others. */
  void tick(long now) {
    table.values().stream()
        .filter(it -> !peers.knows(it.subscriber().socket()))
        .forEach(Subscription::end);
    table.values().removeIf(Subscription::hasEnded);
    table.values().forEach(subscription -> subscription.tick(now));
  }

  int size() {
    return (int) table.values().stream().filter(it -> !it.hasEnded()).count();
  }

  private void begin(
      Request request, int requestId, Subject subject, byte[] query, Trigger trigger, double rate) {
    table.values().removeIf(Subscription::hasEnded);
    // A peer that missed the confirmation asks again, and must not get two streams.
    Optional<Subscription> same =
        of(request.sender()).filter(it -> it.asksFor(subject, query, trigger)).findFirst();
    if (!peers.knows(request.sender().socket())) {
      reject(request, requestId, Response.REFUSED, "there are too many peers");
    } else if (same.isEmpty() && table.size() >= settings.maxEvents()) {
      reject(
          request, requestId, Response.REFUSED, "the limit of events is " + settings.maxEvents());
    } else {
      same.ifPresent(Subscription::end);
      int id = same.map(Subscription::id).orElseGet(this::freeId);
      var subscription =
          new Subscription(
              id, request, subject, query, trigger, Math.round(NANOS_PER_SECOND / rate), outbox);
      table.put(id, subscription);
      outbox.ack(request);
      confirm(
          request,
          requestId,
          subscription,
          trigger == Trigger.PERIODIC ? OptionalDouble.of(rate) : OptionalDouble.empty());
    }
  }

  /** Ids go round, so that a late event or cancellation is not taken for a newer subscription's. */
  private int freeId() {
    int id;
    do {
      id = nextId;
      nextId = (nextId + 1) % IDS;
    } while (table.containsKey(id));
    return id;
  }

  private Stream<Subscription> of(Peers.Contact sender) {
    return table.values().stream()
        .filter(
            it ->
                !it.hasEnded()
                    && it.subscriber().socket().equals(sender.socket())
                    && it.subscriber().address().equals(sender.address()));
  }

  /** The RA gives the report's code in a cancellation, and OpenJAUS expects the query's. */
  private static boolean names(CancelEvent cancel, Subscription subscription) {
    Subject subject = subscription.subject();
    return (cancel.eventId().isPresent() || cancel.code().isPresent())
        && cancel.eventId().stream().allMatch(id -> id == subscription.id())
        && cancel.code().stream()
            .allMatch(code -> code == subject.report().id() || code == subject.query().id());
  }

  private static boolean isQueryOf(Subject subject, byte[] query) {
    try {
      subject.query().decode(query);
      return true;
    } catch (MalformedMessageException fault) {
      return false;
    }
  }

  private void confirm(
      Request request, int requestId, Subscription subscription, OptionalDouble rate) {
    var confirmation =
        new ConfirmEventRequest(
            requestId, subscription.subject().report().id(), subscription.id(), rate, 0);
    outbox.message(
        request.sender(),
        ConfirmEventRequestCodec.ID,
        ConfirmEventRequestCodec.encode(confirmation));
  }

  private void reject(Request request, int requestId, Response response, String reason) {
    outbox.count(request, Drop.EVENT_REJECTED, reason);
    outbox.answer(
        request,
        RejectEventRequestCodec.INSTANCE,
        new RejectEventRequest(requestId, response, Optional.of(reason)));
  }
}
