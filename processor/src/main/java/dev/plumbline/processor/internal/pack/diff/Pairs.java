package dev.plumbline.processor.internal.pack.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds which old thing has become which new one. Things are told apart by identity. */
final class Pairs<T> {
  /** One thing, before and after. */
  record Pair<T>(T old, T now) {}

  private final List<Pair<T>> pairs = new ArrayList<>();
  private final List<T> removed;
  private final List<T> added;

  Pairs(List<T> old, List<T> now) {
    removed = new ArrayList<>(old);
    added = new ArrayList<>(now);
  }

  /** Pairs those still single whose keys are equal, and not null. */
  Pairs<T> by(Function<T, @Nullable Object> key) {
    Map<Object, Deque<T>> waiting = new HashMap<>();
    for (T each : added) {
      Object found = key.apply(each);
      if (found != null) {
        waiting.computeIfAbsent(found, unused -> new ArrayDeque<>()).add(each);
      }
    }
    Set<T> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    removed.removeIf(
        old -> {
          Deque<T> candidates = waiting.get(key.apply(old));
          T now = candidates == null ? null : candidates.poll();
          if (now != null) {
            pairs.add(new Pair<>(old, now));
            taken.add(now);
          }
          return now != null;
        });
    added.removeIf(taken::contains);
    return this;
  }

  List<Pair<T>> pairs() {
    return pairs;
  }

  List<T> removed() {
    return removed;
  }

  List<T> added() {
    return added;
  }
}
