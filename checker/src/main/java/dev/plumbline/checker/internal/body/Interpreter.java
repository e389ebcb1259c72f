package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.tree.JCTree;
import dev.plumbline.checker.internal.declared.TagTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates the parts of a construct, for the classes that each know one kind of construct. */
interface Interpreter {
  /**
   * Evaluates an expression, checking the flows inside it.
   *
   * @param expected the tags of the place it goes to, from which lambdas and generics infer theirs
   */
  TagTree evaluate(@Nullable JCTree expression, TagTree expected);

  default TagTree evaluate(@Nullable JCTree expression) {
    return evaluate(expression, TagTree.NONE);
  }

  /** Follows a statement. */
  void run(@Nullable JCTree statement);

  default void runAll(List<? extends JCTree> statements) {
    for (JCTree statement : statements) {
      run(statement);
    }
  }
}
