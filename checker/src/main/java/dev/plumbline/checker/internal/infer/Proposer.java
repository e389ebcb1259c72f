package dev.plumbline.checker.internal.infer;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotatedType;
import com.sun.tools.javac.tree.JCTree.JCArrayTypeTree;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCTypeApply;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import dev.plumbline.checker.internal.declared.Declarations;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagSource;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.CommonUnits;
import dev.plumbline.checker.internal.tags.Label;
import dev.plumbline.checker.internal.tags.Mismatch;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.SourcePosition;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.model.Facet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proposes tags for the members of a class, from all that names, comments and inference say. */
public final class Proposer {
  /** Only a coordinate itself has a kind, and not a span or a step of one. */
  private static final Pattern COORDINATE =
      Pattern.compile(
          "(?i)(get|set|m_?)?(lat|latitude|lon|lng|longitude)_?(in)?(deg|degrees|rad|radians)?");

  private final Declarations declarations;
  private final UntaggedDeclarations untagged;
  private final TagSource comments;
  private final List<Proposal> proposals = new ArrayList<>();

  private Proposer(Declarations declarations, UntaggedDeclarations untagged, TagSource comments) {
    this.declarations = declarations;
    this.untagged = untagged;
    this.comments = comments;
  }

  /** The proposals for a class and its member classes. Locals get none, as they need none. */
  public static List<Proposal> of(
      JCClassDecl type,
      Declarations declarations,
      UntaggedDeclarations untagged,
      TagSource comments) {
    Proposer proposer = new Proposer(declarations, untagged, comments);
    proposer.visit(type);
    return proposer.proposals;
  }

  private void visit(JCClassDecl type) {
    Map<Integer, List<@Nullable Proposal>> declarators = new LinkedHashMap<>();
    for (JCTree member :
        type.sym == null || type.sym.isAnnotationType() ? List.<JCTree>of() : type.defs) {
      if (member instanceof JCClassDecl nested) {
        visit(nested);
      } else if (member instanceof JCVariableDecl field
          && field.sym != null
          && field.vartype != null) {
        Proposal proposal =
            propose(
                field.sym,
                field.vartype,
                declarations.field(field.sym),
                comments.ofField(field.sym, TagTree.NONE),
                null);
        declarators
            .computeIfAbsent(TreeInfo.getStartPos(field.vartype), start -> new ArrayList<>())
            .add(proposal);
      } else if (member instanceof JCMethodDecl method && isOwn(method, type)) {
        visit(method);
      }
    }
    // In "double x, y;" one annotation would tag both.
    for (List<@Nullable Proposal> shared : declarators.values()) {
      Proposal first = shared.get(0);
      if (first != null
          && shared.stream().allMatch(each -> each != null && each.saysTheSameAs(first))) {
        shared.forEach(each -> proposals.add(Objects.requireNonNull(each)));
      }
    }
  }

  /** An overriding method inherits its tags, and a record's accessor has its component's. */
  private boolean isOwn(JCMethodDecl method, JCClassDecl type) {
    return method.sym != null
        && (method.sym.flags() & Flags.GENERATEDCONSTR) == 0
        && untagged.hasOwnPlaces(method.sym)
        && type.sym.getRecordComponents().stream()
            .noneMatch(component -> component.name.equals(method.name) && method.params.isEmpty());
  }

  private void visit(JCMethodDecl method) {
    Signature tags = declarations.signature(method.sym);
    Signature documented = comments.ofMethod(method.sym, Signature.NONE);
    SourcePosition position = declarations.positions().of(method.sym);
    List<@Nullable Proposal> found = new ArrayList<>();
    for (JCVariableDecl parameter : method.params) {
      found.add(
          propose(
              parameter.sym,
              parameter.vartype,
              tags.parameter(found.size()),
              documented.parameter(found.size()),
              position));
    }
    if (method.restype != null) {
      found.add(propose(method.sym, method.restype, tags.result(), documented.result(), position));
    }
    for (Proposal proposal : found) {
      if (proposal != null && !(proposal.unit().equals("$U") && assumesUnit(method))) {
        proposals.add(proposal);
      }
    }
  }

  /** Code that adds or compares with a constant other than zero is right for only one unit. */
  private static boolean assumesUnit(JCMethodDecl method) {
    List<JCTree> operands = new ArrayList<>();
    new TreeScanner() {
      @Override
      public void visitBinary(JCBinary tree) {
        if (!tree.hasTag(JCTree.Tag.MUL) && !tree.hasTag(JCTree.Tag.DIV)) {
          operands.addAll(List.of(tree.lhs, tree.rhs));
        }
        super.visitBinary(tree);
      }

      @Override
      public void visitAssignop(JCAssignOp tree) {
        if (!tree.hasTag(JCTree.Tag.MUL_ASG) && !tree.hasTag(JCTree.Tag.DIV_ASG)) {
          operands.add(tree.rhs);
        }
        super.visitAssignop(tree);
      }
    }.scan(method.body);
    return operands.stream()
        .anyMatch(
            each ->
                each.type != null
                    && each.type.constValue() instanceof Number number
                    && number.doubleValue() != 0);
  }

  private @Nullable Proposal propose(
      Symbol symbol,
      JCTree type,
      TagTree known,
      TagTree documented,
      @Nullable SourcePosition method) {
    TagTree innermost = known;
    while (!innermost.parts().isEmpty()) {
      innermost = innermost.part(innermost.parts().size() - 1);
    }
    Tags tags = innermost.tags();
    PossibleUnits unit = tags.unit();
    SourcePosition position = declarations.positions().of(symbol);
    int insertAt = insertionPoint(type, known);
    if (unit == null
        || position == null
        || insertAt < 0
        || isWritten(tags)
        || Mismatch.inFlow(documented.tags(), tags, true) != null) {
      return null;
    }
    boolean generic = !tags.isConcrete() && unit.name().equals("$U") && !tags.origins().isEmpty();
    String text =
        generic ? "$U" : unit.dimension().hasSymbolStarting('$') ? null : CommonUnits.textOf(unit);
    // That a ratio is a plain number is seldom worth saying.
    if (text == null || text.equals("1")) {
      return null;
    }
    Label epoch = tags.get(Facet.EPOCH);
    Label kind = tags.get(Facet.KIND);
    List<Clue> chain = unit.evidence().chain();
    boolean inferred = generic || chain.stream().anyMatch(clue -> clue.cause() != null);
    // An int that merely meets a measured value is usually a count or an index, unless it is a
    // time.
    if (inferred && !generic && type.type.hasTag(TypeTag.INT) && !unit.dimension().is("s")) {
      return null;
    }
    return new Proposal(
        position,
        insertAt,
        generic && method != null ? method : new SourcePosition(position.file(), insertAt),
        text,
        epoch == null || !epoch.isInstant() || !tags.isConcrete() ? null : epoch.name(),
        kind != null && tags.isConcrete() && COORDINATE.matcher(symbol.name).matches()
            ? kind.name()
            : null,
        inferred
            ? Stream.concat(
                    Stream.of(position),
                    chain.stream().map(Clue::position).filter(Objects::nonNull))
                .toList()
            : List.of());
  }

  private static boolean isWritten(Tags tags) {
    PossibleUnits unit = tags.unit();
    return (unit != null && unit.evidence().isWritten())
        || Facet.NAMED.stream()
            .map(tags::get)
            .anyMatch(label -> label != null && label.evidence().isWritten());
  }

  /**
   * Just before the simple name of the number or the supplier in a type; negative if it has none.
   */
  private static int insertionPoint(JCTree type, TagTree tags) {
    if (type instanceof JCAnnotatedType annotated) {
      return insertionPoint(annotated.underlyingType, tags);
    }
    if (type instanceof JCArrayTypeTree array) {
      return insertionPoint(array.elemtype, tags.element());
    }
    if (type instanceof JCTypeApply generic) {
      return tags.parts().size() == generic.arguments.size()
          ? insertionPoint(generic.arguments.last(), TagTree.NONE)
          : -1;
    }
    boolean taggable =
        UntaggedDeclarations.isNumber(type.type)
            || String.valueOf(TreeInfo.name(type)).endsWith("Supplier");
    // In java.lang.Double, the position is that of the last dot.
    return !taggable ? -1 : type instanceof JCFieldAccess ? type.pos + 1 : type.pos;
  }
}
