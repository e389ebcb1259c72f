package dev.plumbline.processor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Has Gradle compile the whole project after the next change, where it would otherwise compile too
 * little.
 *
 * <p>When a constant changes, Gradle recompiles a class whose annotation names it, but not the
 * users of that class. So an adapter would keep its old factor, and callers would go unchecked. Nor
 * does Gradle know what a stub names, or that an adapter reads the classes nested in a mirror.
 */
final class FullRebuild {
  private static final String OURS = "dev.plumbline.annotations";

  private FullRebuild() {}

  /** Returns whether these sources need it. */
  static boolean requestIfNeeded(Set<Element> sources, ProcessingEnvironment environment) {
    Trees trees = SourceRoots.treesOf(environment);
    if (trees != null && !environment.getOptions().containsKey("stubs")) {
      ForeignNames names = new ForeignNames(trees, environment.getElementUtils());
      sources.forEach(source -> names.scan(trees.getPath(source), false));
      if (!names.found) {
        return false;
      }
    }
    try {
      // Gradle's rule for a file with no originating element. It is never opened, so never made,
      // and its name is the reason that --info shows.
      environment
          .getFiler()
          .createResource(
              StandardLocation.SOURCE_OUTPUT, "", "plumbline-tags-depend-on-other-files");
    } catch (IOException e) {
      environment
          .getMessager()
          .printMessage(
              Diagnostic.Kind.WARNING,
              "Plumbline cannot ask Gradle to recompile when a tag's constant changes: "
                  + e
                  + "\nset options.incremental = false on the compile task");
    }
    return true;
  }

  /**
   * Looks in the arguments of our annotations for a constant or class that is neither ours nor the
   * JDK's. It skips code, whose tags no other class sees. The parameter is true within an argument.
   */
  private static final class ForeignNames extends TreePathScanner<@Nullable Void, Boolean> {
    private final Trees trees;
    private final Elements elements;
    private boolean found;

    ForeignNames(Trees trees, Elements elements) {
      this.trees = trees;
      this.elements = elements;
    }

    @Override
    public @Nullable Void visitBlock(BlockTree block, Boolean inArgument) {
      return null;
    }

    @Override
    public @Nullable Void visitVariable(VariableTree variable, Boolean inArgument) {
      scan(variable.getModifiers(), false);
      return scan(variable.getType(), false);
    }

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree annotation, Boolean inArgument) {
      String home = packageOf(annotation.getAnnotationType());
      return home == null || home.equals(OURS) ? scan(annotation.getArguments(), true) : null;
    }

    @Override
    public @Nullable Void visitAssignment(AssignmentTree assignment, Boolean inArgument) {
      return scan(assignment.getExpression(), inArgument);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree name, Boolean inArgument) {
      found |= inArgument && isForeign(name);
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree name, Boolean inArgument) {
      found |= inArgument && isForeign(name);
      return inArgument ? null : super.visitMemberSelect(name, false);
    }

    private boolean isForeign(Tree name) {
      String home = packageOf(name);
      return home == null || !(home.equals(OURS) || home.startsWith("java."));
    }

    /** Null for a name that the compiler has not resolved. */
    private @Nullable String packageOf(Tree name) {
      Element element = trees.getElement(new TreePath(getCurrentPath(), name));
      Element home = element == null ? null : elements.getPackageOf(element);
      return home == null ? null : home.toString();
    }
  }
}
