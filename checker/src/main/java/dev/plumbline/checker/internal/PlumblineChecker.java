package dev.plumbline.checker.internal;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.plumbline.checker.internal.javac.StopPolicyHack;
import dev.plumbline.checker.internal.javac.UnwrapHack;
import dev.plumbline.checker.internal.options.CheckerOptions;
import dev.plumbline.checker.internal.options.NamesOption;
import dev.plumbline.checker.internal.report.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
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
  private @Nullable Analysis analysis;
  private int ownErrors;

  /**
   * Starts a checker, or returns null if the compiler is not javac. It is typed so that a caller
   * can be loaded before javac's packages are open.
   */
  public static @Nullable Processor start(ProcessingEnvironment environment) {
    JavacProcessingEnvironment javac = UnwrapHack.unwrap(environment);
    if (javac == null) {
      return null;
    }
    String names = javac.getOptions().getOrDefault(NamesOption.KEY, "off");
    if (NamesOption.parse(names).isEmpty()) {
      javac.getMessager().printMessage(Diagnostic.Kind.ERROR, NamesOption.refusal(names));
    }
    return startedIn(javac);
  }

  /**
   * A checker that the caller drives, to have {@link #unsuppressed} answer as it does in a build.
   */
  public static PlumblineChecker forSuppressions(Context context) {
    PlumblineChecker checker = startedIn(JavacProcessingEnvironment.instance(context));
    checker.initChecker();
    return checker;
  }

  private static PlumblineChecker startedIn(JavacProcessingEnvironment javac) {
    PlumblineChecker checker = new PlumblineChecker();
    StopPolicyHack.keepDuring(javac.getContext(), () -> checker.init(javac));
    return checker;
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
    CheckerOptions options = CheckerOptions.of(processingEnv.getOptions(), hasOption("warns"));
    if (analysis == null) {
      analysis = new Analysis(context(), options);
    }
    CompilationUnitTree file = path.getCompilationUnit();
    List<Finding> findings = analysis.check((JCCompilationUnit) file, type, null);
    if (findings.isEmpty()) {
      return;
    }
    int before = getCompilerLog().nerrors;
    boolean javaErrors = before > ownErrors;
    for (Finding finding : unsuppressed(file, findings)) {
      // Half-attributed code may well trip the checker, and javac has said what is wrong with it.
      if (!(finding.isFault() && javaErrors)) {
        Diagnostic.Kind kind =
            finding.isError(options) ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING;
        printOrStoreMessage(kind, finding.message(), finding.tree(), file);
      }
    }
    ownErrors += getCompilerLog().nerrors - before;
    if (ownErrors > 0 && !javaErrors) {
      StopPolicyHack.analyseAllClasses(context());
    }
  }

  /** The findings that {@code @SuppressWarnings} leaves, and of those at one position the first. */
  public List<Finding> unsuppressed(CompilationUnitTree file, List<Finding> findings) {
    setRoot(file);
    List<Finding> left = new ArrayList<>();
    for (Finding finding : findings) {
      if ((left.isEmpty() || left.get(left.size() - 1).position() != finding.position())
          && !isSuppressed(finding)) {
        left.add(finding);
      }
    }
    return left;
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
}
