package dev.plumbline.processor;

import com.google.auto.service.AutoService;
import dev.plumbline.processor.internal.adapter.AdapterGenerator;
import dev.plumbline.processor.internal.document.PackGenerator;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.message.java.CodecGenerator;
import dev.plumbline.processor.internal.rounds.PendingTypes;
import dev.plumbline.processor.internal.types.Sources;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Runs three pipelines, each in a package of its own under {@code internal}.
 *
 * <ul>
 *   <li>{@code adapter} reads an {@code @Adapter}, plans its conversions, and writes its class.
 *   <li>{@code message} lays out a {@code @Message} on the wire, and writes its codec in Java and
 *       C.
 *   <li>{@code document} describes each {@code @Message} and {@code @StandardInterface} in HTML and
 *       JSON, if {@code -Aplumbline.pack} names a folder for them.
 * </ul>
 *
 * <p>They share {@code types}, {@code convert}, {@code text}, {@code errors} and {@code rounds}.
 */
@AutoService(Processor.class)
public final class PlumblineProcessor extends AbstractProcessor {
  private static final String ANNOTATIONS = "dev.plumbline.annotations.";
  private static final String PACK_OPTION = "plumbline.pack";
  private static final Set<String> PACKED = Set.of("Message", "StandardInterface");

  private final Sources sources = new Sources();

  /** By annotation. Each is made on first need, so that a build loads only what it uses. */
  private final Map<String, PendingTypes> pending = new LinkedHashMap<>();

  private @Nullable PackGenerator packGenerator;
  private @Nullable PendingTypes pack;
  private @Nullable Refusal packRefusal;
  private boolean rebuildsInFull;

  /** For the compiler, which finds this class as a service. */
  public PlumblineProcessor() {}

  /** Gradle's builds need a look at every source, and javac does not count tags as annotations. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(isIncremental() ? "*" : ANNOTATIONS + "*");
  }

  private boolean isIncremental() {
    return isInitialized()
        && processingEnv.getClass().getName().startsWith("org.gradle.")
        && !processingEnv.getOptions().containsKey(PACK_OPTION);
  }

  /** Gradle asks here whether it may compile incrementally. It cannot track the pack's files. */
  @Override
  public Set<String> getSupportedOptions() {
    return isInitialized() && processingEnv.getOptions().containsKey(PACK_OPTION)
        ? Set.of(PACK_OPTION)
        : Set.of(PACK_OPTION, "org.gradle.annotation.processing.isolating");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> present, RoundEnvironment round) {
    Set<Element> roots = SourceRoots.of(round, processingEnv);
    sources.add(roots);
    if (isIncremental() && !rebuildsInFull) {
      rebuildsInFull = FullRebuild.requestIfNeeded(roots, processingEnv);
    }
    Set<TypeElement> annotations = new LinkedHashSet<>(present);
    annotations.removeIf(each -> !each.getQualifiedName().toString().startsWith(ANNOTATIONS));
    for (TypeElement annotation : annotations) {
      String name = annotation.getSimpleName().toString();
      PendingTypes types = pending.containsKey(name) ? pending.get(name) : newPendingTypes(name);
      if (types != null) {
        pending.put(name, types);
        types.add(round.getElementsAnnotatedWith(annotation));
      }
    }
    for (PendingTypes types : pending.values()) {
      types.work(round.processingOver());
    }
    if (processingEnv.getOptions().containsKey(PACK_OPTION)) {
      pack(annotations, round);
    }
    // A claim could keep javac from starting a later processor, such as another checker.
    return false;
  }

  private void pack(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (pack == null && packRefusal == null) {
      try {
        String folder = processingEnv.getOptions().get(PACK_OPTION);
        packGenerator = new PackGenerator(processingEnv, sources, folder);
        pack = new PendingTypes(processingEnv, packGenerator, Key.PACK_TYPE, Key.PACK_FAULT);
      } catch (Refusal refusal) {
        packRefusal = refusal;
      }
    }
    if (pack != null) {
      Set<Element> subjects = new LinkedHashSet<>();
      for (TypeElement annotation : annotations) {
        if (PACKED.contains(annotation.getSimpleName().toString())) {
          subjects.addAll(round.getElementsAnnotatedWith(annotation));
        }
      }
      pack.add(subjects);
      pack.work(round.processingOver());
    }
    if (packGenerator != null && round.processingOver()) {
      try {
        packGenerator.writeIndex();
      } catch (Refusal refusal) {
        packRefusal = refusal;
      }
    }
    if (packRefusal != null && round.processingOver()) {
      // After an earlier error, javac would report every generated class as missing.
      processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, packRefusal.getMessage());
    }
  }

  private @Nullable PendingTypes newPendingTypes(String annotation) {
    return switch (annotation) {
      case "Adapter" ->
          new PendingTypes(
              processingEnv,
              new AdapterGenerator(processingEnv, sources),
              Key.ADAPTER_TYPE,
              Key.ADAPTER_FAULT);
      case "Message" ->
          new PendingTypes(
              processingEnv,
              new CodecGenerator(processingEnv, sources),
              Key.MESSAGE_TYPE,
              Key.MESSAGE_FAULT);
      default -> null;
    };
  }
}
