package dev.plumbline.processor.internal.message.c;

import dev.plumbline.processor.internal.convert.ConversionSteps;
import dev.plumbline.processor.internal.message.layout.Absence;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Makes Java messages whose values are mostly in range, and often at a tie or a limit. */
public record RandomValues(Delivery delivery, Format format, Random random) {
  private static final double[] ODD = {
    Double.NaN,
    Double.POSITIVE_INFINITY,
    -0.0,
    0,
    -1,
    1e300,
    -1e39,
    0x1p63,
    -0x1p63,
    4.9e-324,
    0.49999999999999994,
    255.995,
    999.99995,
    0.125,
    3.4028235677973366e38,
    3.4028235677973362e38
  };

  /** Throws if a record's constructor refuses the values. */
  public Object make(Shape shape, Map<String, Object> earlier) throws ReflectiveOperationException {
    if (shape instanceof Shape.IfPresent optional) {
      return optional(shape.type(), optional.absence(), make(optional.present(), earlier));
    }
    if (shape instanceof Shape.OrUnknown optional) {
      return optional(shape.type(), optional.absence(), make(optional.known(), earlier));
    }
    if (shape instanceof Shape.Struct struct) {
      return record(struct);
    }
    if (shape instanceof Shape.Sequence sequence) {
      return sequence(sequence, earlier);
    }
    if (shape instanceof Shape.Text text) {
      return text(text, earlier);
    }
    if (shape instanceof Shape.Choice) {
      Object[] all = delivery.type(shape.type().requireClass()).getEnumConstants();
      return all[random.nextInt(all.length)];
    }
    if (shape instanceof Shape.FlagSet) {
      Set<Object> flags = new HashSet<>();
      for (Object flag :
          delivery.type(shape.type().parts().get(0).requireClass()).getEnumConstants()) {
        if (random.nextBoolean()) {
          flags.add(flag);
        }
      }
      return flags;
    }
    return shape instanceof Shape.Quantity number ? number(number) : random.nextBoolean();
  }

  private Object record(Shape.Struct struct) throws ReflectiveOperationException {
    Map<String, Object> values = new HashMap<>();
    for (Field field : struct.fields()) {
      boolean counts = struct.fields().toString().contains("ByField[field=" + field.name() + ",");
      values.put(
          field.name(),
          counts
              ? box((Shape.Quantity) field.shape(), random.nextInt(5), 0)
              : make(field.shape(), values));
    }
    return delivery.record(struct, values);
  }

  private Object optional(TaggedType type, Absence absence, Object content) {
    return Values.optional(type, absence, random.nextInt(3) > 0 ? content : null);
  }

  private int length(Extent extent, Map<String, Object> earlier) {
    if (extent instanceof Extent.ByField by && random.nextInt(20) > 0) {
      return Math.max(0, ((Number) earlier.get(by.field())).intValue() + by.plus());
    }
    return random.nextInt(Math.min(extent.max(), 4) + (random.nextInt(10) == 0 ? 2 : 1));
  }

  private Object sequence(Shape.Sequence sequence, Map<String, Object> earlier)
      throws ReflectiveOperationException {
    Extent extent = sequence.extent();
    int length = extent instanceof Extent.Fixed ? extent.max() : length(extent, earlier);
    List<Object> items = new ArrayList<>();
    while (items.size() < length) {
      items.add(
          sequence.hasMarker() && random.nextInt(3) == 0
              ? box((Shape.Quantity) sequence.element(), -1, 0)
              : make(sequence.element(), Map.of()));
    }
    return delivery.sequence(sequence, items);
  }

  private String text(Shape.Text text, Map<String, Object> earlier) {
    String letters = format.isLatin1() ? "\u00e9\u00ff" : "\u00e9\u20ac\ud83d\ude00";
    int[] rare = (letters + (CMemberType.endsAtNul(text) ? "" : "\0")).codePoints().toArray();
    StringBuilder result = new StringBuilder();
    for (int n = length(text.extent(), earlier); n > 0; n--) {
      result.appendCodePoint(
          random.nextInt(8) == 0 ? rare[random.nextInt(rare.length)] : 'a' + random.nextInt(26));
    }
    return result.toString();
  }

  private Object number(Shape.Quantity number) {
    if (random.nextInt(60) == 0) {
      return box(number, ODD[random.nextInt(ODD.length)], 0);
    }
    WireSlot slot = number.slot();
    double wire = random.nextGaussian() * Math.pow(10, random.nextInt(56) - 30);
    if (slot.isWhole()) {
      double least = number.limits() != null && !slot.isUnsigned() ? -slot.max() : slot.min();
      wire = Math.rint(least + random.nextDouble() * (slot.max() - least));
      wire = Math.rint(wire / Math.pow(2, random.nextInt(Math.min(slot.bits(), 64))));
      wire = random.nextInt(40) > 0 ? wire : random.nextBoolean() ? least : slot.max();
      wire += random.nextBoolean() ? 0.5 : random.nextDouble() - 0.5;
      if (number.limits() != null) {
        double range = number.limits().hi() - number.limits().lo();
        wire = number.limits().lo() + (wire - least) / (slot.max() - least) * range;
      }
    }
    if (number.sent() != null && number.limits() == null && random.nextInt(3) == 0) {
      double reach = slot.isWhole() ? 1 : Math.pow(10, -random.nextInt(9));
      wire = number.sent().least() + reach * (random.nextInt(9) - 4) / 4;
    } else if (number.sent() != null && number.limits() != null && random.nextInt(3) == 0) {
      wire = random.nextBoolean() ? number.limits().lo() : number.limits().hi() - 1e-4;
    }
    ConversionSteps steps = ConversionSteps.of(number.fromWire());
    double held = (wire + steps.before()) * steps.times() / steps.over() + steps.after();
    return box(number, held, Math.abs(held) > 0x1p53 ? random.nextInt(1000) : 0);
  }

  private static Object box(Shape.Quantity number, double value, long lowDigits) {
    return switch (number.primitive()) {
      case BYTE -> (Object) (byte) value;
      case SHORT -> (Object) (short) value;
      case INT -> (Object) (int) value;
      case LONG -> (Object) ((long) value + lowDigits);
      case FLOAT -> (Object) (float) value;
      default -> (Object) value;
    };
  }
}
