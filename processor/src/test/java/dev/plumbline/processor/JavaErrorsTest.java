package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.plumbline.processor.Build.source;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaErrorsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ Missing a(int x); }",
        "{ int a(List<Missing> x); }",
        "{ int a(Missing[] x); }",
        "extends Missing { int a(int x); }",
        "extends T { int a(int x); }",
        "extends String { int a(int x); }",
        "{ record R(Missing m) {} R a(R x); }",
        "{ record R(int m, int m) {} R a(R x); }",
        "{ @Si(MISSING) int a(@Si(\"m\") int x); }",
        "{ @Si(3) int a(@Si(\"m\") int x); }",
        "{ @Si int a(@Si(\"m\") int x); }",
        "{ @Rename(from = \"a\") int a(int x); }",
        "{ @Rename(from = A, to = B) @Rename(from = C, to = D) int a(int x); }",
        "{ int a(int x); int a(int y); }",
        "{ int a(int x) }",
      })
  void javacsErrorsStandAlone(String rest) {
    Compilation compilation = Build.javac().compile(source("T", "@Adapter interface T " + rest));

    assertThat(compilation).failed();
    for (var error : compilation.errors()) {
      assertThat(error.toString()).doesNotContain("[adapter.");
      assertThat(error.toString()).doesNotContain("TImpl");
    }
  }

  @Test
  void aMisspeltTagGetsJavacsError() {
    Compilation compilation =
        Build.javac()
            .compile(source("T", "@Adapter interface T { @Sii(\"m\") int a(@Si(\"m\") int x); }"));

    assertThat(compilation).hadErrorContaining("class Sii");
  }

  @Test
  void waitsForTypesThatAnotherProcessorGenerates() {
    Compilation compilation =
        Build.javac()
            .withProcessors(new LateRecord(), new PlumblineProcessor())
            .compile(source("T", "@Adapter interface T { record R(long x) {} R a(Late x); }"));

    assertThat(compilation).succeededWithoutWarnings();
    assertThat(compilation).generatedSourceFile("TImpl");
  }

  @SupportedAnnotationTypes("*")
  private static final class LateRecord extends AbstractProcessor {
    private boolean written;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!written) {
        written = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("Late").openWriter()) {
          out.write("record Late(int x) {}");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
