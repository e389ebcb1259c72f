package dev.plumbline.processor.internal.message.java;

import com.palantir.javapoet.TypeSpec;
import dev.plumbline.processor.internal.errors.ErrorReporter;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.message.layout.MessageDeclaration;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.MessagePlanner;
import dev.plumbline.processor.internal.rounds.Generator;
import dev.plumbline.processor.internal.text.GeneratedFile;
import dev.plumbline.processor.internal.types.Sources;
import dev.plumbline.processor.internal.types.TagReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Takes each {@code @Message} through planning and writing, and reports what fails. */
public final class CodecGenerator implements Generator {
  private final ProcessingEnvironment environment;
  private final Sources sources;
  private final TagReader reader;
  private final Set<String> refused = new HashSet<>();

  /** By message, the refusals of whole declarations, which wait for the last round. */
  private final Map<String, Refusal> held = new HashMap<>();

  /** Messages may share a record, whose faults are told once. */
  private final Set<Element> reported = new HashSet<>();

  public CodecGenerator(ProcessingEnvironment environment, Sources sources) {
    this.environment = environment;
    this.sources = sources;
    this.reader = new TagReader(environment, sources);
  }

  @Override
  public boolean generate(TypeElement type, boolean lastRound) throws IOException {
    // javac would take an error in an earlier round as the cue to report every codec as missing.
    String name = type.getQualifiedName().toString();
    if (!held.containsKey(name)) {
      try {
        return planAndWrite(type, lastRound);
      } catch (Refusal refusal) {
        held.put(name, refusal);
        if (!lastRound) {
          writeEmptyClass(type);
        }
      }
    }
    if (lastRound) {
      throw Objects.requireNonNull(held.get(name));
    }
    return false;
  }

  /** Stands in for a codec that could not even name its record, or the runtime. */
  private void writeEmptyClass(TypeElement type) throws IOException {
    GeneratedFile file = new GeneratedFile(type, "Codec");
    try {
      write(file, file.builder().build());
    } catch (Refusal taken) {
      // A class of that name exists, so none will be reported as missing.
    }
  }

  private boolean planAndWrite(TypeElement type, boolean lastRound) throws IOException {
    MessageDeclaration declaration = MessageDeclaration.of(type);
    if (environment
        .getElementUtils()
        .getAllTypeElements(CodecNames.CODEC.canonicalName())
        .isEmpty()) {
      throw new Refusal(
          Key.MESSAGE_DECLARATION,
          "the codec of " + type.getSimpleName() + " needs Plumbline's runtime",
          "add dev.plumbline:plumbline-core to the class path");
    }
    MessagePlanner planner = new MessagePlanner(reader, sources, type, declaration);
    MessageLayout layout = planner.plan();
    GeneratedFile file = new GeneratedFile(type, "Codec");
    CodecClass codec = new CodecClass(file, TagReader.rawUseOf(type), declaration);
    if (layout != null) {
      write(file, codec.of(layout));
      return true;
    }
    if (lastRound) {
      ErrorReporter errors = new ErrorReporter(environment.getMessager());
      planner
          .refusals()
          .forEach(
              (where, refusal) -> {
                if (reported.add(where)) {
                  errors.report(refusal, where);
                }
              });
    } else if (refused.add(type.getQualifiedName().toString())) {
      write(file, codec.standIn());
    }
    return lastRound;
  }

  private void write(GeneratedFile file, TypeSpec type) throws IOException {
    file.write(type, environment, sources, Key.MESSAGE_DECLARATION);
  }
}
