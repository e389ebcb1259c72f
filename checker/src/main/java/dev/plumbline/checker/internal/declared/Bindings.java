package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.plumbline.checker.internal.tags.Variables;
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
  private final Map<TypeSymbol, TagTree> fixed = new HashMap<>();
  private final Map<TypeSymbol, TagTree> flowing = new HashMap<>();
  private final Map<TypeSymbol, TagTree> hints = new HashMap<>();
  private List<? extends TypeSymbol> inferable = List.of();

  public Bindings(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** Bindings for a member as an implementer sees it: only its class's variables are replaced. */
  public static Bindings forImplementer(Hierarchy hierarchy, TagTree instance, TypeSymbol owner) {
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
  public void receiver(TagTree instance, TypeSymbol owner) {
    if (instance.isEmpty()) {
      return;
    }
    variables.match(hierarchy.self(owner).tags(), instance.tags());
    variables.matchOrigins(hierarchy.self(owner).tags(), instance.tags());
    TagTree view = hierarchy.view(instance, owner);
    int index = 0;
    for (Type parameter : owner.type.getTypeArguments()) {
      fix(parameter.tsym, view.part(index++));
    }
  }

  public void fix(TypeSymbol typeVariable, TagTree value) {
    if (!value.isEmpty()) {
      fixed.putIfAbsent(typeVariable, value);
    }
  }

  /** Binds what a parameter of the given type and declared tags learns from its argument. */
  public void argument(Type type, TagTree declared, TagTree value) {
    matchVariables(declared, value);
    bind(type, value, flowing);
  }

  /** Has the result share an argument's origins, where both are in a lone {@code $U}. */
  public void passOrigins(TagTree declared, TagTree value) {
    variables.matchOrigins(declared.tags(), value.tags());
  }

  /** Takes hints from the place that a result of the given type goes to. */
  public void hint(Type result, TagTree expected) {
    if (!expected.parts().isEmpty()) {
      bind(result, expected, hints);
    }
  }

  private void matchVariables(TagTree declared, TagTree value) {
    if (!declared.isEmpty() && !value.isEmpty()) {
      variables.match(declared.tags(), value.tags());
      rates.match(declared.tags(), value.tags());
      TagTree aligned = declared.parts().isEmpty() ? value : hierarchy.align(value, declared);
      for (int i = 0; i < declared.parts().size(); i++) {
        matchVariables(declared.part(i), aligned.part(i));
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void bind(Type type, TagTree value, Map<TypeSymbol, TagTree> into) {
    if (value.isEmpty() || inferable.isEmpty()) {
      return;
    }
    Map<TypeSymbol, TagTree> invariant = into == hints ? hints : fixed;
    if (type.hasTag(TypeTag.TYPEVAR) && inferable.contains(type.tsym)) {
      TagTree earlier = into.get(type.tsym);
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
      TagTree view = hierarchy.view(value, type.tsym);
      int index = 0;
      for (Type argument : type.getTypeArguments()) {
        TagTree part = view.part(index++);
        if (!(argument instanceof Type.WildcardType wildcard)) {
          bind(argument, part, invariant);
        } else if (wildcard.type != null) {
          bind(wildcard.type, part, wildcard.isExtendsBound() ? into : invariant);
        }
      }
    }
  }

  /** An {@code ArrayList<E>} that goes to a {@code List}: finds which argument becomes which. */
  private void hintThroughSupertype(Type type, TagTree expected) {
    List<Type> arguments = type.getTypeArguments();
    for (int i = 0; i < arguments.size(); i++) {
      List<TagTree> probe = new ArrayList<>();
      while (probe.size() < arguments.size()) {
        probe.add(probe.size() == i ? TagTree.ALREADY_REPORTED : TagTree.NONE);
      }
      TagTree above = hierarchy.align(TagTree.of(type.tsym, probe), expected);
      for (int j = 0; j < above.parts().size(); j++) {
        if (above.part(j).tags().isAlreadyReported()) {
          bind(arguments.get(i), expected.part(j), hints);
        }
      }
    }
  }

  /** The tags of a place in the member, with everything that is known filled in. */
  public TagTree resolve(Type type, TagTree declared) {
    return resolve(type, declared, List.of(fixed, flowing, hints));
  }

  /** The tags that an argument must agree with. A hint demands nothing. */
  public TagTree demand(Type type, TagTree declared) {
    return resolve(type, declared, List.of(fixed, flowing));
  }

  /** The tags that a lambda must agree with: those that nothing more can change. */
  public TagTree require(Type type, TagTree declared) {
    return resolve(type, declared, List.of(fixed));
  }

  /**
   * The tags of a result.
   *
   * @param alreadyReported whether an input had a mistake, so that nothing bound from the inputs is
   *     trusted
   */
  public TagTree result(Type type, TagTree declared, boolean alreadyReported) {
    if (!alreadyReported) {
      return rates.withArgumentEvidence(resolve(type, declared));
    }
    TagTree unbound = new Bindings(hierarchy).resolve(type, declared);
    return hierarchy.overlay(unbound, TagTree.ALREADY_REPORTED);
  }

  /** What is expected of an argument before it is seen. Other arguments do not bear on it. */
  public TagTree expect(Type type, TagTree declared) {
    return resolve(type, declared, List.of(fixed, hints));
  }

  private TagTree resolve(Type type, TagTree declared, List<Map<TypeSymbol, TagTree>> sources) {
    boolean none = fixed.isEmpty() && flowing.isEmpty() && hints.isEmpty();
    return hierarchy.overlay(substitute(declared), none ? TagTree.NONE : lookUp(type, sources));
  }

  private TagTree substitute(TagTree declared) {
    if (declared.parts().isEmpty()) {
      return declared.isEmpty()
          ? declared
          : declared.with(variables.substitute(rates.narrow(declared.tags())));
    }
    List<TagTree> parts = new ArrayList<>();
    for (TagTree part : declared.parts()) {
      parts.add(substitute(part));
    }
    return TagTree.of(declared.shape(), parts).with(variables.substitute(declared.tags()));
  }

  private TagTree lookUp(Type type, List<Map<TypeSymbol, TagTree>> sources) {
    if (type instanceof Type.WildcardType wildcard) {
      return wildcard.type == null || wildcard.isUnbound()
          ? TagTree.NONE
          : lookUp(wildcard.type, sources);
    }
    if (type instanceof Type.ArrayType array) {
      return TagTree.array(lookUp(array.elemtype, sources));
    }
    if (type.hasTag(TypeTag.TYPEVAR)) {
      for (Map<TypeSymbol, TagTree> source : sources) {
        TagTree bound = source.get(type.tsym);
        if (bound != null) {
          return bound;
        }
      }
      return TagTree.NONE;
    }
    List<TagTree> parts = new ArrayList<>();
    for (Type argument : type.getTypeArguments()) {
      parts.add(lookUp(argument, sources));
    }
    return TagTree.of(type.tsym, parts);
  }
}
