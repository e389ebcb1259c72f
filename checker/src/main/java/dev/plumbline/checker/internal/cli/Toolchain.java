package dev.plumbline.checker.internal.cli;

import com.sun.source.util.JavacTask;
import dev.plumbline.annotations.Unit;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Sets up javac to go on past any error, with Plumbline's generator and no other processor. */
final class Toolchain implements Closeable {
  // The checker's module has these two only at run time.
  private static final String GENERATOR = "dev.plumbline.processor.PlumblineProcessor";
  private static final String RUNTIME = "dev.plumbline.wire.Codec";

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager standard =
      compiler.getStandardFileManager(ignored -> {}, Locale.ROOT, StandardCharsets.UTF_8);
  private final List<String> options;

  Toolchain(List<Path> classpath, List<String> options) throws IOException {
    this.options = options;
    Set<Path> path = new LinkedHashSet<>(classpath);
    path.add(home(Unit.class));
    path.add(home(load(RUNTIME)));
    standard.setLocationFromPaths(StandardLocation.CLASS_PATH, path);
  }

  JavacTask parser(List<Source> sources, DiagnosticListener<JavaFileObject> listener) {
    List<String> flags = new ArrayList<>(List.of("-proc:none"));
    int release = options.indexOf("--release");
    if (release >= 0) {
      // This is all of --release that parsing needs, and it opens no archive.
      flags.addAll(List.of("-source", options.get(release + 1)));
    }
    return task(flags, sources, Map.of(), listener);
  }

  /** A task that attributes the inputs, with the adapters and codecs that they declare. */
  JavacTask analyser(
      Collection<Source> inputs,
      Map<String, ParsedFile> visible,
      DiagnosticListener<JavaFileObject> listener) {
    List<String> flags = new ArrayList<>(options);
    String unlimited = Integer.toString(Integer.MAX_VALUE);
    flags.addAll(List.of("-Xmaxerrs", unlimited, "-Xmaxwarns", unlimited));
    flags.addAll(List.of("--should-stop=ifError=FLOW", "-Xprefer:source", "-implicit:none"));
    JavacTask task = task(flags, inputs, visible, listener);
    task.setProcessors(List.of(generator()));
    return task;
  }

  private JavacTask task(
      List<String> flags,
      Collection<Source> inputs,
      Map<String, ParsedFile> visible,
      DiagnosticListener<JavaFileObject> listener) {
    TreeFileManager files = new TreeFileManager(standard, visible);
    return (JavacTask) compiler.getTask(Writer.nullWriter(), files, listener, flags, null, inputs);
  }

  private static Processor generator() {
    try {
      return load(GENERATOR).asSubclass(Processor.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot start " + GENERATOR, e);
    }
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError("the command line needs plumbline-all.jar, which has " + name, e);
    }
  }

  private static Path home(Class<?> type) throws IOException {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException("cannot locate Plumbline's own jar", e);
    }
  }

  @Override
  public void close() throws IOException {
    standard.close();
  }
}
