package dev.plumbline.processor;

import com.google.auto.service.AutoService;
import dev.plumbline.processor.internal.adapter.AdapterGenerator;
import dev.plumbline.processor.internal.codec.CodecGenerator;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.rounds.Backlog;
import dev.plumbline.processor.internal.types.Sources;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Generates a class for each {@code @Adapter} and each {@code @Message}. */
@AutoService(Processor.class)
public final class PlumblineProcessor extends AbstractProcessor {
  private final Sources sources = new Sources();

  /** By annotation. Each is made on first need, so that a build loads only what it uses. */
  private final Map<String, Backlog> backlogs = new LinkedHashMap<>();

  /** For the compiler, which finds this class as a service. */
  public PlumblineProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("dev.plumbline.annotations.*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // See ProcessorOrder.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    sources.add(round.getRootElements());
    for (TypeElement annotation : annotations) {
      String name = annotation.getSimpleName().toString();
      Backlog backlog = backlogs.containsKey(name) ? backlogs.get(name) : newBacklog(name);
      if (backlog != null) {
        backlogs.put(name, backlog);
        backlog.add(round.getElementsAnnotatedWith(annotation));
      }
    }
    for (Backlog backlog : backlogs.values()) {
      backlog.work(round.processingOver());
    }
    return !annotations.isEmpty() && !ProcessorOrder.checkerComesLater(getClass().getClassLoader());
  }

  private @Nullable Backlog newBacklog(String annotation) {
    return switch (annotation) {
      case "Adapter" ->
          new Backlog(
              processingEnv,
              new AdapterGenerator(processingEnv, sources),
              Key.ADAPTER_TYPE,
              Key.ADAPTER_FAULT);
      case "Message" ->
          new Backlog(
              processingEnv,
              new CodecGenerator(processingEnv, sources),
              Key.MESSAGE_TYPE,
              Key.MESSAGE_FAULT);
      default -> null;
    };
  }
}
