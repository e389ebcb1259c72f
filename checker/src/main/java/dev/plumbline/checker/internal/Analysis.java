package dev.plumbline.checker.internal;

import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import dev.plumbline.checker.internal.body.Compilation;
import dev.plumbline.checker.internal.body.FlowListener;
import dev.plumbline.checker.internal.declared.DeclarationPositions;
import dev.plumbline.checker.internal.declared.Declarations;
import dev.plumbline.checker.internal.declared.Strictness;
import dev.plumbline.checker.internal.declared.TagSource;
import dev.plumbline.checker.internal.infer.Facts;
import dev.plumbline.checker.internal.infer.Inference;
import dev.plumbline.checker.internal.infer.Proposal;
import dev.plumbline.checker.internal.infer.Proposer;
import dev.plumbline.checker.internal.infer.TagPlan;
import dev.plumbline.checker.internal.infer.UntaggedDeclarations;
import dev.plumbline.checker.internal.members.ClassChecker;
import dev.plumbline.checker.internal.options.CheckerOptions;
import dev.plumbline.checker.internal.options.NamesOption;
import dev.plumbline.checker.internal.report.Finding;
import dev.plumbline.checker.internal.report.Quoter;
import dev.plumbline.checker.internal.sources.javadoc.CommentTags;
import dev.plumbline.checker.internal.sources.library.LibraryTags;
import dev.plumbline.checker.internal.sources.names.NameTags;
import dev.plumbline.checker.internal.sources.stubs.Stubs;
import dev.plumbline.checker.internal.tags.SourcePosition;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The checker for one run of javac, whether a build or the command line started it.
 *
 * <p>A class is checked once against the tags that are written down: annotations, stubs and shipped
 * tags, in that order. If names are read it is checked again with guesses added, and that second
 * pass can only add findings.
 */
public final class Analysis {
  private final Context context;
  private final CheckerOptions options;
  private final Compilation written;
  private final DeclarationPositions positions;
  private final CommentTags comments;
  private final List<TagSource> external;
  private final @Nullable Compilation guessed;
  private @Nullable UntaggedDeclarations untagged;
  private boolean metTags;

  public Analysis(Context context, CheckerOptions options) {
    this.context = context;
    this.options = options;
    positions = new DeclarationPositions(context);
    comments = new CommentTags(positions);
    LibraryTags library = new LibraryTags();
    external = List.of(new Stubs(context, options.stubs(), positions), library);
    Declarations declarations = new Declarations(Types.instance(context), positions, external);
    written = new Compilation(context, declarations, options.stubs().isEmpty());
    guessed =
        options.names() == NamesOption.OFF
            ? null
            : new Compilation(
                context,
                declarations.followedBy(
                    List.of(library.usual(), new NameTags(positions), comments)));
  }

  /**
   * The findings in an attributed top-level class, in the order of the source.
   *
   * @param inference what has been inferred over the tree, and is told what this class adds; a
   *     build has none
   */
  public List<Finding> check(
      JCCompilationUnit file, JCClassDecl type, @Nullable Inference inference) {
    Quoter quoter = new Quoter(file, JavacTrees.instance(context).getSourcePositions());
    List<Finding> findings =
        hasMetTags(type)
            ? new ClassChecker(written, quoter, FlowListener.NONE).check(type)
            : List.of();
    if (guessed == null) {
      return findings;
    }
    positions.remember(type);
    comments.remember(file);
    ClassChecker second = new ClassChecker(guessed, quoter, FlowListener.NONE);
    if (inference != null) {
      Facts facts = inference.start(new SourcePosition(file.sourcefile.getName(), type.pos));
      Declarations inferred =
          guessed.declarations().followedBy(List.of(inference.tags(facts, untagged())));
      second = new ClassChecker(new Compilation(context, inferred), quoter, facts.recorder());
    }
    return GuessedFindings.merge(findings, second.check(type), file.getLineMap());
  }

  /** The tags to write in a class, once inference has settled. */
  public List<Proposal> propose(JCClassDecl type, Inference inference) {
    Declarations all =
        Objects.requireNonNull(guessed)
            .declarations()
            .followedBy(List.of(inference.agreedTags(untagged())));
    return Proposer.of(type, all, untagged(), comments);
  }

  /** What a build would report for each class if a plan's tags, as they are now, were written. */
  public BiFunction<JCCompilationUnit, JCClassDecl, List<Finding>> trial(TagPlan plan) {
    List<TagSource> sources =
        Stream.concat(Stream.of(plan.tags(positions)), external.stream()).toList();
    Compilation planned =
        new Compilation(context, new Declarations(Types.instance(context), positions, sources));
    return (file, type) ->
        new ClassChecker(
                planned,
                new Quoter(file, JavacTrees.instance(context).getSourcePositions()),
                FlowListener.NONE)
            .check(type);
  }

  private UntaggedDeclarations untagged() {
    if (untagged == null) {
      untagged = new UntaggedDeclarations(context, Objects.requireNonNull(guessed).declarations());
    }
    return untagged;
  }

  /**
   * Without names, every finding involves a tag that someone wrote. javac enters the annotations'
   * package when it first meets one, in a source or a class file, and it has by now read all that
   * the class in hand uses.
   */
  private boolean hasMetTags(JCClassDecl type) {
    metTags =
        metTags
            || !options.stubs().isEmpty()
            || (type.sym != null && Strictness.covers(type.sym))
            || Symtab.instance(context)
                .getPackagesForName(Names.instance(context).fromString("dev.plumbline.annotations"))
                .iterator()
                .hasNext();
    return metTags;
  }
}
