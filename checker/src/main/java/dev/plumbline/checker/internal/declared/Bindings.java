package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.plumbline.checker.internal.rules.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the Java type variables and {@code $} variables of one member stand for at one use.
 *
 * <p>A type variable is <em>fixed</em> by the receiver or by an argument that holds it invariantly,
 * as {@code List<T>} does. Otherwise it is the join of what <em>flows</em> into it. Failing both it
 * takes a <em>hint</em> from the place the result goes to, which is how {@code toList()} learns
 * what it collects.
 */
public final class Bindings {
  private final Hierarchy hierarchy;
  private final Variables variables = new Variables();
  private final Rates rates = new Rates();
  private final Map<TypeSymbol, Value> fixed = new HashMap<>();
  private final Map<TypeSymbol, Value> flowing = new HashMap<>();
  private final Map<TypeSymbol, Value> hints = new HashMap<>();
  private List<? extends TypeSymbol> inferable = List.of();

  public Bindings(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** Bindings for a member as an implementer sees it: only its class's variables are replaced. */
  public static Bindings forImplementer(Hierarchy hierarchy, Value instance, TypeSymbol owner) {
    Bindings bindings = new Bindings(hierarchy);
    bindings.receiver(instance, owner);
    bindings.variables.replaceOnlyThoseIn(hierarchy.self(owner).tags());
    return bindings;
  }

  /** Names the type variables that arguments may bind. */
  public void infer(List<? extends TypeSymbol> typeVariables) {
    inferable = typeVariables;
  }

  /** Binds the variables of a class from an instance of it. */
  public void receiver(Value instance, TypeSymbol owner) {
    if (instance.isEmpty()) {
      return;
    }
    variables.match(hierarchy.self(owner).tags(), instance.tags());
    Value view = hierarchy.view(instance, owner);
    int index = 0;
    for (Type parameter : owner.type.getTypeArguments()) {
      fix(parameter.tsym, view.part(index++));
    }
  }

  public void fix(TypeSymbol typeVariable, Value value) {
    if (!value.isEmpty()) {
      fixed.putIfAbsent(typeVariable, value);
    }
  }

  /** Binds what a parameter of the given type and declared tags learns from its argument. */
  public void argument(Type type, Value declared, Value value) {
    matchVariables(declared, value);
    bind(type, value, flowing);
  }

  /** Takes hints from the place that a result of the given type goes to. */
  public void hint(Type result, Value expected) {
    if (!expected.parts().isEmpty()) {
      bind(result, expected, hints);
    }
  }

  private void matchVariables(Value declared, Value value) {
    if (!declared.isEmpty() && !value.isEmpty()) {
      variables.match(declared.tags(), value.tags());
      rates.match(declared.tags(), value.tags());
      Value aligned = declared.parts().isEmpty() ? value : hierarchy.align(value, declared);
      for (int i = 0; i < declared.parts().size(); i++) {
        matchVariables(declared.part(i), aligned.part(i));
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void bind(Type type, Value value, Map<TypeSymbol, Value> into) {
    if (value.isEmpty() || inferable.isEmpty()) {
      return;
    }
    Map<TypeSymbol, Value> invariant = into == hints ? hints : fixed;
    if (type.hasTag(TypeTag.TYPEVAR) && inferable.contains(type.tsym)) {
      Value earlier = into.get(type.tsym);
      into.put(
          type.tsym,
          earlier == null ? value : into == flowing ? hierarchy.join(earlier, value) : earlier);
    } else if (type instanceof Type.ArrayType array) {
      bind(array.elemtype, value.element(), into);
    } else if (type.hasTag(TypeTag.CLASS) && type.getTypeArguments().nonEmpty()) {
      TypeSymbol shape = value.shape();
      if (into == hints && shape != null && !hierarchy.inherits(shape, type.tsym)) {
        hintThroughSupertype(type, value);
        return;
      }
      Value view = hierarchy.view(value, type.tsym);
      int index = 0;
      for (Type argument : type.getTypeArguments()) {
        Value part = view.part(index++);
        if (!(argument instanceof Type.WildcardType wildcard)) {
          bind(argument, part, invariant);
        } else if (wildcard.type != null) {
          bind(wildcard.type, part, wildcard.isExtendsBound() ? into : invariant);
        }
      }
    }
  }

  /** An {@code ArrayList<E>} that goes to a {@code List}: finds which argument becomes which. */
  private void hintThroughSupertype(Type type, Value expected) {
    List<Type> arguments = type.getTypeArguments();
    for (int i = 0; i < arguments.size(); i++) {
      List<Value> probe = new ArrayList<>();
      while (probe.size() < arguments.size()) {
        probe.add(probe.size() == i ? Value.SPOILED : Value.NONE);
      }
      Value above = hierarchy.align(Value.of(type.tsym, probe), expected);
      for (int j = 0; j < above.parts().size(); j++) {
        if (above.part(j).tags().isSpoiled()) {
          bind(arguments.get(i), expected.part(j), hints);
        }
      }
    }
  }

  /** The tags of a place in the member, with everything that is known filled in. */
  public Value resolve(Type type, Value declared) {
    return resolve(type, declared, List.of(fixed, flowing, hints));
  }

  /** The tags that an argument must agree with. A hint demands nothing. */
  public Value demand(Type type, Value declared) {
    return resolve(type, declared, List.of(fixed, flowing));
  }

  /** The tags that a lambda must agree with: those that nothing more can change. */
  public Value require(Type type, Value declared) {
    return resolve(type, declared, List.of(fixed));
  }

  /**
   * The tags of a result.
   *
   * @param spoiled whether an input had a mistake, so that nothing bound from the inputs is trusted
   */
  public Value result(Type type, Value declared, boolean spoiled) {
    if (!spoiled) {
      return rates.credit(resolve(type, declared));
    }
    Value unbound = new Bindings(hierarchy).resolve(type, declared);
    return hierarchy.overlay(unbound, Value.SPOILED);
  }

  /** What is expected of an argument before it is seen. Other arguments do not bear on it. */
  public Value expect(Type type, Value declared) {
    return resolve(type, declared, List.of(fixed, hints));
  }

  private Value resolve(Type type, Value declared, List<Map<TypeSymbol, Value>> sources) {
    boolean none = fixed.isEmpty() && flowing.isEmpty() && hints.isEmpty();
    return hierarchy.overlay(substitute(declared), none ? Value.NONE : lookUp(type, sources));
  }

  private Value substitute(Value declared) {
    if (declared.parts().isEmpty()) {
      return declared.isEmpty()
          ? declared
          : declared.with(variables.substitute(rates.narrow(declared.tags())));
    }
    List<Value> parts = new ArrayList<>();
    for (Value part : declared.parts()) {
      parts.add(substitute(part));
    }
    return Value.of(declared.shape(), parts).with(variables.substitute(declared.tags()));
  }

  private Value lookUp(Type type, List<Map<TypeSymbol, Value>> sources) {
    if (type instanceof Type.WildcardType wildcard) {
      return wildcard.type == null || wildcard.isUnbound()
          ? Value.NONE
          : lookUp(wildcard.type, sources);
    }
    if (type instanceof Type.ArrayType array) {
      return Value.array(lookUp(array.elemtype, sources));
    }
    if (type.hasTag(TypeTag.TYPEVAR)) {
      for (Map<TypeSymbol, Value> source : sources) {
        Value bound = source.get(type.tsym);
        if (bound != null) {
          return bound;
        }
      }
      return Value.NONE;
    }
    List<Value> parts = new ArrayList<>();
    for (Type argument : type.getTypeArguments()) {
      parts.add(lookUp(argument, sources));
    }
    return Value.of(type.tsym, parts);
  }
}
