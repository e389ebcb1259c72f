package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.TargetType;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.plumbline.checker.internal.rules.Tags;
import dev.plumbline.checker.internal.rules.Variables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What classes say of their instances, and how a value looks as one of its supertypes. */
public final class Hierarchy {
  /** The class-file index that stands for the superclass among a class's supertypes. */
  private static final int SUPERCLASS = 0xFFFF;

  private record Supertype(Type type, Value written) {}

  /**
   * What is known of one class.
   *
   * @param self the value of {@code this}, with its variables
   * @param instance what every expression of the type is known to have
   * @param ancestors all supertypes, nearest first
   */
  private record Info(
      Value self, Value instance, List<Supertype> direct, Set<TypeSymbol> ancestors) {}

  private static final Info UNTAGGED = new Info(Value.NONE, Value.NONE, List.of(), Set.of());

  private final TagAnnotations annotations;
  private final SymbolTags symbols;
  private final ExternalTags external;
  private final Map<TypeSymbol, Info> classes = new HashMap<>();
  private final Map<TypeSymbol, Value> anonymous = new HashMap<>();

  Hierarchy(TagAnnotations annotations, SymbolTags symbols, ExternalTags external) {
    this.annotations = annotations;
    this.symbols = symbols;
    this.external = external;
  }

  /** The value of {@code this} in a class: its own tags and those it inherits. */
  public Value self(TypeSymbol type) {
    return info(type).self;
  }

  /** A value with whatever its type's class declares for all instances. */
  public Value complete(Value value, @Nullable Type type) {
    if (type instanceof Type.TypeVar variable) {
      return complete(value, variable.getUpperBound());
    }
    return type != null && type.hasTag(TypeTag.CLASS)
        ? overlay(value, info(type.tsym).instance)
        : value;
  }

  /** Records the tags that the {@code new} expression gives an anonymous class's supertype. */
  public void declareAnonymous(ClassSymbol type, Value supertype) {
    anonymous.put(type, supertype);
    classes.remove(type);
  }

  public Set<TypeSymbol> ancestors(TypeSymbol type) {
    return info(type).ancestors;
  }

  public boolean inherits(TypeSymbol type, TypeSymbol ancestor) {
    return type.equals(ancestor) || ancestors(type).contains(ancestor);
  }

  /** A value's type arguments as those of a supertype: an {@code ArrayList} as an Iterable. */
  public Value view(Value value, TypeSymbol ancestor) {
    TypeSymbol shape = value.shape();
    if (ancestor.equals(shape)) {
      return value;
    }
    if (shape != null) {
      for (Supertype supertype : info(shape).direct) {
        if (inherits(supertype.type.tsym, ancestor)) {
          Bindings bindings = new Bindings(this);
          bindings.receiver(value, shape);
          Value above = bindings.resolve(supertype.type, supertype.written);
          return view(overlay(above, Value.instanceOf(supertype.type.tsym)), ancestor)
              .with(value.tags());
        }
      }
    }
    return Value.of(value.tags());
  }

  /** The first value, with whatever it leaves untagged, at any depth, taken from the second. */
  public Value overlay(Value value, Value fallback) {
    if (value.isEmpty() || fallback.isEmpty()) {
      return fallback.isEmpty() ? value : fallback;
    }
    Tags tags = value.tags().orElse(fallback.tags());
    if (value.parts().isEmpty()) {
      boolean bare = value.shape() == null || !fallback.parts().isEmpty();
      return (bare ? fallback : value).with(tags);
    }
    Value aligned = align(fallback, value);
    if (aligned.parts().isEmpty()) {
      return value.with(tags);
    }
    List<Value> parts = new ArrayList<>();
    for (Value part : value.parts()) {
      parts.add(overlay(part, aligned.part(parts.size())));
    }
    return Value.of(value.shape(), parts).with(tags);
  }

  /** The value after two paths meet: the very first one if the second adds nothing. */
  @SuppressWarnings("ReferenceEquality")
  public Value join(Value first, Value second) {
    if (first == second || first.isEmpty() || second.isEmpty()) {
      return (second.isEmpty() ? first : second).stored();
    }
    Tags tags = first.tags().join(second.tags());
    Value wider = first;
    Value other = align(second, first);
    if (first.parts().isEmpty()
        || (other.parts().isEmpty() && !align(first, second).parts().isEmpty())) {
      wider = second.parts().isEmpty() ? first : second;
      other = align(first, second);
    }
    List<Value> parts = new ArrayList<>();
    boolean changed = false;
    for (Value part : wider.parts()) {
      parts.add(join(part, other.part(parts.size())));
      changed |= parts.get(parts.size() - 1) != part;
    }
    return (changed ? Value.of(wider.shape(), parts).loose(wider.isLoose()) : wider).with(tags);
  }

  /** A value seen in the shape of another, so that their parts correspond. */
  public Value align(Value value, Value model) {
    TypeSymbol shape = model.shape();
    return shape != null
        ? view(value, shape)
        : value.shape() == null ? value : Value.of(value.tags());
  }

  private Info info(TypeSymbol type) {
    Info info = classes.get(type);
    if (info == null) {
      // Stands in while a cyclic hierarchy, or a class that is not on the path, is read.
      classes.put(type, UNTAGGED);
      try {
        info = type instanceof ClassSymbol symbol ? read(symbol) : UNTAGGED;
      } catch (CompletionFailure missingClass) {
        info = UNTAGGED;
      }
      classes.put(type, info);
    }
    return info;
  }

  private Info read(ClassSymbol type) {
    Tags tags = Tags.NONE;
    for (Attribute.Compound annotation : type.getRawAttributes()) {
      tags = tags.orElse(annotations.read(annotation));
    }
    tags = tags.isEmpty() ? external.ofClass(type) : tags;
    List<Supertype> direct = new ArrayList<>();
    addSupertype(direct, type, type.getSuperclass(), SUPERCLASS);
    int index = 0;
    for (Type implemented : type.getInterfaces()) {
      addSupertype(direct, type, implemented, index++);
    }
    Set<TypeSymbol> ancestors = new LinkedHashSet<>();
    boolean taggedArguments = false;
    for (Supertype supertype : direct) {
      ancestors.add(supertype.type.tsym);
      tags = tags.orElse(supertype.written.tags());
    }
    for (Supertype supertype : direct) {
      Info above = info(supertype.type.tsym);
      ancestors.addAll(above.ancestors);
      tags = tags.orElse(above.self.tags());
      taggedArguments |= !supertype.written.parts().isEmpty() || above.self.shape() != null;
    }
    Value bare = taggedArguments ? Value.instanceOf(type) : Value.NONE;
    Value instance = tags.isEmpty() ? bare : bare.with(new Variables().substitute(tags));
    return new Info(bare.with(tags), instance, direct, Collections.unmodifiableSet(ancestors));
  }

  private void addSupertype(List<Supertype> direct, ClassSymbol type, Type supertype, int index) {
    if (supertype.hasTag(TypeTag.CLASS)) {
      Value written =
          type.name.isEmpty()
              ? anonymous.getOrDefault(type, Value.NONE)
              : symbols.read(type, TargetType.CLASS_EXTENDS, index, supertype);
      written = written.isEmpty() ? external.ofSupertype(type, supertype) : written;
      boolean applies = written.shape() == null || supertype.tsym.equals(written.shape());
      direct.add(new Supertype(supertype, applies ? written : Value.NONE));
    }
  }
}
