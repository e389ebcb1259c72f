package dev.plumbline.checker.internal.sources.library;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagSource;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tags that ship with the checker. They go by a member's name, not by its signature, and so fit
 * many versions of a library. A member that has tags from an earlier source takes none from here.
 */
public final class LibraryTags implements TagSource {
  private final TagFiles files = new TagFiles();
  private final Map<Symbol, List<TagLine>> linesByClass = new HashMap<>();

  @Override
  public Tags ofClass(ClassSymbol type) {
    TagLine line = find(lines(type), "class");
    return line == null ? Tags.NONE : line.tags(null).tags();
  }

  @Override
  public TagTree ofField(VarSymbol field, TagTree found) {
    List<TagLine> lines = lines(field.owner);
    TagLine line = lines.isEmpty() || !found.isEmpty() ? null : find(lines, "." + field.name);
    return line == null ? TagTree.NONE : line.tags(field.type);
  }

  @Override
  public Signature ofMethod(MethodSymbol method, Signature found) {
    List<TagLine> lines = lines(method.owner);
    if (lines.isEmpty() || !found.isEmpty()) {
      return Signature.NONE;
    }
    List<Type> parameters = method.type.getParameterTypes();
    int numbers = 0;
    for (Type parameter : parameters) {
      numbers += parameter.isNumeric() ? 1 : 0;
    }
    String name = method.name.toString();
    TagLine line = find(lines, name, name + "/" + parameters.size(), name + "#" + numbers);
    return line == null ? Signature.NONE : line.signature(parameters, method.type.getReturnType());
  }

  private List<TagLine> lines(Symbol owner) {
    List<TagLine> lines = linesByClass.get(owner);
    if (lines == null) {
      lines = files.linesOf(owner.getQualifiedName().toString());
      linesByClass.put(owner, lines);
    }
    return lines;
  }

  /** The first line that lists any of the names. */
  private static @Nullable TagLine find(List<TagLine> lines, String... names) {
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
