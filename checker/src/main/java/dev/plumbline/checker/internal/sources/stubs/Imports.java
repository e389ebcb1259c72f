package dev.plumbline.checker.internal.sources.stubs;

import com.sun.source.tree.ImportTree;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** What the names in one stub may mean. As in the framework, an import serves the whole file. */
final class Imports {
  private final Elements elements;
  private final Map<String, String> single = new HashMap<>();
  private final List<String> onDemand = new ArrayList<>();
  private final List<String> staticOnDemand = new ArrayList<>();
  private final Map<String, Optional<ClassSymbol>> classes = new HashMap<>();
  private String packagePrefix = "";

  Imports(Elements elements) {
    this.elements = elements;
  }

  void add(ImportTree tree) {
    String name = tree.getQualifiedIdentifier().toString();
    int last = name.lastIndexOf('.') + 1;
    if (name.endsWith("*")) {
      (tree.isStatic() ? staticOnDemand : onDemand).add(name.substring(0, last));
    } else {
      single.put(name.substring(last), name);
    }
  }

  void enterPackage(String name) {
    packagePrefix = name + ".";
  }

  /** The full name of a class that is declared in the current package. */
  String inPackage(String name) {
    return packagePrefix + name;
  }

  /** Whether an import spells out this simple name. */
  boolean names(String name) {
    return single.containsKey(name);
  }

  /** The full names that a type's name may stand for, likeliest first. */
  List<String> typeNames(String name) {
    int dot = name.indexOf('.');
    String first = dot < 0 ? name : name.substring(0, dot);
    String imported = single.get(first);
    if (imported != null) {
      return List.of(imported + name.substring(first.length()));
    }
    List<String> names = new ArrayList<>(List.of(inPackage(name)));
    onDemand.forEach(prefix -> names.add(prefix + name));
    names.add("java.lang." + name);
    names.add(name);
    return names;
  }

  /** The full names that a field's name may stand for. */
  List<String> fieldNames(String name) {
    return name.contains(".") || names(name)
        ? typeNames(name)
        : staticOnDemand.stream().map(prefix -> prefix + name).toList();
  }

  /** The class with a full name, or null if this compilation cannot see it. */
  @Nullable ClassSymbol find(String name) {
    return classes.computeIfAbsent(name, this::lookUp).orElse(null);
  }

  private Optional<ClassSymbol> lookUp(String name) {
    try {
      return Optional.ofNullable((ClassSymbol) elements.getTypeElement(name));
    } catch (CompletionFailure unreadable) {
      return Optional.empty();
    }
  }
}
