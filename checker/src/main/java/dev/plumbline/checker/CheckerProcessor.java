package dev.plumbline.checker;

import dev.plumbline.checker.internal.PlumblineChecker;
import dev.plumbline.checker.internal.javac.OpenPackagesHack;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Starts the checker. javac finds this class as a service; a build that lists its processors names
 * it. It touches none of javac's internals itself, since they must be opened first.
 */
public final class CheckerProcessor extends AbstractProcessor {
  private @Nullable Processor checker;

  /** For the compiler. */
  public CheckerProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    // Eclipse's compiler may well run on a Java that has no javac to open.
    boolean eclipse = environment.getClass().getName().startsWith("org.eclipse.");
    Optional<String> refusal = eclipse ? Optional.empty() : OpenPackagesHack.open();
    if (refusal.isPresent()) {
      environment
          .getMessager()
          .printMessage(Diagnostic.Kind.ERROR, "[checker.access] " + refusal.get());
      return;
    }
    checker = eclipse ? null : PlumblineChecker.start(environment);
    if (checker == null) {
      environment
          .getMessager()
          .printMessage(
              Diagnostic.Kind.WARNING,
              "[checker.access] Plumbline's checker runs only in javac, so nothing is checked here");
    }
  }

  /** Every class is checked, whether or not it has annotations. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return checker == null ? Set.of() : checker.getSupportedOptions();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (checker != null) {
      checker.process(annotations, round);
    }
    return false;
  }
}
