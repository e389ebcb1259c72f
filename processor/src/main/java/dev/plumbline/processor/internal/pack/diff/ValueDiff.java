package dev.plumbline.processor.internal.pack.diff;

import static java.util.stream.Collectors.joining;

import dev.plumbline.processor.internal.pack.FieldValues.Code;
import dev.plumbline.processor.internal.pack.FieldValues.Span;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.Slot;
import dev.plumbline.processor.internal.pack.diff.Pairs.Pair;
import dev.plumbline.processor.internal.pack.diff.Reading.Sort;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares the raw values of a field whose role and width stay: its sign, valid range, "unknown"
 * values, codes and flags. The verdict comes from reading what one side may send as the other does.
 */
final class ValueDiff {
  private static final int EXAMPLES = 3;

  private final PackField old;
  private final PackField now;
  private final Slot oldSlot;
  private final Slot newSlot;
  private final Pairs<Code> codes;
  private final Set<String> notes = new LinkedHashSet<>();

  ValueDiff(PackField old, Slot oldSlot, PackField now, Slot newSlot) {
    this.old = old;
    this.now = now;
    this.oldSlot = oldSlot;
    this.newSlot = newSlot;
    this.codes =
        new Pairs<>(old.values().codes(), now.values().codes()).by(Code::name).by(Code::code);
  }

  void addTo(Changes changes) {
    Map<Party, Set<String>> faults = new EnumMap<>(Party.class);
    for (Party party : Party.WIRE) {
      faults.put(party, now.role() == Role.FLAGS ? misreadFlags(party) : misread(party));
    }
    faults.values().removeIf(Set::isEmpty);
    List<String> what = describe();
    if (!what.isEmpty() || !faults.isEmpty()) {
      Change change =
          changes.add(
              now.path(), what.isEmpty() ? "its raw values change" : String.join("; ", what));
      faults.forEach((party, all) -> change.breaks(party, some(all)));
      if (!notes.isEmpty()) {
        change.note(some(notes));
      }
      if (!codes.removed().isEmpty()
          || codes.pairs().stream()
              .anyMatch(pair -> !pair.old().name().equals(pair.now().name()))) {
        change.breaks(Party.CODE, "a constant's name is gone");
      }
    }
    codes
        .pairs()
        .forEach(
            pair ->
                changes.compareProse(
                    now.path() + "." + pair.now().name(),
                    pair.old().meaning(),
                    pair.now().meaning()));
  }

  private static String some(Set<String> all) {
    return all.stream().limit(EXAMPLES).collect(joining("; "))
        + (all.size() > EXAMPLES ? "; and more" : "");
  }

  private List<String> describe() {
    List<String> what = new ArrayList<>();
    String noun = now.role() == Role.FLAGS ? "bit" : "code";
    codes
        .added()
        .forEach(
            code -> what.add("%s is added as %s %s".formatted(code.name(), noun, code.code())));
    codes
        .removed()
        .forEach(
            code -> what.add("%s (%s %s) is removed".formatted(code.name(), noun, code.code())));
    for (Pair<Code> pair : codes.pairs()) {
      if (!pair.old().name().equals(pair.now().name())) {
        what.add(pair.old().name() + " is renamed " + pair.now().name());
      } else if (pair.old().code() != pair.now().code()) {
        what.add(
            "%s moves from %s %s to %s"
                .formatted(pair.old().name(), noun, pair.old().code(), pair.now().code()));
      }
    }
    describe(what, "the type", field -> FieldDiff.type(field.slot()));
    describe(what, "the fallback", field -> field.values().fallback());
    describe(what, "the raw value sent for \"no value\"", field -> field.values().unknown());
    if (old.values().unknowns().size() + now.values().unknowns().size() > 0
        && !(isPlain(old) && isPlain(now))) {
      describe(what, "the set of raw values for \"no value\"", ValueDiff::unknowns);
    }
    if (!Objects.equals(ends(old.values().valid()), ends(now.values().valid()))) {
      what.add(Changes.fromTo("the valid range", valid(old), valid(now)));
    }
    return what;
  }

  private void describe(
      List<String> what, String aspect, Function<PackField, @Nullable Object> of) {
    if (!Objects.equals(of.apply(old), of.apply(now))) {
      what.add(Changes.fromTo(aspect, of.apply(old), of.apply(now)));
    }
  }

  /** Whether it has no "unknown" value other than the one that is sent. */
  private static boolean isPlain(PackField field) {
    return unknowns(field).equals(Objects.toString(field.values().unknown(), ""));
  }

  private static String unknowns(PackField field) {
    return field.values().unknowns().stream()
        .map(span -> ends(span) + (span.text() == null ? "" : " (" + span.text() + ")"))
        .sorted()
        .collect(joining(", "));
  }

  private static @Nullable String ends(@Nullable Span span) {
    return span == null
        ? null
        : span.min().equals(span.max()) ? span.min().toString() : span.min() + ".." + span.max();
  }

  private static @Nullable String valid(PackField field) {
    Span span = field.values().valid();
    return span == null ? null : Objects.toString(span.text(), "") + " (raw " + ends(span) + ")";
  }

  /** The reader's name for one of the writer's constants, or null if it has no such constant. */
  private @Nullable String counterpart(Party party, String name) {
    return codes.pairs().stream()
        .filter(pair -> party.writer(pair.old(), pair.now()).name().equals(name))
        .map(pair -> party.reader(pair.old(), pair.now()).name())
        .findFirst()
        .orElse(null);
  }

  private Set<String> misread(Party party) {
    Set<String> faults = new LinkedHashSet<>();
    Slot from = party.writer(oldSlot, newSlot);
    List<Number> landmarks =
        Stream.concat(Reading.landmarks(old, oldSlot), Reading.landmarks(now, newSlot))
            .map(raw -> Reading.raw(raw, from))
            .distinct()
            .toList();
    for (Number raw : landmarks) {
      Number taken = Reading.raw(raw, party.reader(oldSlot, newSlot));
      Reading meant = Reading.of(party.writer(old, now), raw);
      Reading read = Reading.of(party.reader(old, now), taken);
      if (meant.sort() == Sort.REFUSED || agree(party, meant, read, raw.equals(taken))) {
        continue;
      }
      if (meant.sort() == Sort.FALLBACK) {
        // No sender writes an unlisted code, but stored bytes may hold one. It may gain a name.
        if (party == Party.OLD_BYTES
            && codes.added().stream().noneMatch(code -> code.code() == taken.longValue())) {
          faults.add("an unlisted code, which read as " + meant.text() + ", " + read.outcome());
        }
      } else if (party == Party.NEW_BYTES
          && meant.sort() == Sort.VALUE
          && read.sort() == Sort.FALLBACK
          && counterpart(party, meant.text()) == null) {
        notes.add("old receivers read " + meant.text() + " as " + read.text());
      } else {
        faults.add(party.writer("old ", "new ") + meant.text() + " " + read.outcome());
      }
    }
    return faults;
  }

  private boolean agree(Party party, Reading meant, Reading read, boolean sameRaw) {
    if (meant.sort() == Sort.MISSING
        || read.sort() == Sort.MISSING
        || read.sort() == Sort.REFUSED) {
      return meant.sort() == read.sort();
    }
    return switch (now.role()) {
      case ENUM -> read.text().equals(counterpart(party, meant.text()));
      case BOOLEAN -> read.text().equals(meant.text());
      default -> sameRaw;
    };
  }

  /** A receiver ignores a bit that it does not know. */
  private Set<String> misreadFlags(Party party) {
    Set<String> faults = new LinkedHashSet<>();
    for (Code flag : party.writer(old, now).values().codes()) {
      String expected = counterpart(party, flag.name());
      String read =
          party.reader(old, now).values().codes().stream()
              .filter(each -> each.code() == flag.code())
              .map(Code::name)
              .findFirst()
              .orElse(null);
      if (read == null && expected == null && party == Party.NEW_BYTES) {
        notes.add("old receivers ignore " + flag.name());
      } else if (read == null || !read.equals(expected)) {
        faults.add(
            party.writer("old ", "new ")
                + flag.name()
                + (read == null ? " is lost" : " reads as " + read));
      }
    }
    return faults;
  }
}
