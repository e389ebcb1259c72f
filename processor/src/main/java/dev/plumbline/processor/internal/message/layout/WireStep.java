package dev.plumbline.processor.internal.message.layout;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One step in sending or receiving a message. {@link Lowering} makes the tree of steps, and every
 * writer walks it with a {@link Visitor}.
 *
 * <p>A {@code path} names a field as errors do, such as {@code points[].x}. It is empty for the
 * message itself.
 */
public sealed interface WireStep {
  <P> void accept(Visitor<P> visitor, P argument);

  /**
   * Has no default for any step, so that a writer that lacks one does not compile.
   *
   * @param <P> what a step passes to the steps within it, such as the value to write
   */
  interface Visitor<P> {
    void constant(Constant step, P argument);

    void reserved(Reserved step, P argument);

    void computed(Computed step, P argument);

    void padding(Padding step, P argument);

    void group(Group step, P argument);

    void presence(Presence step, P argument);

    void word(Word step, P argument);

    void member(Member step, P argument);

    void optional(Optional step, P argument);

    void value(Value step, P argument);

    void count(Count step, P argument);

    void text(Text step, P argument);

    void loop(Loop step, P argument);

    default void visit(List<? extends WireStep> steps, P argument) {
      steps.forEach(step -> step.accept(this, argument));
    }
  }

  /** Bytes, given as Latin-1 text, that a reader checks. CDR's header also sets the byte order. */
  record Constant(String bytes, Role role) implements WireStep {
    /** Where the bytes are. */
    public enum Role {
      PREFIX,
      CDR_HEADER,
      SUFFIX
    }

    public boolean isCdrHeader() {
      return role == Role.CDR_HEADER;
    }

    @Override
    public <P> void accept(Visitor<P> visitor, P argument) {
      visitor.constant(this, argument);
    }
  }

  /**
   * Room for a frame's length or checksum, which are written after all other steps and checked
   * before them.
   */
  record Computed(boolean isChecksum, int size) implements WireStep {
    public String noun() {
      return isChecksum ? "checksum" : "length";
    }

    /** What errors call it. */
    public String label() {
      return "(" + noun() + ")";
    }

    @Override
    public <P> void accept(Visitor<P> visitor, P argument) {
      visitor.computed(this, argument);
    }
  }

  /** Bytes that are written as {@code fill} and ignored when read. */
  record Reserved(String path, int size, int fill) implements WireStep {
    @Override
    public <P> void accept(Visitor<P> visitor, P argument) {
      visitor.reserved(this, argument);
    }
  }

  /** Zeros up to the next multiple of a power of two, counted from the start of the body. */
  record Padding(String path, int multiple) implements WireStep {
    public long sizeAt(long offset) {
      return -offset & (multiple - 1);
    }

    @Override
    public <P> void accept(Visitor<P> visitor, P argument) {
      visitor.padding(this, argument);
    }
  }

  /** A record. */
  record Group(String path, Shape.Struct shape, List<WireStep> steps) implements WireStep {
    @Override
    public <P> void accept(Visitor<P> visitor, P argument) {
      visitor.group(this, argument);
    }
  }

  /** A presence vector, then the steps of its record. {@code optionals} is keyed by component. */
  record Presence(
      String path, WireSlot slot, Map<String, Shape.IfPresent> optionals, List<WireStep> steps)
      implements WireStep {
    /** What errors call the vector. */
    public String label() {
      return Field.path(path, "(presence vector)");
    }

    @Override
    public <P> void accept(Visitor<P> visitor, P argument) {
      visitor.presence(this, argument);
    }
  }

  /** One integer that holds bit fields, each of which is a {@link Value}. */
  record Word(String path, WireSlot slot, List<Member> members, int fill) implements WireStep {
    /** The word before any field is put in: the fill, in the bits that no field takes. */
    public long blank() {
      long bits = (fill * 0x0101010101010101L) & slot.mask();
      for (Member member : members) {
        bits &= ~((Shape.Scalar) member.field().shape()).slot().mask();
      }
      return bits;
    }

    @Override
    public <P> void accept(Visitor<P> visitor, P argument) {
      visitor.word(this, argument);
    }
  }

  /** One component of the enclosing record. */
  record Member(String path, Field field, WireStep content) implements WireStep {
    @Override
    public <P> void accept(Visitor<P> visitor, P argument) {
      visitor.member(this, argument);
    }
  }

  /** Content that is sent only if its bit of the enclosing {@link Presence} is set. */
  record Optional(String path, Shape.IfPresent shape, WireStep content) implements WireStep {
    @Override
    public <P> void accept(Visitor<P> visitor, P argument) {
      visitor.optional(this, argument);
    }
  }

  /** Any padding, then a number, a boolean, an enum or a set of flags. */
  record Value(String path, List<Padding> padding, Shape.Scalar shape) implements WireStep {
    @Override
    public <P> void accept(Visitor<P> visitor, P argument) {
      visitor.value(this, argument);
    }
  }

  /**
   * The length of a text or a loop. It takes bytes only if it has a {@code slot}.
   *
   * @param nul 1 if the number that is sent also counts a NUL, else 0
   * @param leastEach the fewest bytes that each counted item takes
   */
  record Count(
      String path,
      List<Padding> padding,
      @Nullable WireSlot slot,
      Extent extent,
      int nul,
      long leastEach)
      implements WireStep {
    public boolean isFixed() {
      return extent instanceof Extent.Fixed;
    }

    @Override
    public <P> void accept(Visitor<P> visitor, P argument) {
      visitor.count(this, argument);
    }
  }

  /** A string. If its count is fixed, zeros fill the rest. */
  record Text(String path, Shape.Text shape, Count count, boolean endsWithNul) implements WireStep {
    @Override
    public <P> void accept(Visitor<P> visitor, P argument) {
      visitor.text(this, argument);
    }
  }

  /** A count, then padding that is left out if there is no element, then each element. */
  record Loop(
      String path, Shape.Sequence shape, Count count, List<Padding> padding, WireStep element)
      implements WireStep {
    @Override
    public <P> void accept(Visitor<P> visitor, P argument) {
      visitor.loop(this, argument);
    }
  }
}
