package dev.plumbline.checker.internal.sources.stubs;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.plumbline.annotations.Epochs;
import dev.plumbline.annotations.Frames;
import dev.plumbline.annotations.Kinds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code String} constants that a stub's tags name. Ours are read from the checker's own
 * classes, since a build that only uses stubs need not have them on its class path.
 */
final class Constants {
  private static final List<Class<?>> OURS = List.of(Frames.class, Epochs.class, Kinds.class);

  private final Imports imports;

  Constants(Imports imports) {
    this.imports = imports;
  }

  /** The text of a constant as named inside a class, or null if there is no such constant. */
  @Nullable String valueOf(String name, @Nullable ClassSymbol inside) {
    for (Symbol outer = inside; outer instanceof ClassSymbol type; outer = outer.owner) {
      String value = field(type, name);
      if (value != null) {
        return value;
      }
    }
    for (String fullName : imports.fieldNames(name)) {
      int dot = fullName.lastIndexOf('.');
      String value =
          dot < 0 ? null : field(fullName.substring(0, dot), fullName.substring(dot + 1));
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /** Whether a name is plainly meant as one of ours, and so is wrong whatever is on the path. */
  boolean isMeantAsOurs(String name) {
    List<String> fullNames = imports.fieldNames(name);
    return name.contains(".")
        ? fullNames.stream().anyMatch(Constants::isOurs)
        : !fullNames.isEmpty() && fullNames.stream().allMatch(Constants::isOurs);
  }

  private static boolean isOurs(String fullName) {
    return OURS.stream().anyMatch(type -> fullName.startsWith(type.getName() + "."));
  }

  private @Nullable String field(String owner, String name) {
    for (Class<?> type : OURS) {
      if (type.getName().equals(owner)) {
        try {
          return (String) type.getField(name).get(null);
        } catch (ReflectiveOperationException absent) {
          return null;
        }
      }
    }
    ClassSymbol type = imports.find(owner);
    return type == null ? null : field(type, name);
  }

  private static @Nullable String field(ClassSymbol owner, String name) {
    for (Symbol member : owner.members().getSymbolsByName(owner.name.table.fromString(name))) {
      if (member instanceof VarSymbol field && field.getConstValue() instanceof String text) {
        return text;
      }
    }
    return null;
  }
}
