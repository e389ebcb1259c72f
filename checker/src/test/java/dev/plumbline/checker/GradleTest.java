package dev.plumbline.checker;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.BiConsumer;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The processors inside wrappers shaped like those of Gradle's incremental compilation. */
class GradleTest {
  private static final String ISOLATING = "org.gradle.annotation.processing.isolating";

  /** The originating elements of each generated file, of which isolation allows exactly one. */
  private final List<String> origins = new ArrayList<>();

  @Test
  void tagsAreReadFromClassFilesAndMistakesRefused(@TempDir Path classes) throws IOException {
    String vendor = Javac.IMPORTS + "record Echo(@Unit(\"ft\") double range) {}";
    Javac.save(Javac.checking().compile(JavaFileObjects.forSourceString("Echo", vendor)), classes);
    String adapter =
        "record Gap(@Si(\"m\") double range) {} @Adapter interface Sonar { Gap of(Echo echo); }\n";
    String mistake = "class A { Gap f(Echo echo) { return new Gap(echo.range()); } }";

    Compilation fixed = wrapped(classes).compile(Javac.snippet(adapter));
    assertThat(fixed).generatedSourceFile("SonarImpl").contentsAsUtf8String().contains("0.3048");
    assertThat(origins).containsExactly("[Sonar]");
    assertThat(Javac.diagnostics(wrapped(classes).compile(Javac.snippet(adapter + mistake))))
        .containsExactly("Snippet.java:2 error unit.mismatch");
  }

  @Test
  void anOriginHandedOverAsAClassFileKeepsItsTags(@TempDir Path classes) throws IOException {
    String evidence = "@Adapter interface Feet { @Si(\"m\") double of(@Unit(\"ft\") double ft); }";
    Javac.save(
        Compiler.javac().withOptions("-proc:none").compile(Javac.snippet(evidence)), classes);
    String classPath = System.getProperty("java.class.path") + File.pathSeparator + classes;
    List<String> options = List.of("-cp", classPath, "-d", classes.toString());
    JavaCompiler.CompilationTask task =
        ToolProvider.getSystemJavaCompiler()
            .getTask(null, null, null, options, List.of("Feet"), null);
    task.setProcessors(List.of(wrap(new CheckerProcessor()), wrap(generator())));

    assertThat(task.call()).isTrue();
    assertThat(Files.readString(classes.resolve("FeetImpl.java"))).contains("0.3048");
  }

  @Test
  void theGeneratorIsIsolatingUnlessItWritesAPack(@TempDir Path pack) {
    Processor plain = generator();
    Processor packing = generator();
    assertThat(Javac.checking().withProcessors(plain).compile(Javac.snippet(""))).succeeded();
    Compiler withPack = Javac.checking().withOptions("-Aplumbline.pack=" + pack);
    assertThat(withPack.withProcessors(packing).compile(Javac.snippet(""))).succeeded();
    assertThat(plain.getSupportedOptions()).contains(ISOLATING);
    assertThat(packing.getSupportedOptions()).doesNotContain(ISOLATING);
  }

  static Processor generator() {
    return ServiceLoader.load(Processor.class).stream()
        .filter(provider -> provider.type().getSimpleName().equals("PlumblineProcessor"))
        .findFirst()
        .orElseThrow()
        .get();
  }

  private Compiler wrapped(Path classes) {
    return Javac.checking(classes).withProcessors(wrap(new CheckerProcessor()), wrap(generator()));
  }

  private Processor wrap(Processor processor) {
    return intercept(
        Processor.class,
        processor,
        (method, arguments) -> {
          if (method.getName().equals("init")) {
            ProcessingEnvironment javac = (ProcessingEnvironment) arguments[0];
            arguments[0] = new Wrapper(javac, recording(javac.getFiler()));
          }
        });
  }

  private Filer recording(Filer filer) {
    return intercept(
        Filer.class,
        filer,
        (method, arguments) -> {
          if (arguments[arguments.length - 1] instanceof Element[] originating) {
            origins.add(List.of(originating).toString());
          }
        });
  }

  private static <T> T intercept(Class<T> type, T delegate, BiConsumer<Method, Object[]> before) {
    return type.cast(
        Proxy.newProxyInstance(
            GradleTest.class.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              before.accept(method, arguments);
              try {
                return method.invoke(delegate, arguments);
              } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
              }
            }));
  }

  private record Wrapper(ProcessingEnvironment delegate, Filer getFiler)
      implements ProcessingEnvironment {
    @Override
    public Map<String, String> getOptions() {
      return delegate.getOptions();
    }

    @Override
    public Messager getMessager() {
      return delegate.getMessager();
    }

    @Override
    public Elements getElementUtils() {
      return delegate.getElementUtils();
    }

    @Override
    public Types getTypeUtils() {
      return delegate.getTypeUtils();
    }

    @Override
    public SourceVersion getSourceVersion() {
      return delegate.getSourceVersion();
    }

    @Override
    public Locale getLocale() {
      return delegate.getLocale();
    }
  }
}
