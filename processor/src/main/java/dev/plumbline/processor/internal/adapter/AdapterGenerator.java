package dev.plumbline.processor.internal.adapter;

import com.palantir.javapoet.MethodSpec;
import dev.plumbline.processor.internal.adapter.AbstractMethods.Declaration;
import dev.plumbline.processor.internal.errors.ErrorReporter;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.rounds.Generator;
import dev.plumbline.processor.internal.types.Sources;
import dev.plumbline.processor.internal.types.TagReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Takes each {@code @Adapter} through reading, planning and writing, and reports what fails. */
public final class AdapterGenerator implements Generator {
  private final ProcessingEnvironment environment;
  private final Sources sources;
  private final TagReader reader;
  private final ErrorReporter errors;
  private final Set<String> refused = new HashSet<>();

  public AdapterGenerator(ProcessingEnvironment environment, Sources sources) {
    this.environment = environment;
    this.sources = sources;
    this.reader = new TagReader(environment, sources);
    this.errors = new ErrorReporter(environment.getMessager());
  }

  @Override
  public boolean generate(TypeElement type, boolean lastRound) throws IOException {
    ImplFile file = new ImplFile(environment, sources, type);
    AbstractMethods methods = new AbstractMethods(environment, reader, type);
    MethodReader methodReader = new MethodReader(reader, file.packageName());
    List<Declaration> signatures = new ArrayList<>();
    List<MethodPlan> plans = new ArrayList<>();
    List<Map.Entry<Element, Refusal>> refusals = new ArrayList<>();
    for (List<Declaration> declarations : methods.find()) {
      signatures.add(declarations.get(0));
      ExecutableElement method = declarations.get(0).element();
      try {
        plans.add(MethodPlanner.plan(methodReader.read(declarations, methods.typeOf(method))));
      } catch (Refusal refusal) {
        refusals.add(Map.entry(placeOf(method, type), refusal));
      }
    }
    if (refusals.isEmpty()) {
      AdapterWriter.write(file, plans);
      return true;
    }
    // javac would take an error in an earlier round as the cue to report the class as missing.
    if (lastRound) {
      refusals.forEach(refusal -> errors.report(refusal.getValue(), refusal.getKey()));
    } else if (refused.add(type.getQualifiedName().toString())) {
      Optional<List<MethodSpec>> standIn =
          StandIn.methods(type, file.packageName(), signatures, reader, environment.getTypeUtils());
      if (standIn.isPresent()) {
        file.write(List.of(), standIn.get());
      }
    }
    return lastRound;
  }

  /** The method, unless it has no source or takes its types from the adapter that inherits it. */
  private Element placeOf(ExecutableElement method, TypeElement adapter) {
    TypeElement owner = TagReader.owner(method);
    return sources.contains(owner) && owner.getTypeParameters().isEmpty() ? method : adapter;
  }
}
