package dev.plumbline.interop.jaus.service;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Answers one topic's queries from its supplier, which runs on an executor of its own and outside
 * the lock, so that a stall delays no other topic. One call serves all the queries that came before
 * it began; later ones wait for the next, and so never get a value older than themselves.
 */
final class Feed<V, Q, R> {
  static final int MAX_WAITING = 256;

  private static final System.Logger LOG = System.getLogger(JausService.class.getName());

  private record Waiting<Q>(Request request, Q query) {}

  private final Topic<V, Q, R> topic;
  private final Executor executor;
  private final Object lock;
  private final Outbox outbox;
  private final Deque<Waiting<Q>> serving = new ArrayDeque<>();
  private final Deque<Waiting<Q>> next = new ArrayDeque<>();
  private final Set<Drop> logged = new HashSet<>();
  private boolean running;

  /** Callers hold the lock. */
  Feed(Topic<V, Q, R> topic, Executor executor, Object lock, Outbox outbox) {
    this.topic = topic;
    this.executor = executor;
    this.lock = lock;
    this.outbox = outbox;
  }

  void ask(Request request, ByteBuffer data) {
    Q query = topic.query().decode(data);
    if (serving.size() + next.size() >= MAX_WAITING) {
      outbox.refuse(request, Drop.SUPPLIER_BUSY, MAX_WAITING + " queries are waiting");
      return;
    }
    next.add(new Waiting<>(request, query));
    if (!running) {
      running = true;
      executor.execute(this::work);
    }
  }

  void expire(long now, Duration timeout) {
    for (Deque<Waiting<Q>> queue : List.of(serving, next)) {
      while (!queue.isEmpty() && now - queue.element().request().arrived() >= timeout.toNanos()) {
        fault(queue.remove(), Drop.SUPPLIER_STALLED, "no value within " + timeout, null);
      }
    }
  }

  void clear() {
    for (Deque<Waiting<Q>> queue : List.of(serving, next)) {
      queue.forEach(waiting -> outbox.count(waiting.request(), Drop.CLOSED, "still waiting"));
      queue.clear();
    }
  }

  private void work() {
    while (takeNext()) {
      Consumer<Waiting<Q>> outcome = call();
      synchronized (lock) {
        serving.forEach(outcome);
        serving.clear();
      }
    }
  }

  private boolean takeNext() {
    synchronized (lock) {
      serving.addAll(next);
      next.clear();
      running = !serving.isEmpty();
      return running;
    }
  }

  private Consumer<Waiting<Q>> call() {
    boolean supplied = false;
    try {
      Optional<V> value =
          Objects.requireNonNull(topic.supplier().get(), "the supplier returned null");
      supplied = true;
      if (value.isEmpty()) {
        return this::nothingYet;
      }
      R report = topic.convert().apply(value.get());
      return waiting -> answer(waiting, report);
    } catch (Throwable thrown) {
      // Even an Error in the application must not leave the topic without a worker.
      Drop cause =
          supplied && thrown instanceof IllegalArgumentException
              ? Drop.OUT_OF_RANGE
              : Drop.SUPPLIER_FAILED;
      return waiting -> fault(waiting, cause, thrown.toString(), thrown);
    }
  }

  private void answer(Waiting<Q> waiting, R report) {
    try {
      outbox.answer(waiting.request(), topic.report(), topic.only().apply(report, waiting.query()));
    } catch (IllegalArgumentException unfit) {
      fault(waiting, Drop.OUT_OF_RANGE, unfit.toString(), null);
    } catch (RuntimeException broken) {
      fault(waiting, Drop.SUPPLIER_FAILED, broken.toString(), broken);
    }
  }

  private void nothingYet(Waiting<Q> waiting) {
    String reason = "no value for " + topic.report().name();
    if (topic.blank().isPresent()) {
      outbox.count(waiting.request(), Drop.NOTHING_YET, reason);
      answer(waiting, topic.blank().get());
    } else {
      outbox.refuse(waiting.request(), Drop.NOTHING_YET, reason);
    }
  }

  /** Logs only the first of each cause, since peers decide how often it happens. */
  private void fault(Waiting<Q> waiting, Drop cause, String reason, @Nullable Throwable thrown) {
    if (logged.add(cause)) {
      String text =
          "%s was not sent (%s; further ones are only counted): %s"
              .formatted(topic.report().name(), cause, reason);
      LOG.log(System.Logger.Level.WARNING, text, thrown);
    }
    outbox.refuse(waiting.request(), cause, reason);
  }
}
