package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.Name;
import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The declared tags of fields and methods, looked up once per symbol in an ordered list of sources:
 * annotations, stubs and shipped tags, and in a further layer guesses such as names.
 */
public final class Declarations {
  private final Types types;
  private final TreeTags trees;
  private final DeclarationPositions positions;
  private final Hierarchy hierarchy;

  /**
   * The layer whose sources come before this one's. What a method inherits there comes first too.
   */
  private final @Nullable Declarations earlier;

  private final List<TagSource> sources = new ArrayList<>();
  private final Map<VarSymbol, TagTree> fields = new HashMap<>();
  private final Map<MethodSymbol, Signature> own = new HashMap<>();
  private final Map<MethodSymbol, Signature> effective = new HashMap<>();

  /** Looks in annotations, and then in the given sources. */
  public Declarations(Types types, DeclarationPositions positions, List<TagSource> external) {
    TagAnnotations annotations = new TagAnnotations();
    this.types = types;
    this.positions = positions;
    trees = new TreeTags(annotations);
    earlier = null;
    sources.add(new AnnotationTags(annotations, positions));
    sources.addAll(external);
    hierarchy = new Hierarchy(sources);
  }

  private Declarations(Declarations earlier, List<TagSource> more) {
    this.earlier = earlier;
    types = earlier.types;
    positions = earlier.positions;
    trees = earlier.trees;
    sources.addAll(more);
    List<TagSource> all = new ArrayList<>(earlier.sources);
    all.addAll(more);
    // Inference, which comes last and anew for each class, says nothing of whole classes.
    hierarchy = earlier.hasGuesses() ? earlier.hierarchy : new Hierarchy(all);
  }

  /** The same declarations, with more sources for the places that have no tag. */
  public Declarations followedBy(List<TagSource> more) {
    return new Declarations(this, more);
  }

  /** The first layer, which has no guesses. */
  public Declarations written() {
    return earlier == null ? this : earlier.written();
  }

  public boolean hasGuesses() {
    return earlier != null;
  }

  public Hierarchy hierarchy() {
    return hierarchy;
  }

  public TreeTags trees() {
    return trees;
  }

  public DeclarationPositions positions() {
    return positions;
  }

  public TagTree field(VarSymbol field) {
    TagTree tags = fields.get(field);
    if (tags == null) {
      tags = earlier == null ? TagTree.NONE : earlier.field(field);
      for (TagSource source : sources) {
        tags = hierarchy.overlay(tags, source.ofField(field, tags));
      }
      fields.put(field, tags);
    }
    return tags;
  }

  /** What a local variable must hold. */
  public TagTree local(JCVariableDecl variable) {
    TagTree tags = trees.ofVariable(variable);
    return variable.sym == null
        ? tags
        : withGuesses(
            variable.sym,
            positions.attribute(tags, Clue.Source.ANNOTATION, variable.sym),
            TagTree.NONE);
  }

  /**
   * What a parameter must hold inside its method. A tag from elsewhere says only what it starts as:
   * the {@code angle} of {@code setDegrees} may be converted in place.
   */
  public TagTree parameter(MethodSymbol method, int index, VarSymbol parameter) {
    return withGuesses(
        parameter,
        written().own(method).parameter(index),
        written().signature(method).parameter(index));
  }

  private TagTree withGuesses(VarSymbol variable, TagTree written, TagTree inherited) {
    if (earlier == null) {
      return written;
    }
    TagTree tags = earlier.withGuesses(variable, written, inherited);
    for (TagSource source : sources) {
      tags = hierarchy.overlay(tags, source.ofLocal(variable, hierarchy.overlay(tags, inherited)));
    }
    return tags;
  }

  /** The unit that a constant such as {@code AngleUnit.DEGREES} names. */
  public TagTree unitNamedBy(VarSymbol constant) {
    return first(source -> source.unitNamedBy(constant));
  }

  /** See {@link TagSource#defaultResult}. */
  public TagTree defaultResult(MethodSymbol method, Predicate<String> mentioned) {
    return first(source -> source.defaultResult(method, mentioned));
  }

  private TagTree first(Function<TagSource, TagTree> question) {
    TagTree answer = earlier == null ? TagTree.NONE : earlier.first(question);
    for (TagSource source : sources) {
      answer = answer.isEmpty() ? question.apply(source) : answer;
    }
    return answer;
  }

  /** A member's tags as they are when it is read from the given variable or getter. */
  public TagTree readFrom(Symbol holder, TagTree member) {
    TagTree tags = earlier == null ? member : earlier.readFrom(holder, member);
    for (TagSource source : sources) {
      tags = source.readFrom(holder, tags);
    }
    return tags;
  }

  /** A method's own tags, and where it has none, those of the methods it overrides. */
  public Signature signature(MethodSymbol method) {
    Signature signature = effective.get(method);
    if (signature == null) {
      signature = own(method);
      for (MethodSymbol overridden : taggedOverridden(method, (TypeSymbol) method.owner)) {
        signature = overlay(signature, inherited(overridden, (TypeSymbol) method.owner), method);
      }
      // An anonymous class's supertype may take other tags when a loop is gone round again.
      if (!method.owner.name.isEmpty()) {
        effective.put(method, signature);
      }
    }
    return signature;
  }

  /** The methods that one overrides in a class and that say anything about tags, nearest first. */
  public List<MethodSymbol> taggedOverridden(MethodSymbol method, TypeSymbol in) {
    if (method.isConstructor() || (method.flags() & (Flags.STATIC | Flags.PRIVATE)) != 0) {
      return List.of();
    }
    List<MethodSymbol> found = new ArrayList<>(0);
    boolean taggedArguments = hierarchy.self(in).shape() != null;
    for (TypeSymbol ancestor : hierarchy.ancestors(in)) {
      try {
        for (Symbol member : ancestor.members().getSymbolsByName(method.name)) {
          if (member instanceof MethodSymbol candidate
              && !candidate.equals(method)
              && (taggedArguments || own(candidate).isTagged())
              && method.overrides(candidate, in, types, false)) {
            found.add(candidate);
          }
        }
      } catch (CompletionFailure missingClass) {
        // A class that is not on the path has no tags to inherit.
      }
    }
    return found;
  }

  /** A method's own tags as a subclass sees them, with its class's variables filled in. */
  public Signature inherited(MethodSymbol method, TypeSymbol subclass) {
    Signature declared = own(method);
    Bindings bindings =
        Bindings.forImplementer(hierarchy, hierarchy.self(subclass), (TypeSymbol) method.owner);
    List<TagTree> parameters = new ArrayList<>();
    for (Type type : method.type.getParameterTypes()) {
      parameters.add(
          bindings
              .resolve(type, declared.parameter(parameters.size()))
              .map(Tags::withoutUnwrittenVariables));
    }
    TagTree result =
        bindings
            .resolve(method.type.getReturnType(), declared.result())
            .map(Tags::withoutUnwrittenVariables);
    return new Signature(
        declared.receiver().map(Tags::withoutUnwrittenVariables),
        parameters,
        result,
        null,
        declared.becomes());
  }

  /** The tags of a method itself, without those that it inherits. */
  private Signature own(MethodSymbol method) {
    Signature signature = own.get(method);
    if (signature == null) {
      signature = earlier == null ? Signature.NONE : earlier.own(method);
      for (TagSource source : sources) {
        Signature found =
            earlier == null ? signature : overlay(earlier.signature(method), signature, method);
        signature = overlay(signature, source.ofMethod(method, found), method);
      }
      if ((method.owner.flags() & Flags.RECORD) != 0) {
        signature = overlay(signature, fromComponents(method, (ClassSymbol) method.owner), method);
      }
      own.put(method, signature);
    }
    return signature;
  }

  /** An accessor and the canonical constructor have the components' tags, written out or not. */
  private Signature fromComponents(MethodSymbol method, ClassSymbol record) {
    List<Type> parameterTypes = method.type.getParameterTypes();
    if (!method.isConstructor()) {
      TagTree result = parameterTypes.isEmpty() ? component(record, method.name) : TagTree.NONE;
      return new Signature(TagTree.NONE, List.of(), result, null);
    }
    if (parameterTypes.size() != record.getRecordComponents().size()) {
      return Signature.NONE;
    }
    List<TagTree> parameters = new ArrayList<>();
    for (Symbol component : record.getRecordComponents()) {
      Type parameter = parameterTypes.get(parameters.size());
      if (!types.isSameType(types.erasure(parameter), types.erasure(component.type))) {
        return Signature.NONE;
      }
      parameters.add(component(record, component.name));
    }
    return new Signature(TagTree.NONE, parameters, TagTree.NONE, null);
  }

  /** The tags of a record's component, which its field holds. */
  public TagTree component(ClassSymbol record, Name name) {
    for (Symbol member : record.members().getSymbolsByName(name)) {
      if (member instanceof VarSymbol field && !field.isStatic()) {
        return field(field);
      }
    }
    return TagTree.NONE;
  }

  private Signature overlay(Signature first, Signature fallback, MethodSymbol method) {
    if (first.isEmpty() || fallback.isEmpty()) {
      return first.isEmpty() ? fallback : first;
    }
    List<TagTree> parameters = new ArrayList<>();
    for (int i = 0; i < method.type.getParameterTypes().size(); i++) {
      parameters.add(hierarchy.overlay(first.parameter(i), fallback.parameter(i)));
    }
    return new Signature(
        hierarchy.overlay(first.receiver(), fallback.receiver()),
        parameters,
        hierarchy.overlay(first.result(), fallback.result()),
        first.rule(),
        first.becomes().orElse(fallback.becomes()));
  }
}
