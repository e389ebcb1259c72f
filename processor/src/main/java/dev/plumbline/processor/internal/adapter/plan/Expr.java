package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.processor.internal.convert.Conversion;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Map;

/** A value that generated code computes. Equal ones compute the same. */
public sealed interface Expr {
  /** A variable, or a literal that needs no escaping. */
  record Name(String name) implements Expr {
    public static final Expr THIS = new Name("this");
  }

  record Text(String text) implements Expr {}

  record Decimal(double value) implements Expr {}

  /** A class, before the name of one of its static members. */
  record Type(TaggedType type) implements Expr {}

  record Call(Expr receiver, String method, List<Expr> arguments) implements Expr {}

  record Field(Expr receiver, String name) implements Expr {}

  record Index(Expr array, Expr index) implements Expr {}

  record New(TaggedType type, List<Expr> arguments) implements Expr {}

  record ArrayOf(TaggedType type, List<Expr> elements) implements Expr {}

  record EmptyArray(TaggedType type, Expr length) implements Expr {}

  /** Arithmetic on one number; {@code field} is what exceptions call it. */
  record Convert(Conversion conversion, Expr value, String field) implements Expr {}

  record Infix(Expr left, char operator, Expr right) implements Expr {}

  record Negated(Expr value) implements Expr {}

  /** Null if {@code tested} is, and otherwise {@code value}. */
  record UnlessNull(Expr tested, Expr value) implements Expr {}

  /** The constant of {@code type} that is paired with the value's. */
  record Constants(Expr value, TaggedType type, Map<String, String> pairs) implements Expr {}

  /** An argument with a line of comment above it. */
  record Noted(String note, Expr value) implements Expr {}

  static Expr literal(Object value) {
    return new Name(value.toString());
  }

  static Expr call(TaggedType type, String method, Expr... arguments) {
    return new Type(type).call(method, arguments);
  }

  default Expr call(String method, Expr... arguments) {
    return new Call(this, method, List.of(arguments));
  }
}
