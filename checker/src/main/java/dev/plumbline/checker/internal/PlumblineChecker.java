package dev.plumbline.checker.internal;

import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.comp.CompileStates.CompileState;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import dev.plumbline.checker.internal.body.Compilation;
import dev.plumbline.checker.internal.declared.Strictness;
import dev.plumbline.checker.internal.members.ClassChecker;
import dev.plumbline.checker.internal.names.NameFindings;
import dev.plumbline.checker.internal.names.NamesOption;
import dev.plumbline.checker.internal.report.Finding;
import dev.plumbline.checker.internal.report.Quoter;
import dev.plumbline.checker.internal.stubs.Stubs;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.checkerframework.framework.source.SourceChecker;
import org.checkerframework.framework.source.SourceVisitor;
import org.jspecify.annotations.Nullable;

/**
 * The Checker Framework plugin. It takes the framework's life cycle, options, suppression and
 * reporting, and none of its type system, which would cost several times javac's own work.
 */
public final class PlumblineChecker extends SourceChecker {
  private @Nullable Compilation compilation;
  private @Nullable Compilation withNames;
  private NamesOption names = NamesOption.OFF;
  private boolean metTags;
  private int ownErrors;

  /**
   * Starts a checker, or returns null if the compiler is not javac. It is typed so that a caller
   * can be loaded before javac's packages are open.
   */
  public static @Nullable Processor start(ProcessingEnvironment environment) {
    JavacProcessingEnvironment javac = Environments.unwrap(environment);
    if (javac == null) {
      return null;
    }
    // The framework makes javac go on after any error, which buries a Java error under its echoes.
    JavaCompiler compiler = JavaCompiler.instance(javac.getContext());
    CompileState policy = compiler.shouldStopPolicyIfError;
    PlumblineChecker checker = new PlumblineChecker();
    checker.init(javac);
    checker.readNamesOption();
    compiler.shouldStopPolicyIfError = policy;
    return checker;
  }

  private void readNamesOption() {
    String text = processingEnv.getOptions().getOrDefault(NamesOption.KEY, "off");
    Optional<NamesOption> option = NamesOption.parse(text);
    if (option.isEmpty()) {
      processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, NamesOption.refusal(text));
    }
    names = option.orElse(NamesOption.OFF);
  }

  @Override
  public Set<String> getSupportedOptions() {
    Set<String> options = new TreeSet<>(super.getSupportedOptions());
    options.add(NamesOption.KEY);
    return options;
  }

  @Override
  public void initChecker() {
    // A bare SourceChecker never makes its cache of paths, though setRoot needs it.
    getTreePathCacher();
    super.initChecker();
  }

  @Override
  protected SourceVisitor<?, ?> createSourceVisitor() {
    return new SourceVisitor<Void, Void>(this) {};
  }

  @Override
  public NavigableSet<String> getSuppressWarningsPrefixes() {
    return new TreeSet<>(List.of("plumbline", SUPPRESS_ALL_PREFIX));
  }

  @Override
  public Properties getMessagesProperties() {
    return new Properties();
  }

  /**
   * Unlike the framework's own, this goes on after a Java error, and so must expect broken trees.
   */
  @Override
  public void typeProcess(TypeElement element, @Nullable TreePath path) {
    if (path == null || !(path.getLeaf() instanceof JCClassDecl type)) {
      return;
    }
    if (compilation == null) {
      compilation = new Compilation(context(), processingEnv.getOptions());
      withNames = names == NamesOption.OFF ? null : compilation.readingNames();
    }
    List<Finding> findings =
        hasMetTags(type) ? new ClassChecker(compilation).check(type) : List.of();
    if (withNames != null) {
      findings =
          NameFindings.merge(
              findings,
              new ClassChecker(withNames).check(type),
              path.getCompilationUnit().getLineMap());
    }
    if (findings.isEmpty()) {
      return;
    }
    setRoot(path.getCompilationUnit());
    Quoter quoter = new Quoter(path.getCompilationUnit(), trees.getSourcePositions());
    boolean javaErrors = getCompilerLog().nerrors > ownErrors;
    int before = getCompilerLog().nerrors;
    int printedAt = Integer.MIN_VALUE;
    for (Finding finding : findings) {
      // Half-attributed code may well trip the checker, and javac has said what is wrong with it.
      if (finding.position() != printedAt
          && !(finding.isFault() && javaErrors)
          && !isSuppressed(finding)) {
        printedAt = finding.position();
        print(finding, quoter);
      }
    }
    ownErrors += getCompilerLog().nerrors - before;
    if (ownErrors > 0 && !javaErrors) {
      // Our errors leave the code sound, so the remaining classes can be analysed and checked.
      JavaCompiler compiler = JavaCompiler.instance(context());
      compiler.shouldStopPolicyIfError =
          CompileState.max(compiler.shouldStopPolicyIfError, CompileState.FLOW);
    }
  }

  /**
   * Without names, every finding involves a tag that someone wrote. javac enters the annotations'
   * package when it first meets one, in a source or a class file, and it has by now read all that
   * the class in hand uses.
   */
  private boolean hasMetTags(JCClassDecl type) {
    metTags =
        metTags
            || Stubs.areNamedIn(processingEnv.getOptions())
            || (type.sym != null && Strictness.covers(type.sym))
            || Symtab.instance(context())
                .getPackagesForName(
                    Names.instance(context()).fromString("dev.plumbline.annotations"))
                .iterator()
                .hasNext();
    return metTags;
  }

  private Context context() {
    return ((JavacProcessingEnvironment) processingEnv).getContext();
  }

  private boolean isSuppressed(Finding finding) {
    try {
      return shouldSuppressWarnings(finding.tree(), finding.key())
          || (finding.optional() && shouldSuppressWarnings(finding.tree(), "names"));
    } catch (RuntimeException | StackOverflowError brokenCode) {
      return false;
    }
  }

  private void print(Finding finding, Quoter quoter) {
    Finding printed = finding;
    String text;
    try {
      text = finding.message().apply(quoter);
    } catch (RuntimeException fault) {
      printed = Finding.fault(finding.tree(), "this code", fault);
      text = printed.message().apply(quoter);
    }
    boolean warns =
        printed.isFault()
            || hasOption("warns")
            || (printed.optional() && (names == NamesOption.WARN || !printed.restsOnName()));
    printOrStoreMessage(
        warns ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR,
        "[" + printed.key() + "] " + text,
        printed.tree(),
        Objects.requireNonNull(currentRoot));
  }
}
