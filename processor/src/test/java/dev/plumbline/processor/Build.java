package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** One run of javac with the processor and every lint on, and the classes that it made. */
public final class Build extends ClassLoader {
  private static final String IMPORTS =
      "import dev.plumbline.annotations.*; import static dev.plumbline.annotations.Epochs.*;"
          + " import static dev.plumbline.annotations.Frames.*; import java.util.*;"
          + " import static dev.plumbline.annotations.Kinds.*; ";
  private static final Pattern MARK = Pattern.compile("// error: (\\S+)(?: (.*))?$");

  public final Compilation compilation;

  private Build(Compilation compilation, ClassLoader parent) {
    super(parent);
    this.compilation = compilation;
  }

  /** A source file, with imports added on its first line so that line numbers stay as they are. */
  public static JavaFileObject source(String name, String text) {
    int dot = name.lastIndexOf('.');
    String header = dot < 0 ? "" : "package " + name.substring(0, dot) + "; ";
    return JavaFileObjects.forSourceString(name, header + IMPORTS + text);
  }

  public static Compiler javac(String... options) {
    List<String> all = new ArrayList<>(List.of(options));
    all.add("-Xlint:all,-processing");
    return Compiler.javac().withProcessors(new PlumblineProcessor()).withOptions(all);
  }

  /** Compiles sources that must get no error and no warning. */
  public static Build of(JavaFileObject... sources) {
    Compilation compilation = javac().compile(sources);
    assertThat(compilation).succeededWithoutWarnings();
    return new Build(compilation, Build.class.getClassLoader());
  }

  /** Compiles with other processors too, in the order given. */
  public static Build with(List<Processor> processors, JavaFileObject... sources) {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(processors)
            .withOptions("-Xlint:all,-processing")
            .compile(sources);
    assertThat(compilation).succeededWithoutWarnings();
    return new Build(compilation, Build.class.getClassLoader());
  }

  /** Compiles a library, whose own annotations nobody claims. */
  public static Build ofLibrary(JavaFileObject source) {
    Compilation compilation = javac().compile(source);
    assertThat(compilation).succeeded();
    return new Build(compilation, Build.class.getClassLoader());
  }

  /** Compiles {@code class T} with this body. */
  public static Build ofMembers(String members) {
    return of(source("T", "class T { " + members + "}"));
  }

  /** Compiles sources that see this build only as class files, which go into the folder. */
  public Build then(Path folder, JavaFileObject... sources) throws IOException {
    Compilation next = javac("-classpath", install(folder)).compile(sources);
    assertThat(next).succeededWithoutWarnings();
    return new Build(next, this);
  }

  /** Writes the class files, and returns a class path that has them. */
  public String install(Path folder) throws IOException {
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        Path path = folder.resolve(file.toUri().getPath().replace("/CLASS_OUTPUT/", ""));
        Files.createDirectories(path.getParent());
        Files.write(path, bytes(file));
      }
    }
    return folder + File.pathSeparator + System.getProperty("java.class.path");
  }

  /** Checks that just the lines that end {@code // error: KEY WORDS} get that error. */
  public static void assertErrors(String text) {
    Compilation compilation = javac().compile(source("T", text));
    List<String> expected = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = MARK.matcher(lines.get(i));
      if (mark.find()) {
        expected.add((i + 1) + " [" + mark.group(1) + "]");
        if (mark.group(2) != null) {
          assertThat(compilation).hadErrorContaining(mark.group(2));
        }
      }
    }
    assertThat(
            compilation.errors().stream()
                .map(e -> e.getLineNumber() + " " + e.getMessage(Locale.ROOT).split(" ", 2)[0])
                .toList())
        .containsExactlyElementsIn(expected);
    assertThat(expected).isNotEmpty();
  }

  /** Calls the one method of that name on a new instance, and throws what it throws. */
  public Object call(String type, String name, Object... arguments) {
    try {
      Class<?> loaded = loadClass(type);
      Method method =
          Arrays.stream(loaded.getDeclaredMethods())
              .filter(m -> m.getName().equals(name) && !m.isBridge())
              .findFirst()
              .orElseThrow();
      method.setAccessible(true);
      var constructor = loaded.getDeclaredConstructor();
      constructor.setAccessible(true);
      return method.invoke(constructor.newInstance(), arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error failure) {
        throw failure;
      }
      throw (RuntimeException) e.getCause();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type, e);
    }
  }

  /** What {@code T.run()} returns, as text. */
  public String run() {
    return String.valueOf(call("T", "run"));
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String path = name.replace('.', '/') + ".class";
    byte[] bytes =
        bytes(
            compilation
                .generatedFile(StandardLocation.CLASS_OUTPUT, path)
                .orElseThrow(() -> new ClassNotFoundException(name)));
    return defineClass(name, bytes, 0, bytes.length);
  }

  private static byte[] bytes(JavaFileObject file) {
    try (InputStream in = file.openInputStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
