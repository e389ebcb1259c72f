package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBindingPattern;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCPattern;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.plumbline.checker.internal.declared.Bindings;
import dev.plumbline.checker.internal.declared.Value;
import dev.plumbline.checker.internal.names.NameTags;
import dev.plumbline.checker.internal.report.Place;
import dev.plumbline.checker.internal.rules.Constant;
import java.util.Iterator;

/** Reading, declaring and assigning variables: locals, fields and array elements. */
final class Storage {
  private static final Value PI = Value.of(Constant.of(Math.PI, true));

  /** The left side of an assignment: what it must hold, and what it holds now. */
  private record Target(Value required, Value current) {}

  private final Body body;

  Storage(Body body) {
    this.body = body;
  }

  /** The tags of a name, simple or qualified. */
  Value read(JCTree tree) {
    Symbol symbol = Syntax.symbol(tree);
    if (!(symbol instanceof VarSymbol variable)) {
      return Value.NONE;
    }
    if (!Syntax.isField(variable)) {
      return body.locals.get(variable);
    }
    if (variable.name.equals(variable.name.table.names._this)
        || variable.name.equals(variable.name.table.names._super)) {
      return body.self(variable.owner);
    }
    Value instance = tree instanceof JCFieldAccess access ? body.evaluate(access.selected) : null;
    Value declared = body.declarations.field(variable);
    if ((variable.flags() & Flags.FINAL) != 0) {
      declared = body.hierarchy.overlay(declared, body.compilation.finalFields.of(variable, body));
    }
    if (declared.isEmpty() && variable.type.isPrimitive()) {
      return isPi(variable) ? PI : Value.NONE;
    }
    if (variable.isStatic()) {
      return member(Value.NONE, variable, declared);
    }
    return member(instance == null ? body.self(variable.owner) : instance, variable, declared);
  }

  private static boolean isPi(VarSymbol field) {
    return field.name.contentEquals("PI") && Double.valueOf(Math.PI).equals(field.getConstValue());
  }

  private Value member(Value instance, VarSymbol field, Value declared) {
    if (instance.isEmpty() && declared.isEmpty()) {
      return Value.NONE;
    }
    Bindings bindings = new Bindings(body.hierarchy);
    bindings.receiver(instance, (TypeSymbol) field.owner);
    return bindings.result(field.type, declared, instance.tags().isSpoiled());
  }

  void declare(JCVariableDecl variable) {
    Value written = declared(variable);
    Value initial =
        variable.init == null
            ? Value.NONE
            : body.flows.assign(variable.init, written, Place.initialized(variable));
    body.locals.declare(variable.sym, written, initial, variable.init != null);
  }

  /**
   * Declares a variable that gets its value without an initializer, as a lambda's parameter does.
   */
  Value bind(JCVariableDecl variable, Operand source) {
    Value written = declared(variable);
    boolean agrees = body.flows.check(source, written, Place.initialized(variable));
    body.locals.declare(variable.sym, written, agrees ? source.value() : Value.SPOILED, true);
    return written;
  }

  private Value declared(JCVariableDecl variable) {
    Value written = body.declarations.trees().ofVariable(variable);
    NameTags names = body.compilation.names;
    return names == null
        ? written
        : body.hierarchy.overlay(written, names.variable(variable.sym, written));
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

  private void deconstruct(JCTree pattern, Value instance) {
    if (pattern.type == null || !(pattern.type.tsym instanceof ClassSymbol record)) {
      return;
    }
    Bindings bindings = new Bindings(body.hierarchy);
    bindings.receiver(body.hierarchy.complete(instance, pattern.type), record);
    Iterator<? extends Symbol> components = record.getRecordComponents().iterator();
    for (JCTree child : Syntax.children(pattern)) {
      if (child instanceof JCPattern && components.hasNext()) {
        Symbol component = components.next();
        Value declared = body.declarations.component(record, component.name);
        Value value = bindings.resolve(component.type, declared);
        match(child, new Operand(child, value, "the component matched by "));
      }
    }
  }

  Value assign(JCAssign tree) {
    Value required = target(tree.lhs).required;
    boolean initializes =
        Syntax.symbol(tree.lhs) instanceof VarSymbol variable
            && (variable.flags() & Flags.FINAL) != 0;
    Value value = body.flows.assign(tree.rhs, required, Place.assigned(tree.lhs, initializes));
    store(tree.lhs, value);
    // In lat = lon = 0 it is the 0 that goes on, and not a longitude.
    return value;
  }

  /** Compound assignment is the operation and then a flow. */
  Value update(JCAssignOp tree) {
    Target target = target(tree.lhs);
    Value value = body.arithmetic.compound(tree, new Operand(tree.lhs, target.current));
    Place place = Place.assigned(tree.lhs, false);
    boolean agrees = body.flows.check(new Operand(tree, value), target.required, place);
    Value stored = agrees ? value.stored() : Value.SPOILED;
    store(tree.lhs, stored);
    return body.hierarchy.overlay(target.required, stored);
  }

  private Target target(JCTree tree) {
    VarSymbol local = Syntax.local(tree);
    if (local != null) {
      return new Target(body.locals.written(local), body.locals.get(local));
    }
    if (Syntax.bare(tree) instanceof JCArrayAccess access) {
      Value array = body.evaluate(access.indexed);
      body.evaluate(access.index);
      return new Target(array.isLoose() ? Value.NONE : array.element(), array.element());
    }
    Value field = body.evaluate(tree);
    return new Target(field, field);
  }

  private void store(JCTree target, Value value) {
    VarSymbol local = Syntax.local(target);
    if (local != null) {
      body.locals.set(local, value);
    } else {
      mayChange(target);
    }
  }

  /** Forgets what a fresh array held, once it is written to or handed to code that may do so. */
  void mayChange(JCTree expression) {
    JCTree root = Syntax.bare(expression);
    while (root instanceof JCArrayAccess access) {
      root = Syntax.bare(access.indexed);
    }
    VarSymbol local = Syntax.local(root);
    if (local != null && body.locals.get(local).isLoose()) {
      body.locals.set(local, Value.NONE);
    }
  }
}
