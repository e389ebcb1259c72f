package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.convert.Operand;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.TaggedType.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that a conversion can read. Reading may add statements to the method, so it is put off.
 */
final class Source {
  /** What messages call it, such as {@code 'Fix.time'}. */
  final String name;

  /** Its name within its parent. */
  final String key;

  final TaggedType type;
  final @Nullable Source parent;

  /** Its place in a vector or rotation that it makes with its siblings. */
  final @Nullable VectorPart part;

  /** The members of a value that exists only as a list of others. */
  final @Nullable List<Source> listed;

  /** Whether it is known not to be null. */
  final boolean present;

  private final Supplier<Expr> reading;

  private Source(
      String name,
      String key,
      TaggedType type,
      @Nullable Source parent,
      @Nullable VectorPart part,
      @Nullable List<Source> listed,
      boolean present,
      Supplier<Expr> reading) {
    this.name = name;
    this.key = key;
    this.type = type;
    this.parent = parent;
    this.part = part;
    this.listed = listed;
    this.present = present || type.form() == Form.PRIMITIVE;
    this.reading = reading;
  }

  static Source root(String name, String key, TaggedType type, Expr value, boolean present) {
    return new Source(name, key, type, null, null, null, present, () -> value);
  }

  /** Separate values as one, each under its own key and with its own part. */
  static Source list(String name, @Nullable Source parent, List<Source> values) {
    List<Source> listed = new ArrayList<>();
    Source list =
        new Source(
            name,
            "",
            KnownTypes.OBJECT,
            parent,
            null,
            listed,
            true,
            () -> {
              throw new Refusal(
                  Key.ADAPTER_TYPE,
                  name + " are separate values, where one is needed",
                  "pair them with a vector, a rotation or an array; for a GPS time, tag the week @Unit(\"week\") @Epoch(GPS)");
            });
    for (Source each : values) {
      listed.add(
          new Source(
              each.name, each.key, each.type, list, each.part, null, each.present, each.reading));
    }
    return list;
  }

  /** This under another key and with another part, to go in a {@link #list}. */
  Source listedAs(String otherKey, @Nullable VectorPart otherPart) {
    return new Source(name, otherKey, type, parent, otherPart, listed, present, reading);
  }

  Source member(
      String name, String key, TaggedType type, @Nullable VectorPart part, Supplier<Expr> reading) {
    return new Source(name, key, type, this, part, null, false, reading);
  }

  /** What this has become after a step of its conversion that never gives null. */
  Source made(TaggedType other, Expr value) {
    return new Source(name, key, other, parent, null, null, true, () -> value);
  }

  /** What an optional holds. */
  Source content(TaggedType other, Supplier<Expr> value) {
    return new Source(name, key, other, parent, part, null, false, value);
  }

  Source retagged(TaggedType other) {
    return new Source(name, key, other, parent, part, listed, present, reading);
  }

  Expr read() {
    return reading.get();
  }

  /** A value that is computed from this, or null if this is. */
  Expr unlessNull(Expr value) {
    return present ? value : new Expr.UnlessNull(read(), value);
  }

  @Nullable String tag(Facet facet) {
    return type.tag(facet);
  }

  Operand value() {
    return new Operand(name, type);
  }

  @Override
  public String toString() {
    return name;
  }
}
