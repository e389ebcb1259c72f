package dev.plumbline.checker.internal.sources.stubs;

import com.sun.source.tree.ImportTree;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCPackageDecl;
import com.sun.tools.javac.tree.JCTree.JCTypeParameter;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.Context;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.sources.stubs.StubParser.Piece;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * Reads one stub file into {@link Stubs}. Every tag is checked; only a declaration that has a tag
 * of ours, in a class that is present, must match the library.
 */
final class StubReader {
  /** A stub in which this is not found is another checker's, and is not even parsed. */
  private static final Pattern OURS =
      Pattern.compile(
          "dev\\s*\\.\\s*plumbline|@\\s*(Si|Unit|Frame|Maps|Epoch|Kind|Becomes)\\s*\\(");

  private final StubFile file;
  private final StubErrors errors;
  private final Types types;
  private final Imports imports;
  private final Stubs stubs;
  private int offset;

  private StubReader(StubFile file, StubErrors errors, Context context, Stubs stubs) {
    this.file = file;
    this.errors = errors;
    this.stubs = stubs;
    ProcessingEnvironment environment = JavacProcessingEnvironment.instance(context);
    types = Types.instance(context);
    imports = new Imports(environment.getElementUtils());
  }

  static void readAll(String path, Context context, Stubs into) {
    StubErrors errors = new StubErrors(context);
    for (StubFile file : StubPath.read(path, errors)) {
      if (Splitter.isBlank(file.text())) {
        errors.empty(file.getName() + " is empty");
      } else if (OURS.matcher(file.text()).find()) {
        new StubReader(file, errors, context, into).read(StubParser.parse(file, errors));
      }
    }
  }

  private void read(List<Piece> pieces) {
    for (Piece piece : pieces) {
      for (JCTree tree : piece.tree().defs) {
        if (tree instanceof ImportTree imported) {
          imports.add(imported);
        }
      }
    }
    for (Piece piece : pieces) {
      offset = piece.offset();
      for (JCTree tree : piece.tree().defs) {
        if (tree instanceof JCPackageDecl declared) {
          imports.enterPackage(declared.pid.toString());
        } else if (tree instanceof JCClassDecl type) {
          String name = imports.inPackage(type.name.toString());
          ClassSymbol found = imports.find(name);
          boolean flatName = found == null && name.contains("$");
          readClass(type, flatName ? imports.find(name.replace('$', '.')) : found, List.of());
        }
      }
    }
  }

  /**
   * Reads a class, which is null if it is absent.
   *
   * @param outerVariables the type variables of the classes around it
   * @return whether it has any tag of ours
   */
  private boolean readClass(
      JCClassDecl tree, @Nullable ClassSymbol type, List<JCTypeParameter> outerVariables) {
    List<JCTypeParameter> variables = new ArrayList<>(tree.typarams);
    variables.addAll(outerVariables);
    StubTags tags = new StubTags(imports, type);
    StubTypes written = new StubTypes(tags);
    List<JCTree> parts = new ArrayList<>(List.of(tree.mods));
    if (tree.extending != null) {
      parts.add(tree.extending);
    }
    parts.addAll(tree.implementing);
    parts.addAll(tree.defs);
    boolean tagged = false;
    for (JCTree part : parts) {
      try {
        if (part instanceof JCClassDecl nested) {
          tagged |= readNested(nested, type, variables);
        } else if (written.isTagged(part)) {
          tagged = true;
          if (type != null && part instanceof JCTree.JCModifiers modifiers) {
            stubs.classes.put(type, tags.read(modifiers.annotations));
          } else if (type != null) {
            readMember(part, type, new MemberMatcher(types, imports, type, variables), written);
          }
        }
      } catch (StubMistake mistake) {
        errors.report(
            file, offset + mistake.position, mistake.key, String.valueOf(mistake.getMessage()));
      } catch (CompletionFailure missingClass) {
        // The member needs a class that is not on the path, so no code here can use it.
      } catch (StackOverflowError tooDeep) {
        errors.report(file, offset + tree.pos, "stub.syntax", "this class is nested too deeply");
      }
    }
    return tagged;
  }

  private boolean readNested(
      JCClassDecl tree, @Nullable ClassSymbol outer, List<JCTypeParameter> variables) {
    List<ClassSymbol> found =
        outer == null ? List.of() : MemberMatcher.named(outer, tree.name, ClassSymbol.class);
    boolean tagged = readClass(tree, found.isEmpty() ? null : found.get(0), variables);
    if (tagged && outer != null && found.isEmpty()) {
      throw new StubMistake(tree, "stub.member", outer + " declares no class " + tree.name);
    }
    return tagged;
  }

  private void readMember(JCTree part, ClassSymbol type, MemberMatcher members, StubTypes written) {
    if (part instanceof JCVariableDecl tree) {
      VarSymbol field = members.field(tree);
      stubs.fields.put(field, written.of(tree, field.type));
    } else if (part instanceof JCMethodDecl tree) {
      MethodSymbol method = members.method(tree);
      stubs.methods.put(method, signature(tree, method, written));
    } else {
      Type supertype = members.supertype(part);
      stubs.supertypes.put(List.of(type, supertype.tsym), written.of(List.of(), part, supertype));
    }
  }

  private static Signature signature(JCMethodDecl tree, MethodSymbol method, StubTypes written) {
    List<TagTree> parameters = new ArrayList<>();
    for (Type parameter : method.type.getParameterTypes()) {
      parameters.add(written.of(tree.params.get(parameters.size()), parameter));
    }
    Type owner = method.owner.type;
    // A constructor's receiver is the enclosing instance, which is not followed.
    boolean receives = tree.recvparam != null && !method.isConstructor();
    Type result = method.isConstructor() ? owner : method.type.getReturnType();
    return new Signature(
        receives ? written.of(tree.recvparam, owner) : TagTree.NONE,
        parameters,
        written.of(tree.mods.annotations, tree.restype, result),
        null,
        written.becomes(tree.mods.annotations));
  }
}
