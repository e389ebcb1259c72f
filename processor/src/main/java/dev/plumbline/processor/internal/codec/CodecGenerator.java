package dev.plumbline.processor.internal.codec;

import com.palantir.javapoet.TypeSpec;
import dev.plumbline.processor.internal.errors.ErrorReporter;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.java.GeneratedFile;
import dev.plumbline.processor.internal.layout.MessageHeading;
import dev.plumbline.processor.internal.layout.MessageLayout;
import dev.plumbline.processor.internal.layout.MessagePlanner;
import dev.plumbline.processor.internal.rounds.Generator;
import dev.plumbline.processor.internal.types.Sources;
import dev.plumbline.processor.internal.types.TagReader;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** Takes each {@code @Message} through planning and writing, and reports what fails. */
public final class CodecGenerator implements Generator {
  private final ProcessingEnvironment environment;
  private final Sources sources;
  private final TagReader reader;
  private final Set<String> refused = new HashSet<>();

  public CodecGenerator(ProcessingEnvironment environment, Sources sources) {
    this.environment = environment;
    this.sources = sources;
    this.reader = new TagReader(environment, sources);
  }

  @Override
  public boolean generate(TypeElement type, boolean lastRound) throws IOException {
    MessageHeading heading = MessageHeading.of(type);
    if (environment.getElementUtils().getAllTypeElements(Names.CODEC.canonicalName()).isEmpty()) {
      throw new Refusal(
          Key.MESSAGE_DECLARATION,
          "the codec of " + type.getSimpleName() + " needs Plumbline's runtime",
          "add dev.plumbline:plumbline-core to the class path");
    }
    MessagePlanner planner = new MessagePlanner(reader, sources, type, heading);
    MessageLayout layout = planner.plan();
    GeneratedFile file = new GeneratedFile(type, "Codec");
    CodecClass codec = new CodecClass(file, TagReader.rawUseOf(type), heading);
    if (layout != null) {
      write(file, codec.of(layout));
      return true;
    }
    // javac would take an error in an earlier round as the cue to report the class as missing.
    if (lastRound) {
      ErrorReporter errors = new ErrorReporter(environment.getMessager());
      planner.refusals().forEach((where, refusal) -> errors.report(refusal, where));
    } else if (refused.add(type.getQualifiedName().toString())) {
      write(file, codec.standIn());
    }
    return lastRound;
  }

  private void write(GeneratedFile file, TypeSpec type) throws IOException {
    file.write(type, environment.getFiler(), sources, Key.MESSAGE_DECLARATION);
  }
}
