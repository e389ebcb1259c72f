package dev.plumbline.checker;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;

/** No claim on annotations keeps our processors from starting, and ours keep nobody else's. */
class OtherProcessorsTest {
  private static final String ADAPTER =
      "@Adapter interface Feet { @Si(\"m\") double of(@Unit(\"ft\") double ft); }\n";

  @Test
  void bothStartAfterAProcessorThatClaimsEverything() {
    Bystander greedy = new Bystander(true);
    Compilation result =
        Javac.checking()
            .withProcessors(greedy, GradleTest.generator(), new CheckerProcessor())
            .compile(
                Javac.snippet(
                    ADAPTER
                        + "class A { @Si(\"s\") double f() { return new FeetImpl().of(1); } }"));
    assertThat(Javac.diagnostics(result)).containsExactly("Snippet.java:2 error unit.mismatch");
    assertThat(greedy.seen).contains("Adapter");
  }

  @Test
  void aLaterProcessorStartsAndLintFindsNothingUnclaimed() {
    Bystander later = new Bystander(false);
    Compilation result =
        Javac.checking()
            .withProcessors(new CheckerProcessor(), GradleTest.generator(), later)
            .withOptions("-Xlint:processing")
            .compile(Javac.snippet(ADAPTER));
    assertThat(result).succeededWithoutWarnings();
    assertThat(later.seen).contains("Adapter");
  }

  @Test
  void namingOnlyOtherProcessorsGetsAWarning() {
    Compilation result =
        Javac.checking()
            .withProcessors(new Bystander(false))
            .withOptions("-processor", Bystander.class.getName())
            .compile(Javac.snippet(""));
    assertThat(result).hadWarningContaining("[checker.access]");
    assertThat(result).hadWarningContaining("add dev.plumbline.checker.CheckerProcessor");
  }

  private static class Bystander extends AbstractProcessor {
    final List<String> seen = new ArrayList<>();
    private final boolean claims;

    Bystander(boolean claims) {
      this.claims = claims;
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations")
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      annotations.forEach(annotation -> seen.add(annotation.getSimpleName().toString()));
      return claims;
    }
  }
}
