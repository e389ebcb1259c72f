package dev.plumbline.processor.internal.adapter;

import dev.plumbline.processor.internal.adapter.AbstractMethods.Declaration;
import dev.plumbline.processor.internal.errors.ErrorReporter;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.ClassId;
import dev.plumbline.processor.internal.types.Sources;
import dev.plumbline.processor.internal.types.TagReader;
import dev.plumbline.processor.internal.types.UnresolvedException;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Takes each {@code @Adapter} through reading, planning and writing, and reports what fails. */
public final class AdapterGenerator {
  private final ProcessingEnvironment environment;
  private final Elements elements;
  private final Sources sources;
  private final TagReader reader;
  private final ErrorReporter errors;
  private final List<Pending> pending = new ArrayList<>();

  /** An adapter by name, since an element goes stale when its round ends. */
  private record Pending(@Nullable String module, String name) {}

  public AdapterGenerator(ProcessingEnvironment environment, Sources sources) {
    this.environment = environment;
    this.elements = environment.getElementUtils();
    this.sources = sources;
    this.reader = new TagReader(environment, sources);
    this.errors = new ErrorReporter(environment.getMessager());
  }

  public void add(Set<? extends Element> annotated) {
    for (TypeElement type : ElementFilter.typesIn(annotated)) {
      ModuleElement module = elements.getModuleOf(type);
      String moduleName = module == null ? null : module.getQualifiedName().toString();
      pending.add(new Pending(moduleName, type.getQualifiedName().toString()));
    }
  }

  /** Generates every adapter whose types all resolve. The others wait for a later round. */
  public void generate(boolean lastRound) {
    pending.removeIf(
        waiting -> {
          ModuleElement module =
              waiting.module() == null ? null : elements.getModuleElement(waiting.module());
          TypeElement type =
              module == null
                  ? elements.getTypeElement(waiting.name())
                  : elements.getTypeElement(module, waiting.name());
          return type == null || attempt(type, lastRound);
        });
  }

  private boolean attempt(TypeElement type, boolean lastRound) {
    try {
      implement(type);
    } catch (UnresolvedException missing) {
      if (lastRound && !missing.isInSource()) {
        errors.report(
            new Refusal(
                Key.ADAPTER_TYPE,
                "%s needs %s, which cannot be found"
                    .formatted(type.getSimpleName(), missing.getMessage()),
                "add the library that has it to the class path"),
            type);
      }
      return false;
    } catch (Refusal refusal) {
      errors.report(refusal, type);
    } catch (IOException | RuntimeException | LinkageError | AssertionError fault) {
      errors.reportFault(Key.ADAPTER_FAULT, fault, type);
    }
    return true;
  }

  private void implement(TypeElement type) throws IOException {
    ClassId id = ClassId.of(type);
    requireImplementable(type, id);
    AbstractMethods methods = new AbstractMethods(environment, reader, type);
    MethodReader methodReader = new MethodReader(reader, id.packageName());
    List<MethodPlan> plans = new ArrayList<>();
    // Held back, because an unresolved type further down means that all this is done again.
    List<Map.Entry<Element, Refusal>> refusals = new ArrayList<>();
    for (List<Declaration> declarations : methods.find()) {
      ExecutableElement method = declarations.get(0).element();
      try {
        plans.add(MethodPlanner.plan(methodReader.read(declarations, methods.typeOf(method))));
      } catch (Refusal refusal) {
        refusals.add(Map.entry(placeOf(method, type), refusal));
      }
    }
    refusals.forEach(refusal -> errors.report(refusal.getValue(), refusal.getKey()));
    if (refusals.isEmpty()) {
      write(type, id, plans);
    }
  }

  /** The method, unless it has no source or takes its types from the adapter that inherits it. */
  private Element placeOf(ExecutableElement method, TypeElement adapter) {
    TypeElement owner = TagReader.owner(method);
    return sources.contains(owner) && owner.getTypeParameters().isEmpty() ? method : adapter;
  }

  private static void requireImplementable(TypeElement type, ClassId id) {
    if (type.getKind() != ElementKind.INTERFACE) {
      throw badDeclaration(id, "is not an interface", "put @Adapter on an interface");
    }
    if (!type.getTypeParameters().isEmpty()) {
      throw badDeclaration(
          id, "has type parameters", "put @Adapter on an interface that extends it with arguments");
    }
    if (id.isPrivate()) {
      throw badDeclaration(
          id, "is private, or inside a private class", "make it at least package-private");
    }
    if (type.getModifiers().contains(Modifier.SEALED)) {
      throw badDeclaration(id, "is sealed", "remove 'sealed', so that it can be implemented");
    }
  }

  private void write(TypeElement type, ClassId id, List<MethodPlan> plans) throws IOException {
    String name = String.join("_", id.simpleNames()) + "Impl";
    String qualified = id.packageName().isEmpty() ? name : id.packageName() + "." + name;
    Refusal clash =
        badDeclaration(
            id,
            "generates " + qualified + ", which exists already",
            "rename one of the two, or delete that file if an earlier build generated it");
    if (sources.declares(qualified)) {
      throw clash;
    }
    Set<String> hiding =
        elements.getAllMembers(type).stream()
            .filter(member -> member.getKind() != ElementKind.METHOD)
            .map(member -> member.getSimpleName().toString())
            .collect(Collectors.toSet());
    String text = AdapterWriter.write(id, name, hiding, plans);
    try (Writer out = environment.getFiler().createSourceFile(qualified, type).openWriter()) {
      out.write(text);
    } catch (FilerException taken) {
      throw clash;
    }
  }

  private static Refusal badDeclaration(ClassId id, String problem, String remedy) {
    return new Refusal(
        Key.ADAPTER_DECLARATION, "the adapter " + id.simpleName() + " " + problem, remedy);
  }
}
