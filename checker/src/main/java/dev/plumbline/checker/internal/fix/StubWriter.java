package dev.plumbline.checker.internal.fix;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.plumbline.checker.internal.declared.DeclarationPositions;
import dev.plumbline.checker.internal.infer.Proposal;
import dev.plumbline.checker.internal.tags.SourcePosition;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Writes proposals as a stub, for code that is not to be edited. */
public final class StubWriter {
  /** A file that starts with this line may be overwritten. */
  public static final String HEADING = "// Plumbline stub, format 1, written by infer.";

  private final Map<SourcePosition, Proposal> proposals = new HashMap<>();
  private final TagText tags = new TagText(name -> false);

  /** The text of each top-level class, by package. The unnamed package sorts first, as it must. */
  private final Map<String, Set<String>> packages = new TreeMap<>();

  public StubWriter(Collection<Proposal> proposals) {
    proposals.forEach(proposal -> this.proposals.put(proposal.position(), proposal));
  }

  public void add(JCClassDecl type) {
    String text = classText(type, "");
    if (!text.isEmpty()) {
      packages
          .computeIfAbsent(type.sym.packge().fullname.toString(), name -> new TreeSet<>())
          .add(text);
    }
  }

  public String text() {
    StringBuilder text = new StringBuilder(HEADING + "\n");
    tags.used().forEach(name -> text.append("import " + TagText.PACKAGE + name + ";\n"));
    packages.forEach(
        (name, classes) -> {
          text.append(name.isEmpty() ? "" : "\npackage " + name + ";\n");
          classes.forEach(each -> text.append('\n').append(each));
        });
    return text.toString();
  }

  private String classText(JCClassDecl type, String indent) {
    StringBuilder members = new StringBuilder();
    for (JCTree member : type.defs) {
      String line = "";
      if (member instanceof JCClassDecl nested) {
        members.append(classText(nested, indent + "  "));
      } else if (member instanceof JCVariableDecl field && field.sym != null) {
        line = typed(field.sym.type, type, field) + " " + field.name;
      } else if (member instanceof JCMethodDecl method
          && method.sym != null
          && (method.sym.flags() & Flags.RECORD) == 0) {
        String name =
            method.sym.isConstructor()
                ? type.name.toString()
                : typed(method.sym.getReturnType(), type, method) + " " + method.name;
        line =
            method.params.stream()
                .map(each -> typed(each.sym.type, type, each) + " " + each.name)
                .collect(Collectors.joining(", ", name + "(", ")"));
      }
      members.append(line.contains("@") ? indent + "  " + line + ";\n" : "");
    }
    return members.isEmpty()
        ? ""
        : indent + "class " + type.name + " {\n" + members + indent + "}\n";
  }

  private String typed(Type type, JCClassDecl owner, JCTree declaration) {
    Proposal proposal = proposals.get(DeclarationPositions.inFileOf(owner.sym, declaration.pos));
    return typeText(type, proposal == null ? "" : tags.of(proposal));
  }

  /** Stubs match types by name, and a full name is needed only to tell overloads apart. */
  private static String typeText(Type type, String annotations) {
    if (type instanceof Type.ArrayType array) {
      return typeText(array.elemtype, annotations) + "[]";
    }
    String name =
        type.tsym == null
            ? "void"
            : type.tsym
                .getQualifiedName()
                .toString()
                .replaceFirst("^java\\.lang\\.(?=\\p{Lu})", "");
    List<Type> arguments = type.getTypeArguments();
    if (annotations.isEmpty() || arguments.isEmpty()) {
      return annotations.isEmpty() ? name : annotations + type.tsym.name;
    }
    return name
        + "<"
        + "?, ".repeat(arguments.size() - 1)
        + typeText(arguments.get(arguments.size() - 1), annotations)
        + ">";
  }
}
