package dev.plumbline.checker;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Neither the user's Java errors nor the checker's own faults bring a build down. */
class BrokenCodeTest {
  private static final int MUTANTS = Integer.getInteger("plumbline.mutants", 12);

  @Test
  void errorsInDeclarationsAreJavacsAlone() {
    Compilation result =
        Javac.check(
            """
            @Strict class A extends Missing {
              @Unit(NO_SUCH_CONSTANT) double odd;
              @Si("m") double run() { return inherited() * odd; }
            }
            """);
    assertThat(Javac.diagnostics(result)).contains("Snippet.java:1 error javac");
    assertThat(
            Javac.diagnostics(result).stream().filter(found -> !found.endsWith("javac")).toList())
        .isEmpty();
  }

  @Test
  void anUnresolvedCallHidesNothingElse() {
    Compilation result =
        Javac.check(
            """
            @Strict class A {
              void metres(@Si("m") double value) {}
              void run(@Unit("ft") double ft) {
                metres(unknown(ft) * 2);
                metres(ft);
              }
            }
            """);
    assertThat(Javac.diagnostics(result))
        .containsExactly("Snippet.java:4 error javac", "Snippet.java:5 error unit.mismatch");
  }

  /** Swaps one word of a case for another, which mostly breaks its types and not its syntax. */
  @ParameterizedTest
  @ValueSource(strings = {"ControlFlow", "Generics", "Functions"})
  void mutantsGetJavacsOwnErrorsAndNoFault(String name) throws IOException {
    String text = Files.readString(CasesTest.CASES.resolve("java/" + name + ".java"));
    List<MatchResult> words = Pattern.compile("\\b[A-Za-z]+\\b").matcher(text).results().toList();
    Random random = new Random(name.hashCode());
    int broken = 0;
    for (int i = 0; i < MUTANTS; i++) {
      MatchResult victim = words.get(random.nextInt(words.size()));
      String word = words.get(random.nextInt(words.size())).group();
      JavaFileObject source =
          JavaFileObjects.forSourceString(
              name, text.substring(0, victim.start()) + word + text.substring(victim.end()));
      List<String> plain =
          Javac.diagnostics(Compiler.javac().withProcessors(new Idle()).compile(source));
      List<String> checked = Javac.diagnostics(Javac.checking().compile(source));
      assertWithMessage("%s for %s at %s", word, victim.group(), victim.start())
          .that(
              checked.stream()
                  .filter(found -> found.endsWith("javac") || found.endsWith("fault"))
                  .toList())
          .containsExactlyElementsIn(plain);
      broken += plain.isEmpty() ? 0 : 1;
    }
    assertThat(broken).isGreaterThan(0);
  }

  @Test
  void faultIsOneWarningAndTheRestIsChecked() {
    Compilation result =
        Compiler.javac()
            .withProcessors(new Saboteur())
            .compile(
                Javac.snippet(
                    """
                    class A {
                      void sabotaged() {}
                      @Si("m") double next(@Unit("ft") double ft) { return ft; }
                    }
                    """));
    assertThat(Javac.diagnostics(result))
        .containsExactly(
            "Snippet.java:2 warning checker.fault", "Snippet.java:3 error unit.mismatch");
    assertThat(result).hadWarningContaining("sabotaged() of A");
  }

  /** With any processor, javac orders and limits its errors a little differently. */
  private static class Idle extends AbstractProcessor {
    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      return false;
    }
  }

  /** Damages the first method's tree between javac's analysis and the checker's. */
  private static final class Saboteur extends Idle implements TaskListener {
    // Started from here, so that it hears of each class after the damage is done.
    private final CheckerProcessor checker = new CheckerProcessor();

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
      super.init(environment);
      JavacTask.instance(environment).addTaskListener(this);
      checker.init(environment);
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      checker.process(annotations, round);
      return false;
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ANALYZE) {
        Object method =
            Trees.instance(processingEnv)
                .getTree(event.getTypeElement().getEnclosedElements().get(1));
        try {
          Field parameters = method.getClass().getField("params");
          parameters.set(method, null);
        } catch (ReflectiveOperationException e) {
          throw new LinkageError("javac's trees have changed", e);
        }
      }
    }
  }
}
