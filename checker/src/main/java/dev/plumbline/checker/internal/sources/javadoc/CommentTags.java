package dev.plumbline.checker.internal.sources.javadoc;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import dev.plumbline.checker.internal.declared.DeclarationPositions;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagSource;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.sources.javadoc.Comments.Description;
import dev.plumbline.checker.internal.sources.names.NameTags;
import dev.plumbline.checker.internal.sources.names.UnitWords;
import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.SourcePosition;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The units that declarations take from their comments, where nothing else gives them one. */
public final class CommentTags implements TagSource {
  private final DeclarationPositions positions;
  private final Map<String, Map<Integer, Description>> files = new HashMap<>();
  private final Map<Symbol, TagTree> read = new HashMap<>();

  public CommentTags(DeclarationPositions positions) {
    this.positions = positions;
  }

  /** Reads a file's comments now, since javac discards its tree once its classes are written. */
  public void remember(JCCompilationUnit file) {
    files.computeIfAbsent(file.sourcefile.getName(), name -> Comments.of(file));
  }

  @Override
  public TagTree ofField(VarSymbol field, TagTree found) {
    return of(field, field.type, found);
  }

  /** A comment says what a variable starts as, so one that is assigned again is not held to it. */
  @Override
  public TagTree ofLocal(VarSymbol variable, TagTree found) {
    boolean once = (variable.flags() & (Flags.FINAL | Flags.EFFECTIVELY_FINAL)) != 0;
    return once && (variable.flags() & Flags.PARAMETER) == 0
        ? of(variable, variable.type, found)
        : TagTree.NONE;
  }

  @Override
  public Signature ofMethod(MethodSymbol method, Signature found) {
    if (found.rule() != null || positions.of(method) == null) {
      return Signature.NONE;
    }
    List<TagTree> parameters = new ArrayList<>();
    for (VarSymbol parameter : method.getParameters()) {
      parameters.add(of(parameter, parameter.type, found.parameter(parameters.size())));
    }
    return new Signature(
        TagTree.NONE, parameters, of(method, method.type.getReturnType(), found.result()), null);
  }

  /** An array is left alone: its comment may be about some of its elements. */
  private TagTree of(Symbol declaration, @Nullable Type type, TagTree found) {
    boolean open =
        NameTags.isNumeric(type) && !(type instanceof Type.ArrayType) && !NameTags.hasUnit(found);
    return open ? read.computeIfAbsent(declaration, this::read) : TagTree.NONE;
  }

  private TagTree read(Symbol declaration) {
    SourcePosition position = positions.of(declaration);
    JCCompilationUnit file = position == null ? null : positions.fileOf(declaration);
    if (file != null) {
      remember(file);
    }
    Description description =
        position == null
            ? null
            : files.getOrDefault(position.file(), Map.of()).get(position.offset());
    String unit =
        description == null ? null : UnitsInText.unitOf(description.text(), description.trailing());
    if (description == null || unit == null) {
      return TagTree.NONE;
    }
    String name = declaration.name.toString();
    List<String> context = new ArrayList<>(UnitWords.of(name));
    if (UnitWords.isOfSomethingElse(context) || context.contains("to")) {
      return TagTree.NONE;
    }
    context.addAll(UnitsInText.words(description.text()));
    return TagTree.of(
        Tags.of(
            UnitWords.toUnits(
                unit, context, Evidence.of(new Clue(Clue.Source.COMMENT, name, unit, position)))));
  }
}
