package dev.plumbline.checker.internal.infer;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagSource;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.sources.names.NameTags;
import dev.plumbline.checker.internal.tags.DeclarationKey;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Gives each untagged declaration its summary's tags, and marks its values with their origin. */
final class InferredTags implements TagSource {
  private final UntaggedDeclarations declarations;
  private final Function<DeclarationKey, Tags> summaries;

  InferredTags(UntaggedDeclarations declarations, Function<DeclarationKey, Tags> summaries) {
    this.declarations = declarations;
    this.summaries = summaries;
  }

  @Override
  public TagTree ofField(VarSymbol field, TagTree found) {
    return of(field, field.type, found);
  }

  @Override
  public Signature ofMethod(MethodSymbol method, Signature found) {
    if (found.rule() != null) {
      return Signature.NONE;
    }
    List<TagTree> parameters = new ArrayList<>();
    for (VarSymbol parameter : method.getParameters()) {
      parameters.add(of(parameter, parameter.type, found.parameter(parameters.size())));
    }
    return new Signature(
        TagTree.NONE, parameters, of(method, method.type.getReturnType(), found.result()), null);
  }

  private TagTree of(Symbol declaration, Type type, TagTree found) {
    DeclarationKey key =
        NameTags.hasUnit(found) || !found.parts().isEmpty()
            ? null
            : declarations.keyOf(declaration);
    if (key == null) {
      return TagTree.NONE;
    }
    return UntaggedDeclarations.onNumbers(
        TagTree.of(summaries.apply(key).withOrigins(List.of(key))), type);
  }
}
