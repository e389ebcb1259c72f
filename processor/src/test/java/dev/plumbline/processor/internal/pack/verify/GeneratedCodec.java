package dev.plumbline.processor.internal.pack.verify;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.message.c.Delivery;
import dev.plumbline.processor.internal.message.c.Values;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.wire.MalformedMessageException;
import java.lang.reflect.InvocationTargetException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A generated Java codec, speaking the exchange of {@code verify} as a contractor's program would.
 */
record GeneratedCodec(Delivery delivery, MessageLayout layout) implements UnaryOperator<String> {
  @Override
  public String apply(String line) {
    JsonObject request = JsonParser.parseString(line).getAsJsonObject();
    JsonObject reply = new JsonObject();
    try {
      if (request.has("hex")) {
        byte[] bytes = HexFormat.of().parseHex(request.get("hex").getAsString());
        reply.add("values", json(layout.body(), delivery.codec(layout).decode(bytes)));
      } else {
        Object message = java(layout.body(), request.get("values"));
        reply.addProperty("hex", HexFormat.of().formatHex(delivery.codec(layout).encode(message)));
      }
    } catch (MalformedMessageException | IllegalArgumentException | InvocationTargetException e) {
      reply.addProperty("refused", e.toString());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(layout.name(), e);
    }
    return reply.toString();
  }

  private static JsonElement json(Shape shape, Object value) {
    if (value == null) {
      return JsonNull.INSTANCE;
    }
    if (shape instanceof Shape.IfPresent optional) {
      return json(optional.present(), Values.content(value, optional.absence()));
    }
    if (shape instanceof Shape.OrUnknown optional) {
      return json(optional.known(), Values.content(value, optional.absence()));
    }
    if (shape instanceof Shape.Struct struct) {
      JsonObject record = new JsonObject();
      struct
          .fields()
          .forEach(
              field ->
                  record.add(
                      field.name(), json(field.shape(), Values.component(value, field.name()))));
      return record;
    }
    JsonArray items = new JsonArray();
    if (shape instanceof Shape.Sequence sequence) {
      Values.items(value).forEach(item -> items.add(json(sequence.element(), item)));
      return items;
    }
    if (value instanceof Set<?> flags) {
      flags.forEach(flag -> items.add(flag.toString()));
      return items;
    }
    if (shape instanceof Shape.Quantity number) {
      boolean unsigned =
          number.isUnconverted()
              && number.slot().isUnsigned()
              && number.primitive().isInteger()
              && number.primitive().bits() == number.slot().bits();
      return new JsonPrimitive(
          unsigned
              ? BigInteger.valueOf(((Number) value).longValue())
                  .mod(BigInteger.TWO.pow(number.slot().bits()))
              : (Number) value);
    }
    return value instanceof Boolean truth
        ? new JsonPrimitive(truth)
        : new JsonPrimitive(value.toString());
  }

  private Object java(Shape shape, JsonElement json) throws ReflectiveOperationException {
    if (shape instanceof Shape.IfPresent optional) {
      return Values.optional(
          shape.type(),
          optional.absence(),
          json.isJsonNull() ? null : java(optional.present(), json));
    }
    if (shape instanceof Shape.OrUnknown optional) {
      return Values.optional(
          shape.type(),
          optional.absence(),
          json.isJsonNull() ? null : java(optional.known(), json));
    }
    if (shape instanceof Shape.Struct struct) {
      Map<String, Object> parts = new HashMap<>();
      for (Field field : struct.fields()) {
        parts.put(field.name(), java(field.shape(), json.getAsJsonObject().get(field.name())));
      }
      return delivery.record(struct, parts);
    }
    if (shape instanceof Shape.Sequence sequence) {
      List<Object> items = new ArrayList<>();
      for (JsonElement item : json.getAsJsonArray()) {
        items.add(java(sequence.element(), item));
      }
      return delivery.sequence(sequence, items);
    }
    if (shape instanceof Shape.Choice) {
      return constant(shape.type(), json);
    }
    if (shape instanceof Shape.FlagSet) {
      return json.getAsJsonArray().asList().stream()
          .map(name -> constant(shape.type().parts().get(0), name))
          .collect(Collectors.toSet());
    }
    if (shape instanceof Shape.Quantity number) {
      return number(number.primitive(), json.getAsBigDecimal());
    }
    return shape instanceof Shape.Text ? json.getAsString() : (Object) json.getAsBoolean();
  }

  private Object constant(TaggedType type, JsonElement name) {
    return Stream.of(delivery.type(type.requireClass()).getEnumConstants())
        .filter(each -> each.toString().equals(name.getAsString()))
        .findFirst()
        .orElseThrow();
  }

  private static Object number(Primitive type, BigDecimal value) {
    return switch (type) {
      case BYTE -> (Object) value.toBigIntegerExact().byteValue();
      case SHORT -> (Object) value.shortValueExact();
      case INT -> (Object) value.intValueExact();
      case LONG -> (Object) value.toBigIntegerExact().longValue();
      case FLOAT -> (Object) value.floatValue();
      default -> (Object) value.doubleValue();
    };
  }
}
