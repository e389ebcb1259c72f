package dev.plumbline.checker.internal.sources.library;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagSource;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The tags that ship with the checker. They go by a member's name, not by its signature, and so fit
 * many versions of a library. A member that has tags from an earlier source takes none from here.
 */
public final class LibraryTags implements TagSource {
  private final TagFiles files;
  private final boolean usual;
  private final Map<Symbol, List<TagLine>> linesByClass = new HashMap<>();

  /** The tags that always hold. */
  public LibraryTags() {
    this(new TagFiles(), false);
  }

  private LibraryTags(TagFiles files, boolean usual) {
    this.files = files;
    this.usual = usual;
  }

  /** The tags that hold for most code, which are guesses. */
  public LibraryTags usual() {
    return new LibraryTags(files, true);
  }

  @Override
  public Tags ofClass(ClassSymbol type) {
    TagLine line = find(lines(type), "class");
    return line != null && applies(line) ? sourced(line.tags(null), type).tags() : Tags.NONE;
  }

  @Override
  public TagTree ofField(VarSymbol field, TagTree found) {
    TagLine line = lineOf(field);
    return line != null && applies(line) && found.isEmpty()
        ? sourced(line.tags(field.type), field)
        : TagTree.NONE;
  }

  @Override
  public TagTree unitNamedBy(VarSymbol constant) {
    TagLine line = lineOf(constant);
    return line != null && applies(line) ? line.namedUnit() : TagTree.NONE;
  }

  @Override
  public Signature ofMethod(MethodSymbol method, Signature found) {
    TagLine line = lineOf(method);
    if (line == null || !applies(line) || !found.isEmpty()) {
      return Signature.NONE;
    }
    Signature tags =
        line.signature(
            method.type.getParameterTypes(),
            method.isConstructor() ? method.owner.type : method.type.getReturnType());
    return !usual
        ? tags
        : new Signature(
            tags.receiver(),
            tags.parameters().stream().map(each -> sourced(each, method)).toList(),
            sourced(tags.result(), method),
            tags.rule());
  }

  @Override
  public TagTree defaultResult(MethodSymbol method, Predicate<String> mentioned) {
    TagLine line = usual ? lineOf(method) : null;
    return line == null
        ? TagTree.NONE
        : sourced(line.defaultResult(method.type.getReturnType(), mentioned), method);
  }

  private boolean applies(TagLine line) {
    return line.isUsual() == usual;
  }

  /** Usual tags say which member they are from. A variable takes the evidence of its value. */
  private TagTree sourced(TagTree tags, Symbol member) {
    String name = (member.isConstructor() ? member.owner : member).name.toString();
    return !usual
        ? tags
        : tags.map(
            each ->
                each.isConcrete()
                    ? each.withEvidence(
                        Evidence.of(new Clue(Clue.Source.CONVENTION, name, each.toString(), null)))
                    : each);
  }

  private @Nullable TagLine lineOf(VarSymbol field) {
    List<TagLine> lines = lines(field.owner);
    return lines.isEmpty() ? null : find(lines, "." + field.name);
  }

  private @Nullable TagLine lineOf(MethodSymbol method) {
    List<TagLine> lines = lines(method.owner);
    return lines.isEmpty()
        ? null
        : find(lines, method.name.toString(), method.type.getParameterTypes());
  }

  private List<TagLine> lines(Symbol owner) {
    List<TagLine> lines = linesByClass.get(owner);
    if (lines == null) {
      lines = files.linesOf(owner.getQualifiedName().toString());
      linesByClass.put(owner, lines);
    }
    return lines;
  }

  /** The first line that lists a method. */
  static @Nullable TagLine find(List<TagLine> lines, String name, List<Type> parameters) {
    int numbers = 0;
    for (Type parameter : parameters) {
      numbers += parameter.isNumeric() ? 1 : 0;
    }
    return find(lines, name, name + "/" + parameters.size(), name + "#" + numbers);
  }

  /** The first line that lists any of the names. */
  static @Nullable TagLine find(List<TagLine> lines, String... names) {
    for (TagLine line : lines) {
      for (String name : names) {
        if (line.lists(name)) {
          return line;
        }
      }
    }
    return null;
  }
}
