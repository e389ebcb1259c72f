package dev.plumbline.processor.internal.adapter;

import dev.plumbline.processor.internal.adapter.plan.AdapterPlan;
import dev.plumbline.processor.internal.adapter.write.ImplFile;
import dev.plumbline.processor.internal.errors.ErrorReporter;
import dev.plumbline.processor.internal.rounds.Generator;
import dev.plumbline.processor.internal.types.Sources;
import dev.plumbline.processor.internal.types.TagReader;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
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
    AdapterPlan plan = new AdapterPlan(environment, sources, reader, type);
    if (plan.refusals.isEmpty()) {
      file.write(plan);
      return true;
    }
    // javac would take an error in an earlier round as the cue to report the class as missing.
    if (lastRound) {
      plan.refusals.forEach(refusal -> errors.report(refusal.getValue(), refusal.getKey()));
    } else if (refused.add(type.getQualifiedName().toString())) {
      file.writePlaceholder(plan, reader);
    }
    return lastRound;
  }
}
