package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Symbol.TypeSymbol;
import dev.plumbline.checker.internal.tags.Constant;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.checker.internal.tags.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The tags of a value or a place, as a tree that mirrors its type. {@code List<@Si("m") Double>}
 * has no tags of its own, the shape {@code List}, and one part in metres. An array has no shape and
 * one part, its element. Whatever has no tags at any depth is {@link #NONE}.
 */
public final class TagTree {
  public static final TagTree NONE = new TagTree(Tags.NONE, null, List.of(), null, false);
  public static final TagTree ALREADY_REPORTED = of(Tags.ALREADY_REPORTED);

  private final Tags tags;
  private final @Nullable TypeSymbol shape;
  private final List<TagTree> parts;
  private final @Nullable Constant constant;
  private final boolean freshArray;

  private TagTree(
      Tags tags,
      @Nullable TypeSymbol shape,
      List<TagTree> parts,
      @Nullable Constant constant,
      boolean freshArray) {
    this.tags = tags;
    this.shape = shape;
    this.parts = parts;
    this.constant = constant;
    this.freshArray = freshArray;
  }

  public static TagTree of(Tags tags) {
    return NONE.with(tags);
  }

  public static TagTree of(Constant constant) {
    return new TagTree(Tags.NONE, null, List.of(), constant, false);
  }

  public static TagTree of(Term term) {
    Constant constant = term.constant();
    return constant == null ? of(term.tags()) : of(constant);
  }

  /** An instance of a generic class, or an array if there is no shape. */
  public static TagTree of(@Nullable TypeSymbol shape, List<TagTree> parts) {
    for (TagTree part : parts) {
      if (!part.isEmpty()) {
        return new TagTree(Tags.NONE, shape, parts, null, false);
      }
    }
    return NONE;
  }

  public static TagTree array(TagTree element) {
    return element.isEmpty() ? NONE : of(null, List.of(element));
  }

  /** An instance of a class whose tags are all in its supertypes' arguments. */
  static TagTree instanceOf(TypeSymbol shape) {
    return new TagTree(Tags.NONE, shape, List.of(), null, false);
  }

  public Tags tags() {
    return tags;
  }

  public @Nullable TypeSymbol shape() {
    return shape;
  }

  public List<TagTree> parts() {
    return parts;
  }

  public TagTree part(int index) {
    return index < parts.size() ? parts.get(index) : NONE;
  }

  /** The element of an array. */
  public TagTree element() {
    return shape == null ? part(0) : NONE;
  }

  /** The element of an array at an index, which is negative if it is not known. */
  public TagTree element(int index) {
    TagTree element = element();
    return element.with(element.tags.atIndex(index));
  }

  public @Nullable Constant constant() {
    return constant;
  }

  /** Whether this is a fresh array whose element tags say what it holds, not what it must hold. */
  public boolean isFreshArray() {
    return freshArray;
  }

  public TagTree asFreshArray(boolean isFreshArray) {
    return isFreshArray == freshArray || parts.isEmpty()
        ? this
        : new TagTree(tags, shape, parts, null, isFreshArray);
  }

  public boolean isEmpty() {
    return tags.isEmpty() && shape == null && parts.isEmpty();
  }

  /** The same shape and parts under other tags; this very value if they are the same. */
  @SuppressWarnings("ReferenceEquality")
  public TagTree with(Tags newTags) {
    if (newTags.isEmpty() && shape == null && parts.isEmpty()) {
      return constant == null ? NONE : this;
    }
    return newTags == tags ? this : new TagTree(newTags, shape, parts, null, freshArray);
  }

  /** This tree with the tags at every depth changed. */
  public TagTree map(UnaryOperator<Tags> change) {
    if (parts.isEmpty()) {
      return isEmpty() ? this : with(change.apply(tags));
    }
    List<TagTree> changed = new ArrayList<>();
    for (TagTree part : parts) {
      changed.add(part.map(change));
    }
    return of(shape, changed).asFreshArray(freshArray).with(change.apply(tags));
  }

  /** This array with its element changed; any other value stays as it is. */
  public TagTree withElement(UnaryOperator<TagTree> change) {
    return element().isEmpty()
        ? this
        : array(change.apply(element())).asFreshArray(freshArray).with(tags);
  }

  /** This value once it is stored or passed on, and so is no longer a constant. */
  public TagTree stored() {
    return constant == null ? this : NONE;
  }

  public Term term(int sign) {
    return new Term(tags, constant, sign);
  }
}
