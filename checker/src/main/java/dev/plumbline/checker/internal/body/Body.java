package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.plumbline.checker.internal.declared.Bindings;
import dev.plumbline.checker.internal.declared.Declarations;
import dev.plumbline.checker.internal.declared.Hierarchy;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.Strictness;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.report.Findings;
import dev.plumbline.checker.internal.report.Place;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The checking of one method, initializer block or field initializer. It wires up the parts. */
public final class Body implements Interpreter {
  /** Checks a class that is declared inside a body, and so sees its locals. */
  public interface LocalClasses {
    void check(JCClassDecl tree, Body enclosing);
  }

  final Types types;
  final Symtab symbols;
  final Declarations declarations;
  final Hierarchy hierarchy;
  final FinalFields finalFields;
  final boolean strict;
  final Findings findings;
  final FlowListener listener;
  final Locals locals;
  final Jumps jumps;

  /** Null in the pass that uses only written tags. */
  final @Nullable GuessRules guesses;

  final Flows flows;
  final ChangingFields changingFields;
  final Operations operations;
  final Arithmetic arithmetic;
  final Storage storage;
  final Calls calls;
  final Switches switches;
  private final Expressions expressions;
  private final Statements statements;

  private final Symbol member;
  private final LocalClasses localClasses;

  /** Where a {@code return} sends its value: the method's result, or the innermost lambda's. */
  @Nullable Results results;

  private @Nullable Results methodResults;

  /** In a {@code @Becomes} method, the tags that {@code this} has by now. */
  private @Nullable TagTree retaggedSelf;

  /**
   * Prepares to check a member.
   *
   * @param member the method or field, or the class for an initializer block
   * @param enclosing the body that the member's class is declared in, if any
   */
  public Body(
      Compilation compilation,
      Symbol member,
      @Nullable Body enclosing,
      Findings findings,
      FlowListener listener,
      LocalClasses localClasses) {
    this.listener = listener.inside(member);
    this.member = member;
    this.findings = findings;
    this.localClasses = localClasses;
    types = compilation.types;
    symbols = compilation.symbols;
    declarations = compilation.declarations;
    hierarchy = declarations.hierarchy();
    finalFields = compilation.finalFields;
    // A name is too weak a promise to hold strict code to.
    strict =
        !declarations.hasGuesses()
            && ((enclosing != null && enclosing.strict) || Strictness.covers(member));
    locals = enclosing == null ? new Locals(hierarchy) : enclosing.locals.captured();
    jumps = new Jumps(locals);
    guesses = declarations.hasGuesses() ? new GuessRules(declarations, member, findings) : null;
    flows = new Flows(compilation, findings, this.listener, guesses, strict);
    changingFields = new ChangingFields(locals, flows);
    operations = new Operations(findings, this.listener, guesses, strict);
    arithmetic = new Arithmetic(this, operations, locals, symbols);
    storage = new Storage(this);
    calls = new Calls(this);
    switches = new Switches(this, locals, jumps, storage, flows);
    expressions = new Expressions(this);
    statements = new Statements(this, new Loops(this, locals, jumps, storage, findings));
  }

  void checkMethod(JCMethodDecl method) {
    Signature signature = declarations.signature(method.sym);
    if (method.body.stats.nonEmpty()) {
      listener.implement(signature);
    }
    int index = 0;
    for (JCVariableDecl parameter : method.params) {
      if (parameter.sym != null) {
        TagTree required = pinned(declarations.parameter(method.sym, index, parameter.sym));
        locals.declare(parameter.sym, required, pinned(signature.parameter(index)), true);
      }
      index++;
    }
    TagTree result = pinned(signature.result());
    methodResults = new Results(result, result, Place.result(method.sym));
    results = methodResults;
    if (!signature.becomes().isEmpty()) {
      followFields(method.sym.owner, signature);
    }
    run(method.body);
    changingFields.checkAt(method);
  }

  /**
   * A {@code @Becomes} method must bring each field that has a class's variable to the new tags.
   */
  private void followFields(Symbol type, Signature signature) {
    TagTree before = self(type);
    TagTree after = signature.after(before, pinned(TagTree.of(signature.becomes())).tags());
    retaggedSelf = before;
    for (Symbol each : type.members().getSymbols()) {
      if (each instanceof VarSymbol field
          && !field.isStatic()
          && !declarations.field(field).tags().isConcrete()) {
        TagTree declared = declarations.field(field);
        changingFields.follow(
            field, storage.member(before, field, declared), storage.member(after, field, declared));
      }
    }
    changingFields.watch(
        tree -> tree instanceof JCMethodInvocation || MethodCheck.rescaledBy(tree) != null,
        call -> false);
  }

  /** Gives {@code this} other tags, and returns false if this method may not change them. */
  boolean retagSelf(TagTree after) {
    if (retaggedSelf == null) {
      return false;
    }
    retaggedSelf = after;
    for (VarSymbol field : changingFields.fields()) {
      locals.set(field, storage.member(after, field, declarations.field(field)));
    }
    return true;
  }

  /**
   * Declared tags, with the class's variables as a tag on the constructor or receiver fixes them.
   */
  TagTree pinned(TagTree tags) {
    TagTree declared = tags.map(Tags::withoutUnwrittenVariables);
    if (declared.isEmpty() || !(member instanceof MethodSymbol method) || pin(method).isEmpty()) {
      return declared;
    }
    TypeSymbol owner = (TypeSymbol) method.owner;
    return Bindings.forImplementer(
            hierarchy, hierarchy.overlay(pin(method), hierarchy.self(owner)), owner)
        .resolve(Type.noType, declared);
  }

  private TagTree pin(MethodSymbol method) {
    Signature signature = declarations.signature(method);
    return method.isConstructor() ? signature.result() : signature.receiver();
  }

  public void checkBlock(JCBlock block) {
    statements.run(block);
  }

  public void checkField(JCVariableDecl field) {
    finalFields.remember(field, initializerOf(field));
  }

  TagTree initializerOf(JCVariableDecl field) {
    return assign(
        field.init,
        declarations.field(field.sym).map(Tags::withoutUnwrittenVariables),
        Place.initialized(field),
        true);
  }

  void checkLocalClass(JCClassDecl tree) {
    localClasses.check(tree, this);
  }

  /** The value of the innermost {@code this} that has the members of a class. */
  TagTree self(Symbol owner) {
    for (Symbol scope = member; scope != null; scope = scope.owner) {
      if (scope instanceof ClassSymbol type
          && owner instanceof TypeSymbol ancestor
          && hierarchy.inherits(type, ancestor)) {
        return withReceiverTags(type, hierarchy.self(type)).map(Tags::withoutUnwrittenVariables);
      }
    }
    return TagTree.NONE;
  }

  private TagTree withReceiverTags(ClassSymbol type, TagTree self) {
    return member instanceof Symbol.MethodSymbol method && type.equals(method.owner)
        ? Objects.requireNonNullElse(retaggedSelf, hierarchy.overlay(pin(method), self))
        : self;
  }

  @Override
  public TagTree evaluate(@Nullable JCTree expression, TagTree expected) {
    return expressions.evaluate(expression, expected);
  }

  @Override
  public void run(@Nullable JCTree statement) {
    statements.run(statement);
  }

  /** Evaluates an expression that goes to a place, and compares the two. */
  TagTree assign(JCTree expression, TagTree tags, Place place) {
    return assign(expression, tags, place, false);
  }

  /** As above; {@code own} is as for {@link FlowListener#store}. */
  TagTree assign(JCTree expression, TagTree tags, Place place, boolean own) {
    TagTree value =
        Syntax.bare(expression) instanceof JCNewArray array
            ? ArrayCreation.evaluate(this, array, tags, place.declares())
            : evaluate(expression, tags);
    listener.store(value, tags, expression, own);
    return flows.check(new Operand(expression, value), tags, place)
        ? value
        : TagTree.ALREADY_REPORTED;
  }

  /**
   * The value of code that javac could not resolve. Strict code is not told that it has no unit.
   */
  TagTree unresolved() {
    return strict ? TagTree.ALREADY_REPORTED : TagTree.NONE;
  }

  /** Sends a value to the result of the enclosing method or lambda. */
  void returnValue(JCTree statement, @Nullable JCTree expression) {
    Results to = results;
    // The fields are checked below, and they are all that the tags of this stand for.
    boolean chains = expression != null && retaggedSelf != null && Syntax.isThis(expression);
    if (expression != null && to != null && !chains) {
      TagTree value = evaluate(expression, to.expected);
      listener.store(value, to.required, expression, to.equals(methodResults));
      boolean agrees = flows.check(new Operand(expression, value), to.required, to.place);
      to.joined = hierarchy.join(to.joined, agrees ? value : TagTree.ALREADY_REPORTED);
    }
    if (Objects.equals(to, methodResults)) {
      changingFields.checkAt(statement);
    }
  }
}
