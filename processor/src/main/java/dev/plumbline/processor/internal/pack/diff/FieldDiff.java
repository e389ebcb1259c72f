package dev.plumbline.processor.internal.pack.diff;

import dev.plumbline.processor.internal.pack.FieldValues.Limits;
import dev.plumbline.processor.internal.pack.FieldValues.Linear;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.By;
import dev.plumbline.processor.internal.pack.PackField.Length;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.Slot;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares all of a field but its place and the fields within it. */
record FieldDiff(PackField old, PackField now, Changes changes) {
  private static final List<Party> CODE = List.of(Party.CODE);

  /** {@code sameCounter} is whether one field gives the length of both, whatever its name. */
  void compare(boolean sameCounter) {
    String place = now.path();
    changes.compareProse(place, old.item().meaning(), now.item().meaning());
    if (now.role() == Role.NUMBER || hasUnitsWithin(now)) {
      changes.compareNamedTags(place, old.item(), now.item(), Party.WIRE);
    } else {
      changes.compareTags(place, old.item(), now.item(), Party.WIRE);
    }
    changes.compare(
        place,
        "the presence bit",
        old.presenceBit(),
        now.presenceBit(),
        Party.WIRE,
        "a receiver is wrong about whether it was sent");
    compareLengths(sameCounter);
    Slot before = old.slot();
    Slot after = now.slot();
    if (old.role() != now.role()
        || (before != null && after != null && !sameWidth(before, after))) {
      changes
          .add(place, Changes.fromTo("the type", sort(old), sort(now)))
          .breaks(Party.WIRE, "its bytes are misread");
    } else if (before != null && after != null && now.role() != Role.PRESENCE) {
      new ValueDiff(old, before, now, after).addTo(changes);
    }
    if (old.role() == Role.NUMBER && now.role() == Role.NUMBER) {
      compareScales();
    }
    changes.compare(place, "the Java type", old.item().javaType(), now.item().javaType(), CODE, "");
    if (old.name().equals(now.name())) {
      changes.compare(
          place, "the name in the specification", old.wireName(), now.wireName(), List.of(), "");
    }
    if (old.extension() != now.extension()) {
      changes
          .add(place, now.extension() ? "becomes an extension" : "is no longer an extension")
          .breaks(Party.WIRE, "MAVLink 1 leaves it out on one side");
    }
  }

  private static boolean hasUnitsWithin(PackField field) {
    return field.children().stream()
        .anyMatch(child -> child.item().unit() != null || hasUnitsWithin(child));
  }

  private static boolean sameWidth(Slot one, Slot other) {
    return (one.isInteger() && other.isInteger())
        ? one.bits() == other.bits()
        : one.type() == other.type();
  }

  static String type(@Nullable Slot slot) {
    return slot == null
        ? ""
        : (slot.isBitField() ? slot.bits() + (slot.bits() == 1 ? " bit of " : " bits of ") : "")
            + slot.label();
  }

  /** Such as {@code enum (uint8)}. */
  static String sort(PackField field) {
    String role = field.role().name().toLowerCase(Locale.ROOT);
    return field.role() == Role.NUMBER
        ? type(field.slot())
        : field.slot() == null ? role : role + " (" + type(field.slot()) + ")";
  }

  private void compareScales() {
    String place = now.path();
    if (!Scale.held(old).agreesWith(Scale.held(now), now.item())) {
      boolean plain =
          Stream.of(old, now)
              .allMatch(each -> each.values().limits() == null && each.values().linear() == null);
      Change change =
          changes.add(
              place,
              scaling(old).equals(scaling(now))
                  ? "the value of each raw number changes"
                  : Changes.fromTo(
                      plain ? "the unit on the wire" : "the scaling", scaling(old), scaling(now)));
      for (Party party : Party.WIRE) {
        PackField writer = party.writer(old, now);
        change.breaks(
            party,
            Scale.held(writer)
                .takenAs(Scale.held(party.reader(old, now)), sample(writer), now.item()));
      }
    }
    Scale before = Scale.of(old.item());
    Scale after = Scale.of(now.item());
    if (!before.agreesWith(after, now.item())) {
      changes.compare(
          place,
          "the unit in Java and C",
          before.unit(),
          after.unit(),
          CODE,
          before.takenAs(after, 1, now.item()));
    }
  }

  /** A round raw value that the field can send, if there is one. */
  private static double sample(PackField field) {
    Slot slot = field.slot();
    return LongStream.of(1000, 100, 10)
        .filter(raw -> slot == null || (slot.isWhole() && slot.max().doubleValue() >= raw))
        .filter(raw -> Reading.of(field, BigInteger.valueOf(raw)).sort() == Reading.Sort.VALUE)
        .findFirst()
        .orElse(1);
  }

  /** As it was declared. */
  static String scaling(PackField field) {
    String unit = Objects.toString(Scale.sent(field).unit(), "");
    Limits limits = field.values().limits();
    Linear linear = field.values().linear();
    if (linear != null) {
      return "(raw × %s %s %s) %s"
          .formatted(
              Scale.number(linear.scale()),
              linear.offset() < 0 ? "-" : "+",
              Scale.number(Math.abs(linear.offset())),
              unit)
          .strip();
    }
    return limits == null
        ? unit
        : "%s..%s %s".formatted(Scale.number(limits.lo()), Scale.number(limits.hi()), unit).strip();
  }

  private void compareLengths(boolean sameCounter) {
    Length before = old.length();
    Length after = now.length();
    if (before == null || after == null || !sameMeans(before, after, sameCounter)) {
      if (before != null || after != null) {
        changes
            .add(now.path(), Changes.fromTo("the length", length(before), length(after)))
            .breaks(Party.WIRE, "a receiver is wrong about where it ends");
      }
    } else if (!Objects.equals(before.max(), after.max())) {
      long was = Objects.requireNonNullElse(before.max(), Integer.MAX_VALUE);
      long is = Objects.requireNonNullElse(after.max(), Integer.MAX_VALUE);
      changes.compare(
          now.path(),
          "the greatest length",
          before.max(),
          after.max(),
          List.of(is < was ? Party.OLD_BYTES : Party.NEW_BYTES),
          "a length over " + Math.min(was, is) + " is refused");
    }
  }

  private static boolean sameMeans(Length one, Length other, boolean sameCounter) {
    return (one.by() == By.FIELD && other.by() == By.FIELD)
        ? (sameCounter && one.plus() == other.plus())
        : length(one).equals(length(other));
  }

  private static String length(@Nullable Length length) {
    if (length == null) {
      return "a single value";
    }
    return switch (length.by()) {
      case FIXED -> String.valueOf(length.max());
      case COUNT -> "a count in " + type(length.count());
      case FIELD ->
          length.field()
              + (length.plus() == 0
                  ? ""
                  : (length.plus() < 0 ? " - " : " + ") + Math.abs((long) length.plus()));
      case NUL -> "up to a NUL";
      case REST -> "the rest of the frame";
    };
  }
}
