package dev.plumbline.checker.internal.javac;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Name;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An unresolved type fits every overload, so javac's choice among them is made again here. */
final class Overloads {
  private final Types types;

  Overloads(Types types) {
    this.types = types;
  }

  /**
   * The one method of a class that fits some arguments, or null.
   *
   * @param arguments the types, of which those that are unknown are null
   */
  @Nullable MethodSymbol choose(Type site, Name name, List<@Nullable Type> arguments) {
    Map<String, MethodSymbol> fitting = new LinkedHashMap<>();
    try {
      for (Type owner : name.equals(name.table.names.init) ? List.of(site) : supertypes(site)) {
        for (Symbol member :
            owner.tsym.members() == null
                ? List.<Symbol>of()
                : owner.tsym.members().getSymbolsByName(name)) {
          if (member instanceof MethodSymbol method
              && method.type != null
              && fits(method, arguments)) {
            // To javac all unresolved types are the same, so they are told apart by name.
            fitting.putIfAbsent(method.type.getParameterTypes().toString(), method);
          }
        }
      }
    } catch (Symbol.CompletionFailure missingClass) {
      return null;
    }
    // The overloads of Math differ only in how wide their numbers are.
    if (fitting.size() > 1 && site.tsym.name.toString().endsWith("Math")) {
      fitting.keySet().removeIf(parameters -> !parameters.matches("double(,double)*"));
    }
    return fitting.size() == 1 ? fitting.values().iterator().next() : null;
  }

  /** A class and its supertypes, nearest first, as far as they are known. */
  List<Type> supertypes(Type type) {
    List<Type> all = new ArrayList<>(List.of(type));
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).hasTag(TypeTag.CLASS) && all.get(i).tsym instanceof ClassSymbol symbol) {
        Stream.concat(Stream.of(symbol.getSuperclass()), symbol.getInterfaces().stream())
            .filter(
                parent ->
                    parent.tsym != null
                        && all.stream().noneMatch(known -> known.tsym.equals(parent.tsym)))
            .toList()
            .forEach(all::add);
      }
    }
    return all;
  }

  private boolean fits(MethodSymbol method, List<@Nullable Type> arguments) {
    List<Type> parameters = method.type.getParameterTypes();
    if (method.isVarArgs()
        ? arguments.size() < parameters.size() - 1
        : arguments.size() != parameters.size()) {
      return false;
    }
    for (int i = 0; i < parameters.size() - (method.isVarArgs() ? 1 : 0); i++) {
      Type argument = arguments.get(i);
      if (argument != null && !fits(argument, parameters.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean fits(Type argument, Type parameter) {
    if (StandIns.isStandIn(argument.tsym) || parameter.hasTag(TypeTag.ERROR)) {
      // Either may extend the other, but a missing class is no number and no string.
      return !argument.isPrimitive()
          && !parameter.isPrimitive()
          && !isFinal(argument)
          && !isFinal(parameter);
    }
    return parameter.hasTag(TypeTag.TYPEVAR)
        || types.isConvertible(types.erasure(argument), types.erasure(parameter));
  }

  private static boolean isFinal(Type type) {
    return type.hasTag(TypeTag.CLASS) && (type.tsym.flags() & Flags.FINAL) != 0;
  }
}
