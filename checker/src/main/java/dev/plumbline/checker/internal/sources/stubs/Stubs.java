package dev.plumbline.checker.internal.sources.stubs;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.util.Context;
import dev.plumbline.checker.internal.declared.DeclarationPositions;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagSource;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tags in the user's stubs. A member that has tags in its own code takes none from here. */
public final class Stubs implements TagSource {
  final Map<ClassSymbol, Tags> classes = new HashMap<>();
  final Map<List<Symbol>, TagTree> supertypes = new HashMap<>();
  final Map<VarSymbol, TagTree> fields = new HashMap<>();
  final Map<MethodSymbol, Signature> methods = new HashMap<>();
  private final DeclarationPositions positions;

  /** Reads the stubs on the given paths, and reports what is wrong with them. */
  public Stubs(Context context, List<String> paths, DeclarationPositions positions) {
    this.positions = positions;
    for (String path : paths) {
      StubReader.readAll(path, context, this);
    }
  }

  @Override
  public Tags ofClass(ClassSymbol type) {
    return classes.getOrDefault(type, Tags.NONE);
  }

  @Override
  public TagTree ofSupertype(ClassSymbol type, Type supertype) {
    return supertypes.getOrDefault(List.of(type, supertype.tsym), TagTree.NONE);
  }

  @Override
  public TagTree ofField(VarSymbol field, TagTree found) {
    return found.isEmpty() ? at(field, fields.getOrDefault(field, TagTree.NONE)) : TagTree.NONE;
  }

  @Override
  public Signature ofMethod(MethodSymbol method, Signature found) {
    Signature stub = methods.get(method);
    if (stub == null || !found.isEmpty()) {
      return Signature.NONE;
    }
    List<TagTree> parameters = stub.parameters().stream().map(tags -> at(method, tags)).toList();
    return new Signature(
        stub.receiver(), parameters, at(method, stub.result()), null, stub.becomes());
  }

  private TagTree at(Symbol member, TagTree tags) {
    return positions.attribute(tags, Clue.Source.STUB, member);
  }
}
