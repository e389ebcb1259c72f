package dev.plumbline.checker.internal.fix;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCParens;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeInfo;
import dev.plumbline.checker.internal.javac.StandIns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where an expression's value goes, as far as that decides how a conversion must be written. */
final class Destinations {
  private Destinations() {}

  /**
   * The primitive type that the value must have. It is {@code double} where any will do, and {@code
   * NONE} where only a missing library or a lambda's target could tell.
   */
  static TypeTag typeOf(TreePath path) {
    JCTree value = (JCTree) path.getLeaf();
    Tree parent = path.getParentPath().getLeaf();
    if (parent instanceof JCVariableDecl variable) {
      return primitive(variable.declaredUsingVar() ? value.type : variable.type);
    } else if (parent instanceof JCAssign assignment) {
      return variable(assignment.lhs);
    } else if (parent instanceof JCAssignOp update) {
      return variable(update.lhs);
    } else if (parent instanceof JCNewArray array && array.type instanceof Type.ArrayType type) {
      return primitive(type.elemtype);
    } else if (parent instanceof JCMethodInvocation call) {
      return parameter(TreeInfo.symbol(call.meth), call.args.indexOf(value));
    } else if (parent instanceof JCNewClass call) {
      return parameter(call.constructor, call.args.indexOf(value));
    } else if (parent instanceof JCReturn || parent instanceof JCLambda) {
      return result(path);
    }
    boolean passesOn =
        parent instanceof JCParens
            || parent instanceof JCConditional
            || (parent instanceof JCBinary sum && sum.type != null && sum.type.isNumeric());
    return passesOn ? typeOf(path.getParentPath()) : TypeTag.DOUBLE;
  }

  /** Whether a product in the expression's place would need parentheses. */
  static boolean bindsTighterThanProduct(TreePath path) {
    JCTree parent = (JCTree) path.getParentPath().getLeaf();
    return parent instanceof JCTypeCast
        || parent instanceof JCUnary
        || parent.hasTag(Tag.MOD)
        || parent.hasTag(Tag.DIV);
  }

  private static TypeTag variable(JCTree target) {
    return StandIns.isStandIn(TreeInfo.symbol(target)) ? TypeTag.NONE : primitive(target.type);
  }

  private static TypeTag parameter(@Nullable Symbol method, int index) {
    if (StandIns.isStandIn(method)) {
      return TypeTag.NONE;
    }
    List<Type> types =
        method == null || method.type == null ? List.of() : method.type.getParameterTypes();
    Type type = index < 0 || types.isEmpty() ? null : types.get(Math.min(index, types.size() - 1));
    return primitive(type instanceof Type.ArrayType array ? array.elemtype : type);
  }

  private static TypeTag result(TreePath path) {
    for (Tree tree : path.getParentPath()) {
      if (tree instanceof JCMethodDecl method) {
        return primitive(method.restype == null ? null : method.restype.type);
      }
      if (tree instanceof JCLambda) {
        return TypeTag.NONE;
      }
    }
    return TypeTag.DOUBLE;
  }

  static TypeTag primitive(@Nullable Type type) {
    return switch (type == null || type.tsym == null
        ? ""
        : type.tsym.getQualifiedName().toString()) {
      case "float", "java.lang.Float" -> TypeTag.FLOAT;
      case "long", "java.lang.Long" -> TypeTag.LONG;
      case "int", "java.lang.Integer", "short", "byte" -> TypeTag.INT;
      default -> TypeTag.DOUBLE;
    };
  }
}
