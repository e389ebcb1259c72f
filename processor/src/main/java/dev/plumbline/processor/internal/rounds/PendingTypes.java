package dev.plumbline.processor.internal.rounds;

import dev.plumbline.processor.internal.errors.ErrorReporter;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.ClassId;
import dev.plumbline.processor.internal.types.UnresolvedException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** The types that a generator has yet to finish. Whatever it throws becomes a compile error. */
public final class PendingTypes {
  private final Elements elements;
  private final ErrorReporter errors;
  private final Generator generator;
  private final Key missingKey;
  private final Key faultKey;
  private final List<Pending> pending = new ArrayList<>();

  /** A type by name, since an element goes stale when its round ends. */
  private record Pending(@Nullable String module, ClassId id) {}

  /** The keys are those for a class that cannot be found, and for the generator's own failure. */
  public PendingTypes(
      ProcessingEnvironment environment, Generator generator, Key missingKey, Key faultKey) {
    this.elements = environment.getElementUtils();
    this.errors = new ErrorReporter(environment.getMessager());
    this.generator = generator;
    this.missingKey = missingKey;
    this.faultKey = faultKey;
  }

  public void add(Set<? extends Element> annotated) {
    for (TypeElement type : ElementFilter.typesIn(annotated)) {
      ModuleElement module = elements.getModuleOf(type);
      String moduleName = module == null ? null : module.getQualifiedName().toString();
      pending.add(new Pending(moduleName, ClassId.of(type)));
    }
  }

  /** Generates for every type whose own types all resolve. The others wait for a later round. */
  public void work(boolean lastRound) {
    pending.removeIf(
        waiting -> {
          ModuleElement module =
              waiting.module() == null ? null : elements.getModuleElement(waiting.module());
          TypeElement type = waiting.id().find(elements, module);
          return type == null || attempt(type, lastRound);
        });
  }

  private boolean attempt(TypeElement type, boolean lastRound) {
    try {
      return generator.generate(type, lastRound);
    } catch (UnresolvedException missing) {
      if (lastRound && !missing.isInSource()) {
        errors.report(
            new Refusal(
                missingKey,
                "%s needs %s, which cannot be found"
                    .formatted(type.getSimpleName(), missing.getMessage()),
                "add the library that has it to the class path"),
            type);
      }
      return false;
    } catch (Refusal refusal) {
      errors.report(refusal, type);
    } catch (IOException | RuntimeException | LinkageError | AssertionError fault) {
      errors.reportFault(faultKey, fault, type);
    }
    return true;
  }
}
