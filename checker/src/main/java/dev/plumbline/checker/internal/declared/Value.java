package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Symbol.TypeSymbol;
import dev.plumbline.checker.internal.rules.Constant;
import dev.plumbline.checker.internal.rules.Tags;
import dev.plumbline.checker.internal.rules.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tags of a value or a place, as a tree that mirrors its type. {@code List<@Si("m") Double>}
 * has no tags of its own, the shape {@code List}, and one part in metres. An array has no shape and
 * one part, its element. Whatever has no tags at any depth is {@link #NONE}.
 */
public final class Value {
  public static final Value NONE = new Value(Tags.NONE, null, List.of(), null, false);
  public static final Value SPOILED = of(Tags.SPOILED);

  private final Tags tags;
  private final @Nullable TypeSymbol shape;
  private final List<Value> parts;
  private final @Nullable Constant constant;
  private final boolean loose;

  private Value(
      Tags tags,
      @Nullable TypeSymbol shape,
      List<Value> parts,
      @Nullable Constant constant,
      boolean loose) {
    this.tags = tags;
    this.shape = shape;
    this.parts = parts;
    this.constant = constant;
    this.loose = loose;
  }

  public static Value of(Tags tags) {
    return NONE.with(tags);
  }

  public static Value of(Constant constant) {
    return new Value(Tags.NONE, null, List.of(), constant, false);
  }

  /** An instance of a generic class, or an array if there is no shape. */
  public static Value of(@Nullable TypeSymbol shape, List<Value> parts) {
    for (Value part : parts) {
      if (!part.isEmpty()) {
        return new Value(Tags.NONE, shape, parts, null, false);
      }
    }
    return NONE;
  }

  public static Value array(Value element) {
    return element.isEmpty() ? NONE : of(null, List.of(element));
  }

  /** An instance of a class whose tags are all in its supertypes' arguments. */
  static Value instanceOf(TypeSymbol shape) {
    return new Value(Tags.NONE, shape, List.of(), null, false);
  }

  public Tags tags() {
    return tags;
  }

  public @Nullable TypeSymbol shape() {
    return shape;
  }

  public List<Value> parts() {
    return parts;
  }

  public Value part(int index) {
    return index < parts.size() ? parts.get(index) : NONE;
  }

  /** The element of an array. */
  public Value element() {
    return shape == null ? part(0) : NONE;
  }

  public @Nullable Constant constant() {
    return constant;
  }

  /** Whether this is a fresh array whose element tags say what it holds, not what it must hold. */
  public boolean isLoose() {
    return loose;
  }

  public Value loose(boolean isLoose) {
    return isLoose == loose || parts.isEmpty()
        ? this
        : new Value(tags, shape, parts, null, isLoose);
  }

  public boolean isEmpty() {
    return tags.isEmpty() && shape == null && parts.isEmpty();
  }

  /** The same shape and parts under other tags; this very value if they are the same. */
  @SuppressWarnings("ReferenceEquality")
  public Value with(Tags newTags) {
    if (newTags.isEmpty() && shape == null && parts.isEmpty()) {
      return NONE;
    }
    return newTags == tags ? this : new Value(newTags, shape, parts, null, loose);
  }

  /** This value once it is stored or passed on, and so is no longer a constant. */
  public Value stored() {
    return constant == null ? this : NONE;
  }

  public Term term(int sign) {
    return new Term(tags, constant, sign);
  }
}
