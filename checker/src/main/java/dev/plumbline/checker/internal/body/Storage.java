package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBindingPattern;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCPattern;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.plumbline.checker.internal.declared.Bindings;
import dev.plumbline.checker.internal.declared.Conflict;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.report.Place;
import dev.plumbline.checker.internal.tags.Constant;
import dev.plumbline.checker.internal.tags.DeclarationKey;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reading, declaring and assigning variables: locals, fields and array elements. */
final class Storage {
  private static final TagTree PI = TagTree.of(Constant.of(Math.PI, true));

  /** The left side of an assignment: what it must hold, and what it holds now. */
  private record Target(TagTree required, TagTree current) {}

  private final Body body;

  Storage(Body body) {
    this.body = body;
  }

  /** The tags of a name, simple or qualified. */
  TagTree read(JCTree tree) {
    Symbol symbol = Syntax.symbol(tree);
    if (!(symbol instanceof VarSymbol variable)) {
      return TagTree.NONE;
    }
    if (!Syntax.isField(variable) || body.changingFields.named(tree) != null) {
      return body.locals.get(variable);
    }
    if (variable.name.equals(variable.name.table.names._this)
        || variable.name.equals(variable.name.table.names._super)) {
      return body.self(variable.owner);
    }
    TagTree instance = tree instanceof JCFieldAccess access ? body.evaluate(access.selected) : null;
    TagTree declared = body.declarations.field(variable);
    if ((variable.flags() & Flags.FINAL) != 0) {
      TagTree initial = body.finalFields.of(variable);
      if (isBelied(declared, initial)) {
        return TagTree.NONE;
      }
      declared = body.hierarchy.overlay(declared, initial);
    }
    if (declared.isEmpty() && variable.type.isPrimitive()) {
      return isPi(variable) ? PI : TagTree.NONE;
    }
    TagTree owner =
        variable.isStatic()
            ? TagTree.NONE
            : instance == null ? body.self(variable.owner) : instance;
    TagTree value = member(owner, variable, declared);
    return body.guesses == null ? value : body.guesses.fromLibrary(value, variable, tree);
  }

  /**
   * Where an initializer is at odds with a name, the name may be wrong, so nothing is concluded
   * from it.
   */
  private static boolean isBelied(TagTree declared, TagTree initial) {
    PossibleUnits unit = declared.tags().unit();
    return unit != null && !unit.evidence().isWritten() && initial.tags().isAlreadyReported();
  }

  private static boolean isPi(VarSymbol field) {
    return field.name.contentEquals("PI") && Double.valueOf(Math.PI).equals(field.getConstValue());
  }

  /** The tags of a field of an object that has the given tags. */
  TagTree member(TagTree instance, VarSymbol field, TagTree declared) {
    if (instance.isEmpty() && declared.isEmpty()) {
      return TagTree.NONE;
    }
    Bindings bindings = new Bindings(body.hierarchy);
    bindings.receiver(instance, (TypeSymbol) field.owner);
    return bindings.result(field.type, declared, instance.tags().isAlreadyReported());
  }

  void declare(JCVariableDecl variable) {
    int mark = body.findings.mark();
    TagTree written = body.pinned(body.declarations.local(variable));
    TagTree initial =
        variable.init == null
            ? TagTree.NONE
            : body.assign(variable.init, written, Place.initialized(variable));
    if (isBelied(written, initial) && body.findings.mark() > mark) {
      written = TagTree.NONE;
    }
    if (initial.isFreshArray() && variable.init != null && Syntax.local(variable.init) != null) {
      // With two names for one array, a store through either would leave the other out of date.
      mayChange(variable.init);
      initial = initial.map(Tags::atAnyIndex);
    }
    body.locals.declare(variable.sym, written, initial, variable.init != null);
  }

  /**
   * Declares a variable that gets its value without an initializer, as a lambda's parameter does.
   */
  TagTree bind(JCVariableDecl variable, Operand source) {
    TagTree written = body.pinned(body.declarations.local(variable));
    boolean agrees = body.flows.check(source, written, Place.initialized(variable));
    body.locals.declare(
        variable.sym, written, agrees ? source.value() : TagTree.ALREADY_REPORTED, true);
    return written;
  }

  /** Matches a pattern or case label, with its guard, against a value. */
  void match(JCTree label, Operand source) {
    if (label instanceof JCBindingPattern binding) {
      bind(binding.var, source);
    } else if (label instanceof JCExpression) {
      body.evaluate(label);
    } else if (label.getTag().name().equals("RECORDPATTERN")) {
      deconstruct(label, source.value());
    } else {
      for (JCTree child : Syntax.children(label)) {
        match(child, source);
      }
    }
  }

  private void deconstruct(JCTree pattern, TagTree instance) {
    if (pattern.type == null || !(pattern.type.tsym instanceof ClassSymbol record)) {
      return;
    }
    Bindings bindings = new Bindings(body.hierarchy);
    bindings.receiver(body.hierarchy.complete(instance, pattern.type), record);
    Iterator<? extends Symbol> components = record.getRecordComponents().iterator();
    for (JCTree child : Syntax.children(pattern)) {
      if (child instanceof JCPattern && components.hasNext()) {
        Symbol component = components.next();
        TagTree declared = body.declarations.component(record, component.name);
        TagTree value = bindings.resolve(component.type, declared);
        match(child, new Operand(child, value, "the component matched by "));
      }
    }
  }

  TagTree assign(JCAssign tree) {
    body.changingFields.beforeAssignment(tree);
    TagTree required = target(tree.lhs).required;
    boolean initializes =
        Syntax.symbol(tree.lhs) instanceof VarSymbol variable
            && (variable.flags() & Flags.FINAL) != 0;
    TagTree value =
        body.assign(
            tree.rhs,
            required,
            Place.assigned(tree.lhs, initializes),
            ChangingFields.ownField(tree.lhs) != null);
    store(tree.lhs, value);
    // An array that something else holds too may change at any time.
    if (value.isFreshArray()) {
      mayChange(tree.rhs);
    }
    // In lat = lon = 0 it is the 0 that goes on, and not a longitude.
    return value;
  }

  /** Compound assignment is the operation and then a flow. */
  TagTree update(JCAssignOp tree) {
    Target target = target(tree.lhs);
    TagTree value = body.arithmetic.compound(tree, new Operand(tree.lhs, target.current));
    Place place = Place.assigned(tree.lhs, false);
    body.listener.store(value, target.required, tree, ChangingFields.ownField(tree.lhs) != null);
    boolean agrees = body.flows.check(new Operand(tree, value), target.required, place);
    TagTree stored = agrees ? value.stored() : TagTree.ALREADY_REPORTED;
    store(tree.lhs, stored);
    return body.hierarchy.overlay(target.required, stored);
  }

  private Target target(JCTree tree) {
    VarSymbol local = variable(tree);
    if (local != null) {
      return new Target(body.locals.written(local), body.locals.get(local));
    }
    if (Syntax.bare(tree) instanceof JCArrayAccess access) {
      TagTree array = body.evaluate(access.indexed);
      body.evaluate(access.index);
      TagTree element = array.element(Syntax.index(access));
      return new Target(array.isFreshArray() ? TagTree.NONE : element, element);
    }
    TagTree field = body.evaluate(tree);
    return new Target(field, field);
  }

  private void store(JCTree target, TagTree value) {
    VarSymbol local = variable(target);
    if (local != null) {
      // Where paths meet, this shows that the variable is not always what it started as.
      List<DeclarationKey> before = body.locals.get(local).tags().origins();
      boolean replaced = !value.tags().origins().containsAll(before) && value.constant() == null;
      body.locals.set(
          local,
          replaced
              ? value.with(value.tags().withOrigins(List.of(DeclarationKey.REASSIGNED)))
              : value);
      body.changingFields.stored(local, target);
    } else if (!(Syntax.bare(target) instanceof JCArrayAccess access
        && storeElement(access, value.tags()))) {
      mayChange(target);
    }
  }

  /** The local that an expression names, or the field that is followed as if it were one. */
  private @Nullable VarSymbol variable(JCTree tree) {
    VarSymbol local = Syntax.local(tree);
    return local != null ? local : body.changingFields.named(tree);
  }

  /**
   * Notes a store at a constant index of a fresh local array. What is noted holds on every path, so
   * an element that gets other tags than it had has none from then on.
   */
  private boolean storeElement(JCArrayAccess access, Tags value) {
    VarSymbol local = Syntax.local(access.indexed);
    TagTree array = local == null ? TagTree.NONE : body.locals.get(local);
    List<Tags> byIndex = new ArrayList<>(array.element().tags().byIndex());
    int index = Syntax.index(access);
    if (local == null || !array.isFreshArray() || index < 0 || index >= byIndex.size()) {
      return false;
    }
    Tags before = byIndex.get(index);
    byIndex.set(index, before.isEmpty() ? value.withoutConflicts() : before.common(value));
    return body.locals.refine(
        local, TagTree.array(TagTree.of(Tags.NONE.withByIndex(byIndex))).asFreshArray(true));
  }

  /** Gives the receiver of a {@code @Becomes} method its new tags. */
  void retag(Operand receiver, TagTree after, Call call) {
    JCTree object = Syntax.bare(receiver.tree());
    // In a.scale(k).normalize(), both calls change a.
    while (object instanceof JCMethodInvocation earlier
        && earlier.meth instanceof JCFieldAccess access
        && Syntax.symbol(access) instanceof MethodSymbol method
        && !body.declarations.signature(method).becomes().isEmpty()) {
      object = Syntax.bare(access.selected);
    }
    VarSymbol local = variable(object);
    TagTree required = TagTree.NONE;
    if (!receiver.role().isEmpty() || Syntax.isThis(object)) {
      required = body.retagSelf(after) ? TagTree.NONE : receiver.value();
    } else if (local != null) {
      required = body.locals.written(local);
      // A field that is scaled by something untagged is still held to the unit that it had.
      boolean lost = Syntax.isField(local) && after.tags().unit() == null;
      body.locals.set(local, lost ? receiver.value() : after);
      body.changingFields.stored(local, object);
    } else if (Syntax.symbol(object) instanceof VarSymbol || object instanceof JCArrayAccess) {
      required = receiver.value();
    }
    Conflict conflict = body.flows.conflict(after, required);
    if (conflict != null) {
      boolean self = !receiver.role().isEmpty() || Syntax.isThis(object);
      body.findings.add(
          body.findings
              .messages()
              .retagged(call.tree(), self ? null : object, conflict.mismatch()));
    }
  }

  /** Forgets what a fresh array held, once it is written to or handed to code that may do so. */
  void mayChange(JCTree expression) {
    JCTree root = Syntax.bare(expression);
    while (root instanceof JCArrayAccess access) {
      root = Syntax.bare(access.indexed);
    }
    VarSymbol local = Syntax.local(root);
    if (local != null && body.locals.get(local).isFreshArray()) {
      body.locals.set(local, TagTree.NONE);
    }
  }

  /** The tags of what a for-each loop takes from an array or an iterable. */
  TagTree elementOf(JCTree source) {
    TagTree value = body.evaluate(source);
    if (value.isEmpty() || value.tags().isAlreadyReported()) {
      return value;
    }
    return source.type instanceof Type.ArrayType
        ? value.element()
        : body.hierarchy.view(value, body.symbols.iterableType.tsym).part(0);
  }
}
