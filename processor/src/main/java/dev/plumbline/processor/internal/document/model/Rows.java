package dev.plumbline.processor.internal.document.model;

import dev.plumbline.processor.internal.document.model.Row.Role;
import dev.plumbline.processor.internal.document.model.Row.Traits;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Flattens a message's plan into the rows of its table. */
public final class Rows {
  private final MessageLayout layout;
  private final Meanings meanings;
  private final List<Row> rows = new ArrayList<>();
  private Cursor cursor;

  private Rows(MessageLayout layout, Meanings meanings) {
    this.layout = layout;
    this.meanings = meanings;
    this.cursor = new Cursor(layout);
  }

  public static List<Row> of(MessageLayout layout, Meanings meanings) {
    Rows rows = new Rows(layout, meanings);
    if (layout.bodyOffset() > 0) {
      Role role = layout.format().aligns() ? Role.ENCAPSULATION : Role.PREFIX;
      rows.rows.add(
          filler(name("", role), role, new Row.Place(null, 0, false), layout.bodyOffset()));
    }
    rows.struct("", layout.body(), meanings.self());
    return List.copyOf(rows.rows);
  }

  /** The path of bytes that are no field, which belong to or come before {@code path}. */
  static String name(String path, Role role) {
    return join(path, "(" + role.name().toLowerCase(Locale.ROOT) + ")");
  }

  static String join(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  private void struct(String path, Shape.Struct struct, TaggedType use) {
    if (struct.presence() != null) {
      List<Values.Code> bits = new ArrayList<>();
      for (Field field : struct.fields()) {
        if (field.shape() instanceof Shape.IfPresent optional) {
          bits.add(new Values.Code(optional.bit(), field.name(), ""));
        }
      }
      bookkeeping(path, Role.PRESENCE, struct.presence(), Values.ofCodes(bits));
    }
    if (struct.fields().isEmpty() && layout.format().aligns()) {
      skip(path, Role.RESERVED, 1);
    }
    for (Field field : struct.fields()) {
      String name = join(path, field.name());
      skip(name, Role.RESERVED, field.reserved());
      Shape shape = field.shape();
      Integer bit = null;
      if (shape instanceof Shape.IfPresent optional) {
        shape = optional.present();
        bit = optional.bit();
      }
      TaggedType type = meanings.component(use, field.name());
      Item item = Item.of(name, type, meanings.of(use, field.name()));
      add(
          item,
          shape,
          type,
          new Traits(
              field.wireName(),
              bit,
              field.sharesWord(),
              field.extension(),
              shape instanceof Shape.Sequence sequence && sequence.hasMarker()));
      if (bit != null) {
        cursor.passOptional();
      }
    }
  }

  /** The {@code declared} type may be an optional around the shape's. */
  private void add(Item item, Shape shape, TaggedType declared, Traits traits) {
    TaggedType type = declared.name().equals("java.util.Optional") ? content(declared) : declared;
    if (shape instanceof Shape.Struct struct) {
      String meaning = item.meaning().isEmpty() ? meanings.of(struct.type()) : item.meaning();
      Item described = new Item(item.name(), item.type(), meaning, item.tags());
      rows.add(new Row(described, Role.RECORD, null, null, null, Values.NONE, null, traits));
      struct(item.name(), struct, type);
    } else if (shape instanceof Shape.Scalar scalar) {
      number(item, role(scalar), scalar.slot(), Values.of(scalar, meanings), traits);
    } else if (shape instanceof Shape.Repeated repeated) {
      repeated(item, repeated, type, traits);
    }
  }

  /** What an optional, array or list holds. */
  private static TaggedType content(TaggedType container) {
    TaggedType part = container.parts().get(0);
    TaggedType tagged = part.withTags(part.tags().orElse(container.tags()));
    return part.form() == TaggedType.Form.EXTENDS ? content(tagged) : tagged;
  }

  private void repeated(Item item, Shape.Repeated shape, TaggedType type, Traits traits) {
    Extent extent = shape.extent();
    if (extent instanceof Extent.Counted counted) {
      bookkeeping(item.name(), Role.COUNT, counted.count(), Values.NONE);
    }
    Shape element = shape instanceof Shape.Sequence sequence ? sequence.element() : null;
    Role role = element == null ? Role.TEXT : Role.ARRAY;
    WireSlot slot = null;
    Values values = Values.NONE;
    if (element instanceof Shape.Scalar scalar) {
      role = role(scalar);
      slot = scalar.slot();
      values = Values.of(scalar, meanings);
      skip(item.name(), Role.PADDING, cursor.padding(slot.size()));
    }
    Row.Place place = cursor.place(item.name());
    Long size = cursor.size(shape);
    rows.add(new Row(item, role, place, size, slot, values, extent, traits));
    if (element != null && role == Role.ARRAY) {
      Cursor start = cursor.copy();
      add(Item.of(item.name() + "[]", content(type), ""), element, content(type), Traits.NONE);
      cursor = start;
    }
    cursor.advance(size);
  }

  private void bookkeeping(String path, Role role, WireSlot slot, Values values) {
    number(new Item(name(path, role), "", "", Tags.NONE), role, slot, values, Traits.NONE);
  }

  private void number(Item item, Role role, WireSlot slot, Values values, Traits traits) {
    long size = slot.size();
    Row.Place place;
    if (traits.sharesWord()) {
      place = rows.get(rows.size() - 1).place();
    } else {
      skip(item.name(), Role.PADDING, cursor.padding(slot.size()));
      place = cursor.place(item.name());
      cursor.advance(size);
    }
    rows.add(new Row(item, role, place, size, slot, values, null, traits));
  }

  private void skip(String before, Role role, long bytes) {
    if (bytes > 0) {
      String path = name(before, role);
      rows.add(filler(path, role, cursor.place(path), bytes));
      cursor.advance(bytes);
    }
  }

  private static Row filler(String path, Role role, Row.Place place, long bytes) {
    Item item = new Item(path, "", "", Tags.NONE);
    return new Row(item, role, place, bytes, null, Values.NONE, null, Traits.NONE);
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
