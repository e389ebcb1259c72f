package dev.plumbline.processor.internal.pack.diff;

import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.pack.FieldValues;
import dev.plumbline.processor.internal.pack.FieldValues.Code;
import dev.plumbline.processor.internal.pack.FieldValues.Span;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.Slot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a decoder makes of one raw value of a number, boolean or enum.
 *
 * @param text for people, and for a constant its name
 */
record Reading(Sort sort, String text) {
  /** How a raw value is taken. */
  enum Sort {
    VALUE,
    MISSING,
    /** An unlisted code, which reads as the enum's fallback. */
    FALLBACK,
    REFUSED
  }

  static Reading of(PackField field, Number raw) {
    FieldValues values = field.values();
    if (values.unknowns().stream().anyMatch(span -> span.contains(raw))) {
      return new Reading(Sort.MISSING, "\"no value\"");
    }
    if (field.role() == Role.ENUM) {
      for (Code code : values.codes()) {
        if (code.code() == raw.longValue()) {
          return new Reading(Sort.VALUE, code.name());
        }
      }
      return values.fallback() == null
          ? new Reading(Sort.REFUSED, "")
          : new Reading(Sort.FALLBACK, values.fallback());
    }
    if (field.role() == Role.BOOLEAN) {
      return new Reading(Sort.VALUE, Boolean.toString(raw.doubleValue() != 0));
    }
    if (values.valid() != null && !values.valid().contains(raw)) {
      return new Reading(Sort.REFUSED, "");
    }
    return new Reading(Sort.VALUE, Scale.held(field).show(raw.doubleValue()));
  }

  /** The raw value that a slot finds in these bits. */
  static Number raw(Number bits, Slot slot) {
    if (!(bits instanceof BigInteger whole) || !slot.isInteger()) {
      return bits;
    }
    BigInteger modulus = BigInteger.ONE.shiftLeft(slot.bits());
    BigInteger unsigned = whole.mod(modulus);
    return unsigned.compareTo(slot.max()) > 0 ? unsigned.subtract(modulus) : unsigned;
  }

  /**
   * The raw values at and beside each place where this field's readings change their sort. Between
   * two of them nothing new can happen, so they stand for all.
   */
  static Stream<Number> landmarks(PackField field, Slot slot) {
    FieldValues values = field.values();
    List<Number> edges = new ArrayList<>();
    values.codes().forEach(code -> edges.add(BigInteger.valueOf(code.code())));
    for (Span span :
        Stream.concat(Stream.ofNullable(values.valid()), values.unknowns().stream()).toList()) {
      edges.addAll(List.of(span.min(), span.max()));
    }
    edges.addAll(
        slot.isWhole()
            ? List.of(BigInteger.ZERO, slot.min(), slot.max())
            : List.of(0.0, Double.NaN));
    return edges.stream().flatMap(edge -> around(edge, slot));
  }

  private static Stream<Number> around(Number edge, Slot slot) {
    if (edge instanceof BigInteger whole) {
      return Stream.of(whole, whole.subtract(BigInteger.ONE), whole.add(BigInteger.ONE));
    }
    return slot.type() == WireType.FLOAT32
        ? Stream.of(
            edge,
            (double) Math.nextDown(edge.floatValue()),
            (double) Math.nextUp(edge.floatValue()))
        : Stream.of(edge, Math.nextDown(edge.doubleValue()), Math.nextUp(edge.doubleValue()));
  }

  /** Such as {@code reads as 3 m}. */
  String outcome() {
    return sort == Sort.REFUSED ? "is refused" : "reads as " + text;
  }
}
