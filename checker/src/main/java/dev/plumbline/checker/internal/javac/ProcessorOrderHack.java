package dev.plumbline.checker.internal.javac;

import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The compiler's processors in an order in which ours neither starve nor are starved.
 *
 * <p>javac starts no further processor once every annotation is claimed, and does not count type
 * annotations, so Lombok's claim on a lone {@code @Getter} would leave a build unchecked. Our
 * processors claim nothing and go first; the others keep their order. {@code -Xlint:processing}
 * warns of annotations that nobody claims, so ours are claimed last.
 */
final class ProcessorOrderHack implements Iterator<Processor> {
  // By name: Gradle loads processors with a class loader of its own.
  private static final String CHECKER = "dev.plumbline.checker.CheckerProcessor";
  private static final Set<String> OURS =
      Set.of(CHECKER, "dev.plumbline.processor.PlumblineProcessor");

  private final Iterator<?> found;
  private final JavacProcessingEnvironment javac;
  private final List<Processor> loaded = new ArrayList<>();
  private @Nullable Throwable failure;
  private @Nullable Iterator<Processor> ordered;

  private ProcessorOrderHack(Iterator<?> found, JavacProcessingEnvironment javac) {
    this.found = found;
    this.javac = javac;
  }

  /** Call it before the first round, with javac's packages open. Null if javac has changed. */
  static @Nullable ProcessorOrderHack impose(JavacTask task) {
    Context context = contextOf(task);
    if (context == null) {
      return null;
    }
    try {
      JavacProcessingEnvironment javac = JavacProcessingEnvironment.instance(context);
      Object discovered = field(JavacProcessingEnvironment.class, "discoveredProcs").get(javac);
      Field source = field(discovered.getClass(), "processorIterator");
      ProcessorOrderHack order =
          new ProcessorOrderHack((Iterator<?>) source.get(discovered), javac);
      source.set(discovered, order);
      return order;
    } catch (ReflectiveOperationException | RuntimeException changed) {
      return null;
    }
  }

  static @Nullable Context contextOf(JavacTask task) {
    return task instanceof BasicJavacTask basic ? basic.getContext() : null;
  }

  /** The checker, if there is no processor but ours, and no tool has wrapped them. */
  @Nullable Processor checkerIfAlone() {
    Processor checker = null;
    try {
      while (found.hasNext()) {
        Processor processor = (Processor) found.next();
        loaded.add(processor);
        String name = processor.getClass().getName();
        if (!OURS.contains(name)) {
          return null;
        }
        checker = name.equals(CHECKER) ? processor : checker;
      }
    } catch (RuntimeException | Error e) {
      failure = e;
      return null;
    }
    return checker;
  }

  private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  @Override
  public boolean hasNext() {
    return ordered().hasNext();
  }

  @Override
  public Processor next() {
    return ordered().next();
  }

  /** A processor that cannot be loaded fails when javac asks, so that it reports it as usual. */
  private Iterator<Processor> ordered() {
    if (ordered == null) {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      while (found.hasNext()) {
        loaded.add((Processor) found.next());
      }
      List<Processor> all = new ArrayList<>();
      int ours = 0;
      for (Processor processor : loaded) {
        all.add(isOurs(processor) ? ours++ : all.size(), processor);
      }
      if (ours > 0) {
        all.add(new Claimer());
      } else if (Options.instance(javac.getContext()).isSet("-processor")) {
        javac
            .getMessager()
            .printMessage(
                Diagnostic.Kind.WARNING,
                "[checker.access] this build names its processors and leaves out Plumbline's, so"
                    + " nothing is checked\nadd "
                    + CHECKER);
      }
      ordered = all.iterator();
    }
    return ordered;
  }

  private static boolean isOurs(Processor processor) {
    for (Processor layer : UnwrapHack.layers(processor, Processor.class)) {
      if (OURS.contains(layer.getClass().getName())) {
        return true;
      }
    }
    return false;
  }

  private static final class Claimer extends AbstractProcessor {
    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("dev.plumbline.annotations.*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // No processor comes after this one.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      return true;
    }
  }
}
