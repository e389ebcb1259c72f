package dev.plumbline.processor.internal.document;

import dev.plumbline.processor.internal.document.html.Page;
import dev.plumbline.processor.internal.document.json.DocumentJson;
import dev.plumbline.processor.internal.document.model.ApiFacts;
import dev.plumbline.processor.internal.document.model.ApiReader;
import dev.plumbline.processor.internal.document.model.Document;
import dev.plumbline.processor.internal.document.model.Meanings;
import dev.plumbline.processor.internal.document.model.MessageFacts;
import dev.plumbline.processor.internal.document.model.Row;
import dev.plumbline.processor.internal.document.model.Rows;
import dev.plumbline.processor.internal.document.model.WorkedExample;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.message.layout.MessageDeclaration;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.MessagePlanner;
import dev.plumbline.processor.internal.pack.vectors.VectorFile;
import dev.plumbline.processor.internal.rounds.Generator;
import dev.plumbline.processor.internal.types.Annotations;
import dev.plumbline.processor.internal.types.Sources;
import dev.plumbline.processor.internal.types.TagReader;
import dev.plumbline.processor.internal.types.UnresolvedException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Writes the pack's files for each {@code @Message} and {@code @StandardInterface}. */
public final class PackGenerator implements Generator {
  private final Elements elements;
  private final Sources sources;
  private final TagReader reader;
  private final PackFolder folder;

  /** Throws a {@link Refusal} if the folder will not do. */
  public PackGenerator(
      ProcessingEnvironment environment, Sources sources, @Nullable String folder) {
    this.elements = environment.getElementUtils();
    this.sources = sources;
    this.reader = new TagReader(environment, sources);
    this.folder = PackFolder.open(folder);
  }

  @Override
  public boolean generate(TypeElement type, boolean lastRound) {
    // By the last round every generated class exists, and an error no longer hides them.
    if (!lastRound) {
      return false;
    }
    String name = type.getQualifiedName().toString();
    Meanings meanings = new Meanings(elements, reader, type);
    Map<String, String> files = new TreeMap<>();
    MessageFacts message = null;
    if (Annotations.valuesOf(type, "Message") != null) {
      MessageLayout layout = plan(type);
      if (layout == null) {
        return true;
      }
      List<Row> rows = Rows.of(layout, meanings);
      message = new MessageFacts(layout, rows, WorkedExample.of(layout, rows));
      files.putAll(Attachments.of(PackFolder.stem(name), layout, meanings));
    }
    Document document = new Document(meanings.subject(), message, api(type, meanings));
    files.put(".html", Page.of(document));
    String json = DocumentJson.of(document);
    files.put(".json", json);
    if (message != null) {
      files.put(VectorFile.SUFFIX, Attachments.vectors(name, json));
    }
    files.forEach((suffix, text) -> folder.write(name, suffix, text));
    return true;
  }

  /** Call this after the last type. Throws a {@link Refusal} if the index cannot be written. */
  public void writeIndex() {
    if (folder.isWritten()) {
      PackIndex.write(folder);
    }
  }

  private @Nullable ApiFacts api(TypeElement type, Meanings meanings) {
    Map<String, Object> mark = Annotations.valuesOf(type, "StandardInterface");
    if (mark == null) {
      return null;
    }
    String profile =
        Objects.requireNonNullElse(Annotations.as(String.class, mark.get("value")), "DRDC");
    return ApiReader.read(type, profile, reader, meanings);
  }

  /** Null for a message that is refused, which the codec's generator reports. */
  private @Nullable MessageLayout plan(TypeElement type) {
    try {
      return new MessagePlanner(reader, sources, type, MessageDeclaration.of(type)).plan();
    } catch (Refusal | UnresolvedException reported) {
      return null;
    }
  }
}
