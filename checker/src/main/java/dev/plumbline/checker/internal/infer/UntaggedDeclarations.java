package dev.plumbline.checker.internal.infer;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import dev.plumbline.checker.internal.declared.Declarations;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.javac.UnresolvedCodeHack;
import dev.plumbline.checker.internal.sources.names.NameTags;
import dev.plumbline.checker.internal.tags.DeclarationKey;
import dev.plumbline.checker.internal.tags.DeclarationKey.Role;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.SourcePosition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides which declarations of one run of javac have a unit to infer, and gives them keys. */
public final class UntaggedDeclarations {
  private final Types types;
  private final Declarations declarations;
  private final Context context;
  private final Map<Symbol, Optional<DeclarationKey>> keys = new HashMap<>();

  /**
   * Creates the keys.
   *
   * @param declarations the tags that are known without inference
   */
  public UntaggedDeclarations(Context context, Declarations declarations) {
    this.context = context;
    this.types = Types.instance(context);
    this.declarations = declarations;
  }

  /** The key of a field, a parameter or a method's result, or null if it has none. */
  public @Nullable DeclarationKey keyOf(Symbol symbol) {
    return keys.computeIfAbsent(symbol, key -> Optional.ofNullable(create(key))).orElse(null);
  }

  private @Nullable DeclarationKey create(Symbol symbol) {
    MethodSymbol method =
        symbol instanceof MethodSymbol own
            ? own
            : symbol.owner instanceof MethodSymbol owner ? owner : null;
    Type type = symbol instanceof MethodSymbol ? symbol.type.getReturnType() : symbol.type;
    boolean number = isNumber(type);
    SourcePosition position =
        number || (type != null && (isHolder(type, symbol) || numberArgument(type) >= 0))
            ? declarations.positions().of(symbol)
            : null;
    // An untagged constant must stay one, so that it can be read as a factor.
    if (position == null
        || (symbol instanceof VarSymbol variable && variable.getConstValue() != null)
        || (method != null && !hasOwnPlaces(method))) {
      return null;
    }
    Role role =
        symbol instanceof MethodSymbol
            ? Role.RESULT
            : method != null ? Role.PARAMETER : symbol.isStatic() ? Role.STATIC_FIELD : Role.FIELD;
    boolean modal =
        method != null && method.type.getParameterTypes().stream().anyMatch(this::isMode);
    return new DeclarationKey(
        position,
        symbol.name.toString(),
        role,
        symbol.enclClass().flatName().toString(),
        !number,
        modal,
        isExported(method == null ? symbol : method));
  }

  /** An overriding method shares the places of what it overrides, and a record's its fields'. */
  boolean hasOwnPlaces(MethodSymbol method) {
    if (method.isConstructor()) {
      return (method.flags() & (Flags.RECORD | Flags.ANONCONSTR)) == 0;
    }
    for (TypeSymbol ancestor : declarations.hierarchy().ancestors((TypeSymbol) method.owner)) {
      for (Symbol member : ancestor.members().getSymbolsByName(method.name)) {
        if (method.overrides(member, (TypeSymbol) method.owner, types, false)) {
          return false;
        }
      }
    }
    // What it overrides may be in a missing library, whose calls are out of sight.
    return method.getAnnotation(Override.class) == null;
  }

  private static boolean isExported(Symbol member) {
    return (member.flags() & (Flags.PUBLIC | Flags.PROTECTED)) != 0
        && (!(member.owner instanceof ClassSymbol) || isExported(member.owner));
  }

  static boolean isNumber(@Nullable Type type) {
    return NameTags.isNumeric(type) && !(type instanceof Type.ArrayType);
  }

  /** Whether an object's own unit is that of the numbers it gives, as an encoder's is. */
  private boolean isHolder(Type type, Symbol declaration) {
    if (type.tsym == null || type.isPrimitive()) {
      return false;
    }
    PossibleUnits unit =
        declarations
            .hierarchy()
            .self(UnresolvedCodeHack.resolve(context, type, declaration).tsym)
            .tags()
            .unit();
    return (unit != null && !unit.evidence().isWritten() && unit.dimension().is("$U"))
        || type.tsym
            .getQualifiedName()
            .toString()
            .matches("java\\.util\\.function\\.(Double|Long)Supplier");
  }

  /** The index of a collection's last type argument if that is a number, and otherwise −1. */
  static int numberArgument(Type type) {
    List<Type> arguments = type.getTypeArguments();
    return !arguments.isEmpty() && isNumber(arguments.get(arguments.size() - 1))
        ? arguments.size() - 1
        : -1;
  }

  /** Tags in the shape of a type: on its elements if it is an array or a collection. */
  static TagTree onNumbers(TagTree tags, Type type) {
    int index = numberArgument(type);
    if (index < 0) {
      return type instanceof Type.ArrayType array
          ? TagTree.array(onNumbers(tags, array.elemtype))
          : tags;
    }
    List<TagTree> parts = new ArrayList<>(Collections.nCopies(index, TagTree.NONE));
    parts.add(tags);
    return TagTree.of(type.tsym, parts);
  }

  private boolean isMode(Type type) {
    return type.hasTag(TypeTag.BOOLEAN)
        || type.hasTag(TypeTag.INT)
        || (type.tsym != null
            && ((type.tsym.flags() & Flags.ENUM) != 0
                || type.tsym.name.toString().matches("String|.*(Mode|Unit|Units|Type)")));
  }
}
