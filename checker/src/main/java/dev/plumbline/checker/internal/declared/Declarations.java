package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TargetType;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The declared tags of fields and methods, looked up once per symbol. */
public final class Declarations {
  private final Types types;
  private final TagAnnotations annotations = new TagAnnotations();
  private final SymbolTags symbols = new SymbolTags(annotations);
  private final TreeTags trees = new TreeTags(annotations);
  private final ExternalTags external;
  private final Hierarchy hierarchy;
  private final @Nullable FallbackTags fallback;
  private final Map<VarSymbol, Value> fields = new HashMap<>();
  private final Map<MethodSymbol, Signature> written = new HashMap<>();
  private final Map<MethodSymbol, Signature> effective = new HashMap<>();

  public Declarations(Types types, ExternalTags external) {
    this(types, external, null);
  }

  private Declarations(Types types, ExternalTags external, @Nullable FallbackTags fallback) {
    this.fallback = fallback;
    this.types = types;
    this.external = external;
    this.hierarchy = new Hierarchy(annotations, symbols, external);
  }

  /** The same declarations, with more tags in the places that have none. */
  public Declarations with(FallbackTags more) {
    return new Declarations(types, external, more);
  }

  public Hierarchy hierarchy() {
    return hierarchy;
  }

  public TreeTags trees() {
    return trees;
  }

  public Value field(VarSymbol field) {
    return fallback == null
        ? tagged(field)
        : hierarchy.overlay(tagged(field), fallback.field(field));
  }

  private Value tagged(VarSymbol field) {
    if (field.getRawTypeAttributes().isEmpty()) {
      return external.ofField(field);
    }
    Value own =
        fields.computeIfAbsent(field, key -> symbols.read(key, TargetType.FIELD, 0, key.type));
    return own.isEmpty() ? external.ofField(field) : own;
  }

  /** A method's own tags, and where it has none, those of the methods it overrides. */
  public Signature signature(MethodSymbol method) {
    Signature signature = effective.get(method);
    if (signature == null) {
      signature = written(method);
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
              && (taggedArguments || written(candidate).isTagged())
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
    Signature declared = written(method);
    Bindings bindings =
        Bindings.forImplementer(hierarchy, hierarchy.self(subclass), (TypeSymbol) method.owner);
    List<Value> parameters = new ArrayList<>();
    for (Type type : method.type.getParameterTypes()) {
      parameters.add(bindings.resolve(type, declared.parameter(parameters.size())));
    }
    Value result = bindings.resolve(method.type.getReturnType(), declared.result());
    return new Signature(declared.receiver(), parameters, result, null);
  }

  /** The tags on a method itself. */
  public Signature written(MethodSymbol method) {
    Signature signature = written.get(method);
    if (signature == null) {
      signature =
          method.getRawTypeAttributes().isEmpty() ? external.ofMethod(method) : read(method);
      if ((method.owner.flags() & Flags.RECORD) != 0) {
        signature = overlay(signature, fromComponents(method, (ClassSymbol) method.owner), method);
      }
      if (fallback != null) {
        signature = overlay(signature, fallback.method(method), method);
      }
      written.put(method, signature);
    }
    return signature;
  }

  private Signature read(MethodSymbol method) {
    List<Value> parameters = new ArrayList<>();
    for (Type type : method.type.getParameterTypes()) {
      parameters.add(
          symbols.read(method, TargetType.METHOD_FORMAL_PARAMETER, parameters.size(), type));
    }
    Type result = method.isConstructor() ? method.owner.type : method.type.getReturnType();
    Signature signature =
        new Signature(
            symbols.read(method, TargetType.METHOD_RECEIVER, 0, method.owner.type),
            parameters,
            symbols.read(method, TargetType.METHOD_RETURN, 0, result),
            null);
    return signature.isTagged() ? signature : external.ofMethod(method);
  }

  /** An accessor and the canonical constructor have the components' tags, written out or not. */
  private Signature fromComponents(MethodSymbol method, ClassSymbol record) {
    List<Type> parameterTypes = method.type.getParameterTypes();
    if (!method.isConstructor()) {
      Value result = parameterTypes.isEmpty() ? component(record, method.name) : Value.NONE;
      return new Signature(Value.NONE, List.of(), result, null);
    }
    if (parameterTypes.size() != record.getRecordComponents().size()) {
      return Signature.NONE;
    }
    List<Value> parameters = new ArrayList<>();
    for (Symbol component : record.getRecordComponents()) {
      Type parameter = parameterTypes.get(parameters.size());
      if (!types.isSameType(types.erasure(parameter), types.erasure(component.type))) {
        return Signature.NONE;
      }
      parameters.add(component(record, component.name));
    }
    return new Signature(Value.NONE, parameters, Value.NONE, null);
  }

  /** The tags of a record's component, which its field holds. */
  public Value component(ClassSymbol record, Name name) {
    for (Symbol member : record.members().getSymbolsByName(name)) {
      if (member instanceof VarSymbol field && !field.isStatic()) {
        return field(field);
      }
    }
    return Value.NONE;
  }

  private Signature overlay(Signature own, Signature other, MethodSymbol method) {
    List<Value> parameters = new ArrayList<>();
    for (int i = 0; i < method.type.getParameterTypes().size(); i++) {
      parameters.add(hierarchy.overlay(own.parameter(i), other.parameter(i)));
    }
    return new Signature(
        hierarchy.overlay(own.receiver(), other.receiver()),
        parameters,
        hierarchy.overlay(own.result(), other.result()),
        own.rule());
  }
}
