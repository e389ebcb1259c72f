package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.tree.JCTree;
import dev.plumbline.checker.internal.declared.TagTree;

/**
 * A value and the code that a message about it points at.
 *
 * @param role what the value is to that code if it is not the code's own, as "an element of "
 */
record Operand(JCTree tree, TagTree value, String role) {
  Operand(JCTree tree, TagTree value) {
    this(tree, value, "");
  }
}
