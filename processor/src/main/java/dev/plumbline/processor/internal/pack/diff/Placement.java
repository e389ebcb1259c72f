package dev.plumbline.processor.internal.pack.diff;

import static java.util.Objects.requireNonNull;

import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.By;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.Slot;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where each of a run of rows lies: those of a message, of an array's element, or of an optional
 * record.
 */
final class Placement {
  /**
   * A place, counted in bits in the order in which they are sent.
   *
   * @param segment how many rows of varying size come before
   * @param bit how far it is from the last of them, or from the start
   */
  record Position(int segment, long bit) implements Comparable<Position> {
    @Override
    public int compareTo(Position other) {
      return segment != other.segment
          ? Integer.compare(segment, other.segment)
          : Long.compare(bit, other.bit);
    }
  }

  /** From {@code start} up to {@code end}, which is in the next segment if the size varies. */
  record Extent(Position start, Position end) {
    boolean overlaps(Extent other) {
      return start.compareTo(other.end) < 0 && other.start.compareTo(end) < 0;
    }
  }

  private final List<PackField> rows;
  private final IdentityHashMap<PackField, Extent> extents = new IdentityHashMap<>();
  private final Position end;

  /** In an {@code aligned} format any field may be padded, so only its rank is known. */
  Placement(List<PackField> rows, boolean bigEndian, boolean aligned) {
    this.rows = rows;
    Position next = new Position(0, 0);
    long word = 0;
    for (PackField row : rows) {
      Slot slot = row.slot();
      Integer size = row.size();
      Position start = next;
      int segment = start.segment();
      if (size == null || row.presenceBit() != null || (aligned && row.role().isField())) {
        next = new Position(segment + 1, 0);
        extents.put(row, new Extent(start, next));
      } else if (slot != null && slot.isBitField()) {
        word = slot.sharesWord() ? word : start.bit();
        long first = word + (bigEndian ? 8L * size - slot.lowBit() - slot.bits() : slot.lowBit());
        next = new Position(segment, word + 8L * size);
        extents.put(
            row,
            new Extent(new Position(segment, first), new Position(segment, first + slot.bits())));
      } else {
        next = new Position(segment, start.bit() + 8L * size);
        extents.put(row, new Extent(start, next));
      }
    }
    end = next;
  }

  /** The rows, with each record that is always sent replaced by its own. */
  static List<PackField> flatten(List<PackField> rows) {
    return rows.stream()
        .flatMap(row -> isTransparent(row) ? flatten(row.children()).stream() : Stream.of(row))
        .toList();
  }

  static boolean isTransparent(PackField row) {
    return row.role() == Role.RECORD && row.presenceBit() == null;
  }

  /** Whether a row takes no bytes when it is read from a sender that has only these others. */
  static boolean isAbsentFrom(PackField row, List<PackField> sent) {
    return row.presenceBit() == null
        ? row.length() != null && row.length().by() == By.REST
        : sent.stream().noneMatch(other -> row.presenceBit().equals(other.presenceBit()));
  }

  Extent of(PackField row) {
    return requireNonNull(extents.get(row));
  }

  Position end() {
    return end;
  }

  /** The first row other than reserved bytes that has any of these bits. */
  Optional<PackField> at(Extent extent) {
    return rows.stream()
        .filter(row -> row.role() != Role.RESERVED && of(row).overlaps(extent))
        .findFirst();
  }

  /** Whether these bits are all reserved here, or unused in a word of bit fields. */
  boolean isFree(Extent extent) {
    return extent.start().segment() == extent.end().segment()
        && extent.end().compareTo(end) <= 0
        && at(extent).isEmpty();
  }

  boolean endsBefore(Extent extent) {
    return end.compareTo(extent.start()) <= 0;
  }
}
