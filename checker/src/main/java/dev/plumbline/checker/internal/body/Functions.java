package dev.plumbline.checker.internal.body;

import com.sun.source.tree.MemberReferenceTree.ReferenceMode;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.plumbline.checker.internal.declared.Bindings;
import dev.plumbline.checker.internal.declared.BuiltInRule;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.report.Place;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A lambda or method reference. Its parameters take their tags from the interface it implements,
 * and its result gives tags to the type arguments that are still open, as in {@code map(x -> x *
 * 2)}.
 */
final class Functions {
  private final Body body;
  private final TypeSymbol implemented;

  /** The interface's one method, in terms of the interface's own type variables. */
  private final Type shape;

  private final List<TagTree> parameters = new ArrayList<>();
  private final @Nullable BuiltInRule rule;
  private final Results results;

  /** What the function demands of the last value that it takes. */
  private Tags taken = Tags.NONE;

  private final Bindings inferred;

  private Functions(
      Body body, Type type, MethodSymbol descriptor, TagTree given, TagTree required) {
    this.body = body;
    this.implemented = type.tsym;
    this.shape = body.types.memberType(implemented.type, descriptor);
    Signature declared = body.declarations.signature(descriptor);
    this.rule = declared.rule();
    Signature signature = PrimitiveFunctions.of(descriptor, declared, given);
    Bindings offered = implementing(descriptor, body.hierarchy.complete(given, type));
    Bindings demanded = implementing(descriptor, body.hierarchy.complete(required, type));
    for (Type parameter : descriptor.type.getParameterTypes()) {
      parameters.add(offered.resolve(parameter, signature.parameter(parameters.size())));
    }
    Type result = descriptor.type.getReturnType();
    this.results =
        new Results(
            demanded.resolve(
                result, PrimitiveFunctions.of(descriptor, declared, required).result()),
            offered.resolve(result, signature.result()),
            Place.result(descriptor));
    this.inferred = new Bindings(body.hierarchy);
  }

  private Bindings implementing(MethodSymbol descriptor, TagTree instance) {
    return Bindings.forImplementer(body.hierarchy, instance, (TypeSymbol) descriptor.owner);
  }

  /**
   * Checks a function, and returns its tags as an instance of its interface.
   *
   * @param given all that is known or hinted of the interface's type arguments
   * @param required the part of that which the result must agree with
   */
  static TagTree evaluate(Body body, JCFunctionalExpression tree, TagTree given, TagTree required) {
    MethodSymbol descriptor = descriptorOf(body, tree);
    if (descriptor == null) {
      return TagTree.ALREADY_REPORTED;
    }
    Functions function = new Functions(body, tree.type, descriptor, given, required);
    function.run(tree);
    return body.hierarchy.overlay(required, function.value());
  }

  /** Checks a function that is given one value, and returns the tags of what it makes of it. */
  static TagTree resultFor(Body body, JCFunctionalExpression tree, TagTree argument) {
    MethodSymbol descriptor = descriptorOf(body, tree);
    if (descriptor == null) {
      return TagTree.ALREADY_REPORTED;
    }
    Functions function = new Functions(body, tree.type, descriptor, TagTree.NONE, TagTree.NONE);
    Collections.fill(function.parameters, argument);
    function.run(tree);
    return function.results.joined;
  }

  private static @Nullable MethodSymbol descriptorOf(Body body, JCFunctionalExpression tree) {
    Type type = tree.type;
    Types types = body.types;
    return type != null
            && type.hasTag(TypeTag.CLASS)
            && types.isFunctionalInterface(type.tsym)
            && types.findDescriptorSymbol(type.tsym) instanceof MethodSymbol descriptor
        ? descriptor
        : null;
  }

  private void run(JCFunctionalExpression tree) {
    inferred.infer(implemented.getTypeParameters());
    if (tree instanceof JCLambda lambda) {
      body.jumps.deferred(() -> lambda(lambda));
    } else if (tree instanceof JCMemberReference reference) {
      reference(reference);
    }
  }

  private void lambda(JCLambda tree) {
    List<Type> types = shape.getParameterTypes();
    int index = 0;
    for (JCVariableDecl parameter : tree.params) {
      TagTree given = index < parameters.size() ? parameters.get(index) : TagTree.NONE;
      TagTree written =
          body.storage.bind(parameter, new Operand(parameter, given, "the value for "));
      taken = written.tags();
      if (index < types.size()) {
        inferred.argument(types.get(index), TagTree.NONE, written);
      }
      index++;
    }
    Results outer = body.results;
    body.results = results;
    if (tree.body instanceof JCExpression expression && returnsValue()) {
      body.returnValue(expression, expression);
    } else {
      body.run(tree.body);
    }
    body.results = outer;
  }

  private void reference(JCMemberReference tree) {
    TagTree instance = body.evaluate(tree.expr);
    if (!(tree.sym instanceof MethodSymbol method)
        || tree.kind == null
        || method.owner.equals(body.symbols.arrayClass)) {
      return;
    }
    List<Operand> arguments = new ArrayList<>();
    for (Type type : shape.getParameterTypes()) {
      TagTree value = body.hierarchy.complete(parameters.get(arguments.size()), type);
      arguments.add(new Operand(tree, value, "the value passed to "));
    }
    boolean constructs = tree.getMode() == ReferenceMode.NEW;
    Operand receiver = method.isStatic() ? null : new Operand(tree.expr, instance);
    if (constructs) {
      receiver = new Operand(tree.expr, body.declarations.trees().ofType(tree.expr));
    } else if (tree.kind.isUnbound() && !arguments.isEmpty()) {
      TagTree first = body.hierarchy.complete(arguments.remove(0).value(), tree.expr.type);
      receiver = new Operand(tree, first, "the value passed to ");
    }
    List<? extends JCTree> typeArguments = tree.typeargs == null ? List.of() : tree.typeargs;
    boolean diamond =
        constructs
            && !tree.expr.hasTag(JCTree.Tag.TYPEAPPLY)
            && method.owner.type.isParameterized();
    Call call =
        new Call(
            tree,
            (MethodSymbol) method.baseSymbol(),
            receiver,
            arguments,
            typeArguments,
            tree.varargsElement != null,
            diamond);
    if (!arguments.isEmpty()
        && body.declarations
            .signature(method)
            .parameter(arguments.size() - 1)
            .tags()
            .isConcrete()) {
      taken = body.declarations.signature(method).parameter(arguments.size() - 1).tags();
    }
    TagTree value = body.calls.invoke(call, results.expected);
    value =
        body.hierarchy.complete(
            value, constructs ? method.owner.type : method.type.getReturnType());
    if (returnsValue()) {
      body.listener.store(value, results.required, tree, false);
      boolean agrees =
          body.flows.check(
              new Operand(tree, value, "the result of "), results.required, results.place);
      results.joined = agrees ? value : TagTree.ALREADY_REPORTED;
    }
  }

  private boolean returnsValue() {
    return !shape.getReturnType().hasTag(TypeTag.VOID);
  }

  private TagTree value() {
    // What a UnaryOperator returns does not say what it takes.
    Type result = shape.getReturnType();
    boolean alsoTaken = false;
    for (Type parameter : shape.getParameterTypes()) {
      alsoTaken |= parameter.contains(result);
    }
    if (!alsoTaken) {
      inferred.argument(result, TagTree.NONE, results.joined);
    }
    Tags own =
        rule == BuiltInRule.SUPPLY
            ? results.joined.tags()
            : rule == BuiltInRule.CONSUME ? taken : Tags.NONE;
    return inferred
        .resolve(implemented.type, TagTree.NONE)
        .with(own.isAlreadyReported() ? Tags.NONE : own.withoutOrigins());
  }
}
