package dev.plumbline.checker.internal;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import dev.plumbline.checker.internal.body.Compilation;
import dev.plumbline.checker.internal.declared.DeclarationPositions;
import dev.plumbline.checker.internal.declared.Declarations;
import dev.plumbline.checker.internal.declared.Strictness;
import dev.plumbline.checker.internal.members.ClassChecker;
import dev.plumbline.checker.internal.options.CheckerOptions;
import dev.plumbline.checker.internal.options.NamesOption;
import dev.plumbline.checker.internal.report.Finding;
import dev.plumbline.checker.internal.report.Quoter;
import dev.plumbline.checker.internal.sources.library.LibraryTags;
import dev.plumbline.checker.internal.sources.names.NameTags;
import dev.plumbline.checker.internal.sources.stubs.Stubs;
import java.util.List;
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
  private final @Nullable Compilation guessed;
  private boolean metTags;

  public Analysis(Context context, CheckerOptions options) {
    this.context = context;
    this.options = options;
    DeclarationPositions positions = new DeclarationPositions(context);
    Declarations declarations =
        new Declarations(
            Types.instance(context),
            positions,
            List.of(new Stubs(context, options.stubs(), positions), new LibraryTags()));
    written = new Compilation(context, declarations);
    guessed =
        options.names() == NamesOption.OFF
            ? null
            : new Compilation(context, declarations.followedBy(List.of(new NameTags(positions))));
  }

  /** The findings in an attributed top-level class, in the order of the source. */
  public List<Finding> check(CompilationUnitTree file, JCClassDecl type) {
    Quoter quoter = new Quoter(file, JavacTrees.instance(context).getSourcePositions());
    List<Finding> findings =
        hasMetTags(type) ? new ClassChecker(written, quoter).check(type) : List.of();
    return guessed == null
        ? findings
        : GuessedFindings.merge(
            findings, new ClassChecker(guessed, quoter).check(type), file.getLineMap());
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
