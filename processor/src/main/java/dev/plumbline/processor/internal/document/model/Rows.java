package dev.plumbline.processor.internal.document.model;

import dev.plumbline.processor.internal.document.model.Row.Role;
import dev.plumbline.processor.internal.document.model.Row.Traits;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.message.layout.WireStep;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Flattens a message's wire steps into the rows of its table. */
public final class Rows implements WireStep.Visitor<Rows.Subject> {
  private final Meanings meanings;
  private final List<Row> rows = new ArrayList<>();
  private Cursor cursor;

  /** What a step's bytes belong to. Its type is the declared one, without any {@code Optional}. */
  public record Subject(Item item, TaggedType type, Traits traits) {
    /** Bytes that are no field, which belong to or come before {@code path}. */
    Subject part(String path, Role role) {
      return new Subject(new Item(name(path, role), "", "", Tags.NONE), type, Traits.NONE);
    }
  }

  private Rows(MessageLayout layout, Meanings meanings) {
    this.meanings = meanings;
    this.cursor = new Cursor(layout.bodyOffset());
  }

  public static List<Row> of(MessageLayout layout, Meanings meanings) {
    Rows rows = new Rows(layout, meanings);
    Item message = new Item("", "", "", Tags.NONE);
    rows.visit(layout.steps().all(), new Subject(message, meanings.self(), Traits.NONE));
    return List.copyOf(rows.rows);
  }

  /** The path of bytes that are no field, which belong to or come before {@code path}. */
  static String name(String path, Role role) {
    return Field.path(path, "(" + role.name().toLowerCase(Locale.ROOT) + ")");
  }

  @Override
  public void constant(WireStep.Constant step, Subject subject) {
    Role role =
        switch (step.role()) {
          case PREFIX -> Role.PREFIX;
          case CDR_HEADER -> Role.ENCAPSULATION;
          case SUFFIX -> Role.SUFFIX;
        };
    add(step, subject.part("", role), role, step.bytes().length(), null, Values.NONE);
  }

  @Override
  public void reserved(WireStep.Reserved step, Subject subject) {
    add(
        step,
        subject.part(step.path(), Role.RESERVED),
        Role.RESERVED,
        step.size(),
        null,
        Values.NONE);
  }

  @Override
  public void computed(WireStep.Computed step, Subject subject) {
    Role role = step.isChecksum() ? Role.CHECKSUM : Role.LENGTH;
    add(step, subject.part("", role), role, step.size(), null, Values.NONE);
  }

  @Override
  public void padding(WireStep.Padding step, Subject subject) {
    long size = cursor.padding(step);
    if (size > 0) {
      add(
          step,
          subject.part(subject.item().name(), Role.PADDING),
          Role.PADDING,
          size,
          null,
          Values.NONE);
    }
  }

  @Override
  public void group(WireStep.Group step, Subject subject) {
    if (!step.path().isEmpty()) {
      Item item = subject.item();
      String meaning = item.meaning().isEmpty() ? meanings.of(step.shape().type()) : item.meaning();
      Item described = new Item(item.name(), item.type(), meaning, item.tags());
      rows.add(
          new Row(
              step, described, Role.RECORD, null, null, null, Values.NONE, null, subject.traits()));
    }
    visit(step.steps(), subject);
  }

  @Override
  public void presence(WireStep.Presence step, Subject subject) {
    List<Values.Code> bits = new ArrayList<>();
    step.optionals().forEach((name, shape) -> bits.add(new Values.Code(shape.bit(), name, "")));
    Subject vector = subject.part(step.path(), Role.PRESENCE);
    add(step, vector, Role.PRESENCE, step.slot().size(), step.slot(), Values.ofCodes(bits));
    visit(step.steps(), subject);
  }

  @Override
  public void word(WireStep.Word step, Subject subject) {
    visit(step.members(), subject);
    cursor.advance((long) step.slot().size());
  }

  @Override
  public void member(WireStep.Member step, Subject owner) {
    Field field = step.field();
    TaggedType type = meanings.component(owner.type(), field.name());
    Item item = Item.of(step.path(), type, meanings.of(owner.type(), field.name()));
    Shape.IfPresent optional = field.shape() instanceof Shape.IfPresent it ? it : null;
    Shape sent = optional == null ? field.shape() : optional.present();
    Traits traits =
        new Traits(
            field.wireName(),
            optional == null ? null : optional.bit(),
            field.sharesWord(),
            field.extension(),
            sent instanceof Shape.Sequence sequence && sequence.hasMarker());
    TaggedType held = type.name().equals("java.util.Optional") ? content(type) : type;
    step.content().accept(this, new Subject(item, held, traits));
  }

  @Override
  public void optional(WireStep.Optional step, Subject subject) {
    step.content().accept(this, subject);
    cursor.passOptional();
  }

  @Override
  public void value(WireStep.Value step, Subject subject) {
    visit(step.padding(), subject);
    Shape.Scalar shape = step.shape();
    add(step, subject, role(shape), shape.slot().size(), shape.slot(), Values.of(shape, meanings));
  }

  @Override
  public void count(WireStep.Count step, Subject subject) {
    Subject count = subject.part(step.path(), Role.COUNT);
    visit(step.padding(), count);
    if (step.slot() != null) {
      add(step, count, Role.COUNT, step.slot().size(), step.slot(), Values.NONE);
    }
  }

  @Override
  public void text(WireStep.Text step, Subject subject) {
    count(step.count(), subject);
    cursor.advance(addRepeated(step, step.count(), subject, Role.TEXT, null));
  }

  @Override
  public void loop(WireStep.Loop step, Subject subject) {
    count(step.count(), subject);
    visit(step.padding(), subject);
    if (step.element() instanceof WireStep.Value number) {
      cursor.advance(addRepeated(step, step.count(), subject, role(number.shape()), number));
      return;
    }
    Long size = addRepeated(step, step.count(), subject, Role.ARRAY, null);
    Cursor start = cursor.copy();
    TaggedType type = content(subject.type());
    step.element()
        .accept(this, new Subject(Item.of(step.path() + "[]", type, ""), type, Traits.NONE));
    cursor = start;
    cursor.advance(size);
  }

  /** Adds the row of a text or an array, and returns its size, or null if that varies. */
  private @Nullable Long addRepeated(
      WireStep step,
      WireStep.Count count,
      Subject subject,
      Role role,
      WireStep.@Nullable Value number) {
    WireSlot slot = number == null ? null : number.shape().slot();
    Values values = number == null ? Values.NONE : Values.of(number.shape(), meanings);
    Row.Place place = cursor.place(count.path(), slot);
    Long size = cursor.size(step);
    WireStep described = number == null ? step : number;
    rows.add(
        new Row(
            described,
            subject.item(),
            role,
            place,
            size,
            slot,
            values,
            count.extent(),
            subject.traits()));
    return size;
  }

  /** Adds a row of known size, and moves past it unless it is part of a word. */
  private void add(
      WireStep step,
      Subject subject,
      Role role,
      long size,
      @Nullable WireSlot slot,
      Values values) {
    Row.Place place = cursor.place(subject.item().name(), slot);
    rows.add(
        new Row(step, subject.item(), role, place, size, slot, values, null, subject.traits()));
    cursor.advance(slot != null && slot.isBitField() ? 0 : size);
  }

  /** What an optional, array or list holds. */
  private static TaggedType content(TaggedType container) {
    TaggedType part = container.parts().get(0);
    TaggedType tagged = part.withTags(part.tags().orElse(container.tags()));
    return part.form() == TaggedType.Form.EXTENDS ? content(tagged) : tagged;
  }

  private static Role role(Shape.Scalar scalar) {
    if (scalar instanceof Shape.OrUnknown maybe) {
      return role(maybe.known());
    }
    if (scalar instanceof Shape.Choice) {
      return Role.ENUM;
    }
    if (scalar instanceof Shape.FlagSet) {
      return Role.FLAGS;
    }
    return scalar instanceof Shape.Flag ? Role.BOOLEAN : Role.NUMBER;
  }
}
