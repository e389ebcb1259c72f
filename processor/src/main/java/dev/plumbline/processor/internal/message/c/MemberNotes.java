package dev.plumbline.processor.internal.message.c;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.types.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a member's comment says besides its Javadoc: its tags, and how it is held. */
record MemberNotes(CNames names, Format format) {
  String of(Shape shape, String path) {
    List<String> notes = new ArrayList<>();
    add(shape, path, notes);
    return String.join("; ", notes);
  }

  private void add(Shape shape, String path, List<String> notes) {
    CMemberType.Maybe maybe = CMemberType.Maybe.of(shape);
    if (maybe != null) {
      add(maybe.content(), path, notes);
      if (maybe.nanType() != null) {
        notes.add("NaN if missing");
      }
    } else if (shape instanceof Shape.Quantity number) {
      number(number, notes);
    } else if (shape instanceof Shape.Choice choice) {
      notes.add("one of the constants such as " + first(choice.constants(), path));
    } else if (shape instanceof Shape.FlagSet flags) {
      notes.add("any of the bits such as " + first(flags.constants(), path));
    } else if (shape instanceof Shape.Sequence sequence) {
      add(sequence.element(), path + "[]", notes);
    } else if (shape instanceof Shape.Text) {
      notes.add(format.isLatin1() ? "Latin-1" : "UTF-8");
    } else {
      tags(shape.type().tags(), notes);
    }
    if (shape instanceof Shape.Repeated repeated
        && repeated.extent() instanceof Extent.ByField by) {

      notes.add("its length must be " + by.field() + by.plusText(""));
    }
  }

  private String first(List<Shape.Constant> constants, String path) {
    return names.constant(path, constants.get(0).name());
  }

  private static void number(Shape.Quantity number, List<String> notes) {
    String unit = number.type().tags().get(Facet.UNIT);
    if (CMemberType.staysInWireUnit(number)) {
      notes.add(
          "IN THE WIRE'S UNIT, %s, and not the record's %s: C cannot convert it exactly as Java does"
              .formatted(number.linear() == null ? number.unit() : "as the raw number", unit));
    } else if (unit != null) {
      notes.add("unit " + unit);
    }
    tags(number.type().tags(), notes);
    Shape.Valid valid = number.valid();
    if (valid != null) {
      notes.add("valid range " + valid.text());
    }
    if (number.sent() != null) {
      notes.add("wraps at the end of its circle");
    }
    Shape.Limits limits = number.limits();
    if (limits != null) {
      String wireUnit = number.unit() == null ? "" : " " + number.unit();
      notes.add("from " + CText.real(limits.lo()) + " to " + CText.real(limits.hi()) + wireUnit);
    }
  }

  private static void tags(Tags tags, List<String> notes) {
    for (Facet facet : Facet.values()) {
      if (facet != Facet.UNIT && tags.get(facet) != null) {
        notes.add(facet.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " " + tags.get(facet));
      }
    }
  }
}
