package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import dev.plumbline.checker.internal.declared.Strictness;
import dev.plumbline.checker.internal.declared.TagAnnotations;
import dev.plumbline.checker.internal.declared.TagTree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells which code an annotation can reach, so that the rest of a mostly untagged project need not
 * be analysed. It errs towards yes: one annotation anywhere on a class, its members, its supertypes
 * or a class around it counts for every use of that class.
 */
public final class TagReach {
  private final FinalFields finalFields;
  private final Map<Symbol, Boolean> annotated = new HashMap<>();

  /** The final fields whose initializers, from which they take their tags, are reached. */
  private final Set<Symbol> reachedFields = new HashSet<>();

  TagReach(FinalFields finalFields) {
    this.finalFields = finalFields;
  }

  /** Whether a member of a class, or the class itself without its members, needs to be analysed. */
  public boolean reaches(ClassSymbol owner, JCTree member) {
    return isAnnotated(owner)
        || Strictness.covers(owner)
        || (member instanceof JCClassDecl type
            ? mentionsAny(type.mods, type.typarams, type.extending, type.implementing)
            : mentions(member));
  }

  void noteInitializer(JCVariableDecl field) {
    if (isAnnotated(field.sym.owner) || mentions(field)) {
      reachedFields.add(field.sym);
    }
  }

  private boolean mentionsAny(
      JCTree modifiers,
      List<? extends JCTree> parameters,
      @Nullable JCTree superclass,
      List<? extends JCTree> interfaces) {
    return mentions(modifiers)
        || (superclass != null && mentions(superclass))
        || parameters.stream().anyMatch(this::mentions)
        || interfaces.stream().anyMatch(this::mentions);
  }

  /** Without recursion, since a sum may have thousands of terms. */
  private boolean mentions(JCTree root) {
    Deque<JCTree> left = new ArrayDeque<>();
    TreeScanner children =
        new TreeScanner() {
          @Override
          public void scan(@Nullable JCTree child) {
            if (child != null && !child.hasTag(JCTree.Tag.LITERAL)) {
              left.push(child);
            }
          }
        };
    for (JCTree tree = root; tree != null; tree = left.poll()) {
      if (isReached(tree)) {
        return true;
      }
      tree.accept(children);
    }
    return false;
  }

  private boolean isReached(JCTree tree) {
    if (tree instanceof JCAnnotation annotation) {
      return !TagAnnotations.nameOf(annotation.attribute).isEmpty();
    }
    if (tree.type instanceof Type.ClassType && isAnnotated(tree.type.tsym)) {
      return true;
    }
    Symbol symbol =
        tree instanceof JCNewClass creation
            ? creation.constructor
            : tree instanceof JCIdent
                    || tree instanceof JCFieldAccess
                    || tree instanceof JCMemberReference
                ? TreeInfo.symbol(tree)
                : null;
    if (symbol == null || !(symbol.owner instanceof ClassSymbol)) {
      return false;
    }
    if (symbol instanceof VarSymbol field && (field.flags() & Flags.FINAL) != 0) {
      // This has the initializer noted, if it has not been.
      TagTree unused = finalFields.of(field);
    }
    return isAnnotated(symbol.owner) || reachedFields.contains(symbol);
  }

  private boolean isAnnotated(Symbol type) {
    Boolean known = annotated.get(type);
    if (known == null) {
      // In broken code a class may be its own supertype.
      annotated.put(type, true);
      known = type instanceof ClassSymbol declared && hasAnnotation(declared);
      annotated.put(type, known);
    }
    return known;
  }

  private boolean hasAnnotation(ClassSymbol type) {
    try {
      if (type.members() == null) {
        return false;
      }
      for (Symbol member : type.members().getSymbols()) {
        if (!(member instanceof ClassSymbol) && bearsOne(member)) {
          return true;
        }
      }
      return bearsOne(type)
          || (type.owner.enclClass() != null && isAnnotated(type.owner.enclClass()))
          || (type.getSuperclass().tsym != null && isAnnotated(type.getSuperclass().tsym))
          || type.getInterfaces().stream().anyMatch(face -> isAnnotated(face.tsym));
    } catch (Symbol.CompletionFailure missingClass) {
      return true;
    }
  }

  private static boolean bearsOne(Symbol symbol) {
    for (Attribute.Compound annotation : symbol.getRawAttributes()) {
      if (!TagAnnotations.nameOf(annotation).isEmpty()) {
        return true;
      }
    }
    for (Attribute.Compound annotation : symbol.getRawTypeAttributes()) {
      if (!TagAnnotations.nameOf(annotation).isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
