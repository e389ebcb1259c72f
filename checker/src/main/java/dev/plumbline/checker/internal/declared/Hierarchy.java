package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.checker.internal.tags.Variables;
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

  private record Supertype(Type type, TagTree written) {}

  /**
   * What is known of one class.
   *
   * @param self the value of {@code this}, with its variables
   * @param instance what every expression of the type is known to have
   * @param ancestors all supertypes, nearest first
   */
  private record Info(
      TagTree self, TagTree instance, List<Supertype> direct, Set<TypeSymbol> ancestors) {}

  private static final Info UNTAGGED = new Info(TagTree.NONE, TagTree.NONE, List.of(), Set.of());

  private final List<TagSource> sources;
  private final Map<TypeSymbol, Info> classes = new HashMap<>();
  private final Map<TypeSymbol, TagTree> anonymous = new HashMap<>();

  Hierarchy(List<TagSource> sources) {
    this.sources = sources;
  }

  /** The value of {@code this} in a class: its own tags and those it inherits. */
  public TagTree self(TypeSymbol type) {
    return info(type).self;
  }

  /** A value with whatever its type's class declares for all instances. */
  public TagTree complete(TagTree value, @Nullable Type type) {
    if (type instanceof Type.TypeVar variable) {
      return complete(value, variable.getUpperBound());
    }
    return type != null && type.hasTag(TypeTag.CLASS)
        ? overlay(value, info(type.tsym).instance)
        : value;
  }

  /** Records the tags that the {@code new} expression gives an anonymous class's supertype. */
  public void declareAnonymous(ClassSymbol type, TagTree supertype) {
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
  public TagTree view(TagTree value, TypeSymbol ancestor) {
    TypeSymbol shape = value.shape();
    if (ancestor.equals(shape)) {
      return value;
    }
    if (shape != null) {
      for (Supertype supertype : info(shape).direct) {
        if (inherits(supertype.type.tsym, ancestor)) {
          Bindings bindings = new Bindings(this);
          bindings.receiver(value, shape);
          TagTree above = bindings.resolve(supertype.type, supertype.written);
          return view(overlay(above, TagTree.instanceOf(supertype.type.tsym)), ancestor)
              .with(value.tags());
        }
      }
    }
    return TagTree.of(value.tags());
  }

  /** The first value, with whatever it leaves untagged, at any depth, taken from the second. */
  public TagTree overlay(TagTree value, TagTree fallback) {
    if (value.isEmpty() || fallback.isEmpty()) {
      return fallback.isEmpty() ? value : fallback;
    }
    Tags tags = value.tags().orElse(fallback.tags());
    if (value.parts().isEmpty()) {
      boolean bare = value.shape() == null || !fallback.parts().isEmpty();
      return (bare ? fallback : value).with(tags);
    }
    TagTree aligned = align(fallback, value);
    if (aligned.parts().isEmpty()) {
      return value.with(tags);
    }
    List<TagTree> parts = new ArrayList<>();
    for (TagTree part : value.parts()) {
      parts.add(overlay(part, aligned.part(parts.size())));
    }
    return TagTree.of(value.shape(), parts).with(tags);
  }

  /** The value after two paths meet: the very first one if the second adds nothing. */
  @SuppressWarnings("ReferenceEquality")
  public TagTree join(TagTree first, TagTree second) {
    if (first == second || first.isEmpty() || second.isEmpty()) {
      return (second.isEmpty() ? first : second).stored();
    }
    Tags tags = first.tags().join(second.tags());
    TagTree wider = first;
    TagTree other = align(second, first);
    if (first.parts().isEmpty()
        || (other.parts().isEmpty() && !align(first, second).parts().isEmpty())) {
      wider = second.parts().isEmpty() ? first : second;
      other = align(first, second);
    }
    List<TagTree> parts = new ArrayList<>();
    boolean changed = false;
    for (TagTree part : wider.parts()) {
      parts.add(join(part, other.part(parts.size())));
      changed |= parts.get(parts.size() - 1) != part;
    }
    return (changed ? TagTree.of(wider.shape(), parts).asFreshArray(wider.isFreshArray()) : wider)
        .with(tags);
  }

  /** A value seen in the shape of another, so that their parts correspond. */
  public TagTree align(TagTree value, TagTree model) {
    TypeSymbol shape = model.shape();
    return shape != null
        ? view(value, shape)
        : value.shape() == null ? value : TagTree.of(value.tags());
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
    for (TagSource source : sources) {
      tags = tags.isEmpty() ? source.ofClass(type) : tags;
    }
    List<Supertype> direct = new ArrayList<>();
    addSupertype(direct, type, type.getSuperclass());
    for (Type implemented : type.getInterfaces()) {
      addSupertype(direct, type, implemented);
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
    TagTree bare = taggedArguments ? TagTree.instanceOf(type) : TagTree.NONE;
    TagTree instance = tags.isEmpty() ? bare : bare.with(new Variables().substitute(tags));
    return new Info(bare.with(tags), instance, direct, Collections.unmodifiableSet(ancestors));
  }

  private void addSupertype(List<Supertype> direct, ClassSymbol type, Type supertype) {
    if (supertype.hasTag(TypeTag.CLASS)) {
      TagTree written = anonymous.getOrDefault(type, TagTree.NONE);
      for (TagSource source : sources) {
        written =
            written.isEmpty() && !type.name.isEmpty()
                ? source.ofSupertype(type, supertype)
                : written;
      }
      boolean applies = written.shape() == null || supertype.tsym.equals(written.shape());
      direct.add(new Supertype(supertype, applies ? written : TagTree.NONE));
    }
  }
}
