package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.annotations.WireType;
import dev.plumbline.model.FrameLayout;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.Annotations;
import dev.plumbline.processor.internal.types.ClassId;
import dev.plumbline.processor.internal.types.Sources;
import dev.plumbline.processor.internal.types.TagReader;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Walks the records of one message, and gathers what is wrong with each field. */
public final class MessagePlanner {
  private static final int MAX_DEPTH = 16;
  private static final int MAX_FIELDS = 1000;

  private final TagReader reader;
  private final Sources sources;
  private final TypeElement message;
  private final MessageDeclaration declaration;
  private final ShapePlanner shapes;
  private final Map<Element, Refusal> refusals = new LinkedHashMap<>();
  private final Deque<TaggedType> open = new ArrayDeque<>();
  private @Nullable FrameLayout frame;
  private int fieldCount;
  private int refusedCount;

  public MessagePlanner(
      TagReader reader, Sources sources, TypeElement message, MessageDeclaration declaration) {
    this.reader = reader;
    this.sources = sources;
    this.message = message;
    this.declaration = declaration;
    this.shapes = new ShapePlanner(this, declaration.format());
  }

  /** The layout, or null if there are {@link #refusals}. */
  public @Nullable MessageLayout plan() {
    WireSpec none = new WireSpec("'" + message.getSimpleName() + "'", Map.of());
    try {
      frame = FramePlanner.plan(message, declaration);
      Shape.Struct body = struct(TagReader.rawUseOf(message), message, none);
      return refusals.isEmpty() ? declaration.withBody(body, frame) : null;
    } catch (Refusal refusal) {
      refusals.put(message, refusal);
      return null;
    }
  }

  /** What is wrong, and the declaration on which to say so. */
  public Map<Element, Refusal> refusals() {
    return refusals;
  }

  Shape.Struct struct(TaggedType type, TypeElement record, WireSpec outer) {
    if (open.stream().anyMatch(type::isSameType) || open.size() > MAX_DEPTH) {
      throw outer.refusal(
          Key.MESSAGE_TYPE,
          open.size() > MAX_DEPTH
              ? "is nested more than " + MAX_DEPTH + " records deep"
              : "is a " + type + " within itself",
          "flatten the message");
    }
    FieldCollector fields = new FieldCollector(declaration.format(), presence(record, outer));
    open.push(type);
    try {
      for (RecordComponentElement component : record.getRecordComponents()) {
        add(fields, component, type, outer);
      }
    } finally {
      open.pop();
    }
    return fields.struct(type);
  }

  private void add(
      FieldCollector fields, RecordComponentElement component, TaggedType owner, WireSpec outer) {
    if (++fieldCount > MAX_FIELDS) {
      throw new Refusal(
          Key.MESSAGE_LAYOUT,
          "'%s' has more than %s fields, counting those of nested records"
              .formatted(message.getSimpleName(), MAX_FIELDS),
          "use arrays, or split the message");
    }
    String name = component.getSimpleName().toString();
    String place = outer.place().substring(0, outer.place().length() - 1) + "." + name + "'";
    // The field has the annotation in a class file too, and a position in the source.
    Element field =
        ElementFilter.fieldsIn(TagReader.owner(component).getEnclosedElements()).stream()
            .filter(each -> each.getSimpleName().contentEquals(name))
            .<Element>map(each -> each)
            .findFirst()
            .orElse(component);
    int refusedBefore = refusedCount;
    try {
      WireSpec spec = WireSpec.on(field, place).inheriting(outer);
      TaggedType type = reader.component(component, owner);
      List<? extends RecordComponentElement> top = message.getRecordComponents();
      if (frame != null
          && frame.length() != null
          && open.size() == 1
          && top.get(top.size() - 1).getSimpleName().contentEquals(name)
          && ShapePlanner.isSequence(type)) {
        spec = spec.with(ExtentPlanner.TAIL, declaration.reserved() + frame.tail());
      }
      fields.add(name, shapes.field(type, spec), spec);
    } catch (Refusal refusal) {
      if (fieldCount > MAX_FIELDS || isFaultOfUse(component, owner, outer)) {
        throw refusal;
      }
      // What is left of a record with refused fields may well seem wrong too.
      if (refusedCount++ == refusedBefore) {
        refusals.putIfAbsent(field, refusal);
      }
      fields.skip();
    }
  }

  /** Whether the field that uses a record is the place to fix what is wrong with a component. */
  private boolean isFaultOfUse(RecordComponentElement component, TaggedType use, WireSpec outer) {
    TypeElement record = TagReader.owner(component);
    return !sources.contains(record)
        || !outer.values().isEmpty()
        || !reader
            .component(component, use)
            .isSameType(reader.component(component, TagReader.rawUseOf(record)))
        || component.asType().getKind() == TypeKind.TYPEVAR;
  }

  private @Nullable WireSlot presence(TypeElement record, WireSpec spec) {
    Map<String, Object> vector = Annotations.valuesOf(record, "PresenceVector");
    if (vector == null) {
      return null;
    }
    if (declaration.format().unsupported().contains("presenceBit")) {
      throw spec.refusal(
          Key.MESSAGE_FORMAT,
          "has a presence vector, which " + declaration.format().label() + " messages do not",
          "remove it, or choose another format in @Message");
    }
    String type = Annotations.required(String.class, vector, "value");
    if (!type.startsWith("UINT")) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT, "has a presence vector of " + type, "make it an unsigned integer");
    }
    return WireSlot.of(WireType.valueOf(type));
  }

  /** The class of a type, if it is one. The codec has to be able to name it. */
  @Nullable TypeElement elementOf(TaggedType type, WireSpec spec) {
    if (type.classId() == null) {
      return null;
    }
    if (!type.isVisibleIn(ClassId.of(message).packageName())) {
      throw spec.refusal(
          Key.MESSAGE_TYPE,
          "is " + type + ", which the codec cannot reach",
          "make that type visible in the message's package");
    }
    return reader.elementOf(type, message);
  }
}
