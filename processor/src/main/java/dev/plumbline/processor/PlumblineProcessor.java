package dev.plumbline.processor;

import com.google.auto.service.AutoService;
import dev.plumbline.processor.internal.adapter.AdapterGenerator;
import dev.plumbline.processor.internal.types.Sources;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Generates a class for each {@link dev.plumbline.annotations.Adapter}. */
@AutoService(Processor.class)
public final class PlumblineProcessor extends AbstractProcessor {
  private static final String ADAPTER = "dev.plumbline.annotations.Adapter";

  private final Sources sources = new Sources();

  /** Made on first need, so that a build with no adapter loads none of its classes. */
  private @Nullable AdapterGenerator adapters;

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
      if (annotation.getQualifiedName().contentEquals(ADAPTER)) {
        if (adapters == null) {
          adapters = new AdapterGenerator(processingEnv, sources);
        }
        adapters.add(round.getElementsAnnotatedWith(annotation));
      }
    }
    if (adapters != null) {
      adapters.generate(round.processingOver());
    }
    return !annotations.isEmpty() && !ProcessorOrder.checkerComesLater(getClass().getClassLoader());
  }
}
