package dev.plumbline.processor.internal.message.c;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.plumbline.annotations.Message;
import dev.plumbline.processor.PlumblineProcessor;
import dev.plumbline.processor.internal.message.layout.MessageDeclaration;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.MessagePlanner;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.types.ClassId;
import dev.plumbline.processor.internal.types.Sources;
import dev.plumbline.processor.internal.types.TagReader;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.wire.Codec;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** One run of javac that writes a pack, with the layouts and the codecs of its messages. */
public final class Delivery extends ClassLoader {
  private static final String IMPORTS =
      """
      import dev.plumbline.annotations.*; import java.util.*;
      import static dev.plumbline.annotations.WireType.*;
      import static dev.plumbline.annotations.Epochs.UNIX;
      """;

  public final List<MessageLayout> layouts = new ArrayList<>();
  private final Path folder;
  private final Compilation compilation;

  public Delivery(Path folder, List<JavaFileObject> sources) {
    super(Delivery.class.getClassLoader());
    this.folder = folder;
    this.compilation =
        Compiler.javac()
            .withProcessors(new Planner(), new PlumblineProcessor())
            .withOptions("-Aplumbline.pack=" + folder)
            .compile(sources);
    assertThat(compilation).succeeded();
    layouts.sort(Comparator.comparing(layout -> layout.body().type().name()));
  }

  public static JavaFileObject source(String packageName, String members) {
    return JavaFileObjects.forSourceString(
        packageName + ".T", "package " + packageName + ";" + IMPORTS + "class T {" + members + "}");
  }

  /** The messages of every feature, from this package's resources. */
  public static JavaFileObject kitchenSink() {
    return source("sink", resource("messages.txt"));
  }

  /**
   * The sources of plumbline-interop, which cannot be a dependency, since it is built with this.
   */
  public static List<JavaFileObject> interop() throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("../runtime/interop/src/main/java"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        if (!file.endsWith("module-info.java")) {
          sources.add(JavaFileObjects.forResource(file.toUri().toURL()));
        }
      }
    }
    return sources;
  }

  static String resource(String name) {
    try (InputStream in = Delivery.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The messages that have headers, by the header's file. */
  Map<String, MessageLayout> headers() throws IOException {
    Map<String, MessageLayout> headers = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".h")).toList()) {
        String text = Files.readString(file);
        for (MessageLayout layout : layouts) {
          if (text.contains("#define " + CFiles.names(layout).prefix() + "_INCLUDED\n")) {
            headers.put(file.getFileName().toString(), layout);
          }
        }
      }
    }
    return headers;
  }

  /** An instance of a compiled record, from the values of its components by name. */
  public Object record(Shape.Struct struct, Map<String, Object> values)
      throws ReflectiveOperationException {
    Class<?> type = type(struct.type().requireClass());
    var constructor =
        type.getDeclaredConstructor(
            Stream.of(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new));
    constructor.setAccessible(true);
    return constructor.newInstance(struct.components().stream().map(values::get).toArray());
  }

  /** Some items in the list or the array that a record declares. */
  public Object sequence(Shape.Sequence sequence, List<Object> items) {
    if (!sequence.isArray()) {
      return items;
    }
    TaggedType part = sequence.element().type();
    Class<?> type =
        part.classId() != null
            ? type(part.classId())
            : Stream.of(
                    byte.class,
                    short.class,
                    int.class,
                    long.class,
                    float.class,
                    double.class,
                    boolean.class)
                .filter(each -> each.getName().equals(part.name()))
                .findAny()
                .orElseThrow();
    Object array = Array.newInstance(type, items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, items.get(i));
    }
    return array;
  }

  public Class<?> type(ClassId id) {
    return load(id.packageName() + "." + String.join("$", id.simpleNames()));
  }

  @SuppressWarnings("unchecked")
  public Codec<Object> codec(MessageLayout layout) throws ReflectiveOperationException {
    ClassId id = layout.body().type().requireClass();
    var instance =
        load(id.packageName() + "." + String.join("_", id.simpleNames()) + "Codec")
            .getField("INSTANCE");
    instance.setAccessible(true);
    return (Codec<Object>) instance.get(null);
  }

  Class<?> load(String name) {
    try {
      return loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String path = "/" + StandardLocation.CLASS_OUTPUT + "/" + name.replace('.', '/') + ".class";
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.toUri().getPath().equals(path)) {
        try (InputStream in = file.openInputStream()) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    }
    throw new ClassNotFoundException(name);
  }

  @SupportedAnnotationTypes("*")
  private final class Planner extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      Sources sources = new Sources();
      sources.add(round.getRootElements());
      TagReader reader = new TagReader(processingEnv, sources);
      for (TypeElement type :
          ElementFilter.typesIn(round.getElementsAnnotatedWith(Message.class))) {
        layouts.add(new MessagePlanner(reader, sources, type, MessageDeclaration.of(type)).plan());
      }
      return false;
    }
  }
}
