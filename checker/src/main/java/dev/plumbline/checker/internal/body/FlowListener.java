package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.tags.Tags;

/** Is told where the interpreter sees values go. Inference learns from it; a build has none. */
public interface FlowListener {
  FlowListener NONE = new FlowListener() {};

  /** A listener for what happens inside one member of a class. */
  default FlowListener inside(Symbol member) {
    return this;
  }

  /** A method's body is about to be checked. */
  default void implement(Signature signature) {}

  /**
   * A value goes to a field, a parameter or a result.
   *
   * @param own whether that belongs to the code at hand, as {@code this.x} and its result do
   */
  default void store(TagTree value, TagTree place, JCTree at, boolean own) {}

  /** A value is used where it must have the given tags. */
  default void demand(Tags value, Tags needed, JCTree at) {}
}
