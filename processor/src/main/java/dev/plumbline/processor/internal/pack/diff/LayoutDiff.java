package dev.plumbline.processor.internal.pack.diff;

import static java.util.Objects.requireNonNull;

import dev.plumbline.annotations.WireFormat;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.PackMessage;
import dev.plumbline.processor.internal.pack.Slot;
import dev.plumbline.processor.internal.pack.diff.Pairs.Pair;
import dev.plumbline.processor.internal.pack.diff.Placement.Extent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compares a run of rows: which fields come, go, move or are renamed. It lays both sides out for
 * each way that bytes can travel, and asks what the reader finds where it looks.
 */
final class LayoutDiff {
  private final Pair<PackMessage> message;
  private final Changes changes;

  /** The row that these are within, or empty for the message. */
  private final String place;

  private final List<PackField> old;
  private final List<PackField> now;
  private final Pairs<PackField> fields;

  /** The parties whom a field's coming, going, moving or growing breaks. */
  private final Set<Party> displaced = EnumSet.noneOf(Party.class);

  LayoutDiff(
      Pair<PackMessage> message,
      String place,
      List<PackField> old,
      List<PackField> now,
      Changes changes) {
    this.message = message;
    this.changes = changes;
    this.place = place;
    this.old = Placement.flatten(old);
    this.now = Placement.flatten(now);
    IdentityHashMap<PackField, Extent> extents = new IdentityHashMap<>();
    for (List<PackField> rows : List.of(this.old, this.now)) {
      Placement placement = placed(rows);
      rows.forEach(row -> extents.put(row, placement.of(row)));
    }
    fields =
        new Pairs<>(named(this.old), named(this.now))
            .by(PackField::path)
            .by(row -> Arrays.asList(extents.get(row), row.role(), row.presenceBit()));
    new Pairs<>(records(old), records(now))
        .by(PackField::path)
        .pairs()
        .forEach(pair -> new FieldDiff(pair.old(), pair.now(), changes).compare(true));
  }

  private static List<PackField> named(List<PackField> rows) {
    return rows.stream()
        .filter(row -> row.role().isField() || row.role() == Role.PRESENCE)
        .toList();
  }

  private static List<PackField> records(List<PackField> rows) {
    return rows.stream()
        .filter(Placement::isTransparent)
        .flatMap(row -> Stream.concat(Stream.of(row), records(row.children()).stream()))
        .toList();
  }

  /** Both sides count bits in the old byte order, since a change of order is reported by itself. */
  private Placement placed(List<PackField> rows) {
    return new Placement(rows, message.old().bigEndian(), message.old().format() == WireFormat.CDR);
  }

  void compare() {
    Map<Party, Pair<Placement>> views = new EnumMap<>(Party.class);
    for (Party party : Party.WIRE) {
      List<PackField> sent = party.writer(old, now);
      List<PackField> sought = new ArrayList<>(party.reader(old, now));
      sought.removeIf(
          row ->
              party.reader(fields.removed(), fields.added()).contains(row)
                  && Placement.isAbsentFrom(row, sent));
      views.put(
          party,
          new Pair<>(placed(party.writer(sent, sought)), placed(party.reader(sent, sought))));
    }
    fields.removed().forEach(row -> oneSided(row, Party.OLD_BYTES, views));
    fields.added().forEach(row -> oneSided(row, Party.NEW_BYTES, views));
    for (Pair<PackField> pair : fields.pairs()) {
      compareNames(pair);
      comparePlaces(pair, views);
      int known = changes.all().size();
      new FieldDiff(pair.old(), pair.now(), changes).compare(sameCounter(pair));
      if (!Objects.equals(pair.old().size(), pair.now().size())) {
        changes.all().stream().skip(known).forEach(change -> displaced.addAll(change.parties()));
      }
      if (pair.old().role() == pair.now().role()
          && !(pair.old().children().isEmpty() && pair.now().children().isEmpty())) {
        new LayoutDiff(
                message, pair.now().path(), pair.old().children(), pair.now().children(), changes)
            .compare();
      }
    }
    compareEnds(views);
  }

  private void compareNames(Pair<PackField> pair) {
    PackField was = pair.old();
    // Within a renamed array every path changes, and that has been said.
    boolean renamed =
        place.isEmpty()
            ? !was.path().equals(pair.now().path())
            : !within(was).equals(within(pair.now()));
    if (renamed && was.role().isField()) {
      Change change = changes.add(was.path(), "is renamed " + pair.now().path());
      change.breaks(Party.CODE, "");
      change.note(
          "its bytes stay where they were; if it is now another quantity, they are misread");
    }
  }

  private String within(PackField row) {
    List<String> names = List.of(row.path().split("\\.|(?=\\[])", -1));
    int outer = place.split("\\.|(?=\\[])", -1).length;
    return String.join(".", names.subList(Math.min(outer, names.size()), names.size()));
  }

  private boolean sameCounter(Pair<PackField> pair) {
    return fields.pairs().stream()
        .anyMatch(each -> counts(each.old(), pair.old()) && counts(each.now(), pair.now()));
  }

  private static boolean counts(PackField counter, PackField row) {
    String parent = row.path().substring(0, row.path().length() - row.name().length());
    return row.length() != null && counter.path().equals(parent + row.length().field());
  }

  /** A field that only the writer of {@code sender}'s bytes has. */
  private void oneSided(PackField row, Party sender, Map<Party, Pair<Placement>> views) {
    boolean added = sender == Party.NEW_BYTES;
    Change change =
        changes.add(
            row.path(),
            (added ? "is added" : "is removed")
                + " ("
                + FieldDiff.sort(row)
                + (row.extension() ? ", an extension" : "")
                + (row.offset() == null ? "" : ", at " + where(row))
                + ")");
    if (message.old().format() == WireFormat.MAVLINK && !row.extension()) {
      Party.WIRE.forEach(
          party -> displace(change, party, "it is no extension, so CRC_EXTRA covers it"));
      change.breaks(added ? List.of() : List.of(Party.CODE), "");
      return;
    }
    Pair<Placement> view = requireNonNull(views.get(sender));
    Extent extent = sender.writer(view.old(), view.now()).of(row);
    Placement other = sender.reader(view.old(), view.now());
    if (!(other.isFree(extent) || (other.endsBefore(extent) && allowsMore()))) {
      displace(
          change,
          sender,
          other
              .at(extent)
              .map(taker -> "its bytes are read as " + taker.path())
              .orElse("the message has bytes that they do not expect"));
    } else if (added) {
      change.note("old receivers ignore it");
    } else {
      change.breaks(Party.OLD_BYTES, "its value is lost");
    }
    Party receiver = added ? Party.OLD_BYTES : Party.NEW_BYTES;
    Filler found = unsent(row, receiver, requireNonNull(views.get(receiver)));
    // A receiver that was built for a field would believe a zero. A new one knows that it may be
    // none.
    if (added ? found.harmless() : found.missing()) {
      change.note("in " + receiver.writer("old", "new") + " bytes it " + found.outcome());
    } else {
      displace(change, receiver, "it " + found.outcome());
    }
    if (!added && row.role().isField()) {
      change.breaks(Party.CODE, "");
    }
  }

  /** What a reader finds for a field that the writer does not have. */
  private Filler unsent(PackField row, Party party, Pair<Placement> view) {
    if (Placement.isAbsentFrom(row, party.writer(old, now))) {
      return Filler.ABSENT;
    }
    Extent extent = party.reader(view.old(), view.now()).of(row);
    Placement sent = party.writer(view.old(), view.now());
    if (sent.isFree(extent)) {
      return Filler.of(row, party.writer(message.old(), message.now()).fill());
    }
    if (sent.endsBefore(extent) && allowsFewer()) {
      return Filler.of(row, 0);
    }
    return new Filler(
        false,
        sent.at(extent)
            .map(giver -> "is read from the bytes of " + giver.path())
            .orElse("is not there, so the message is too short"));
  }

  private void comparePlaces(Pair<PackField> pair, Map<Party, Pair<Placement>> views) {
    Change change = null;
    for (Party party : Party.WIRE) {
      Pair<Placement> view = requireNonNull(views.get(party));
      if (!view.old().of(pair.old()).start().equals(view.now().of(pair.now()).start())) {
        String from = where(pair.old());
        String to = where(pair.now());
        boolean known =
            pair.old().offset() != null && pair.now().offset() != null && !from.equals(to);
        change =
            change != null
                ? change
                : changes.add(
                    pair.now().path(), known ? "moves from " + from + " to " + to : "moves");
        Extent sought =
            party.reader(view.old(), view.now()).of(party.reader(pair.old(), pair.now()));
        Optional<PackField> giver =
            party
                .writer(view.old(), view.now())
                .at(sought)
                .filter(row -> !row.equals(party.writer(pair.old(), pair.now())));
        displace(
            change,
            party,
            giver
                .map(row -> "it is read from the bytes of " + row.path())
                .orElse("it is read from the wrong place"));
      }
    }
  }

  private static String where(PackField row) {
    Slot slot = row.slot();
    return (slot != null && slot.isBitField() ? "bit " + slot.lowBit() + " of the word at " : "")
        + "byte "
        + row.offset();
  }

  /** Reserved bytes at the end belong to no field, but they count. */
  private void compareEnds(Map<Party, Pair<Placement>> views) {
    List<Party> broken = new ArrayList<>();
    boolean differs = false;
    for (Party party : Party.WIRE) {
      Pair<Placement> view = requireNonNull(views.get(party));
      int surplus =
          party
              .writer(view.old(), view.now())
              .end()
              .compareTo(party.reader(view.old(), view.now()).end());
      differs |= surplus != 0;
      if (surplus != 0 && !(surplus > 0 ? allowsMore() : allowsFewer())) {
        broken.add(party);
      }
    }
    if (!displaced.containsAll(broken)
        || (differs
            && fields.added().isEmpty()
            && fields.removed().isEmpty()
            && displaced.isEmpty())) {
      Integer was = message.old().size();
      Integer is = message.now().size();
      boolean known = place.isEmpty() && was != null && is != null;
      changes
          .add(place, known ? Changes.fromTo("the size in bytes", was, is) : "the size changes")
          .breaks(broken, place.isEmpty() ? "the message is refused" : "what follows is misread");
    }
  }

  private void displace(Change change, Party party, String consequence) {
    change.breaks(party, consequence);
    displaced.add(party);
  }

  /** Whether a receiver ignores bytes after these rows. */
  private boolean allowsMore() {
    return allowsFewer() || (place.isEmpty() && message.old().format() == WireFormat.JAUS);
  }

  /** Whether a receiver reads missing bytes as zeros. */
  private boolean allowsFewer() {
    return place.isEmpty() && message.old().format() == WireFormat.MAVLINK;
  }
}
