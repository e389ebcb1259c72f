package dev.plumbline.interop.testing;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.BiFunction;

/**
 * Builds a message from the {@code fields} of a vector, matching components by their upstream
 * names.
 */
public final class Records {
  private Records() {}

  /** A record with the raw values. */
  public static <T> T build(Class<T> type, JsonObject fields) {
    return build(type, fields, (component, value) -> value(component.getGenericType(), value));
  }

  /** A record whose components come from a function of each one's JSON, which may be null. */
  public static <T> T build(
      Class<T> type, JsonObject fields, BiFunction<RecordComponent, JsonElement, Object> reader) {
    RecordComponent[] parts = type.getRecordComponents();
    assertThat(Arrays.stream(parts).map(Records::upstreamName).toList())
        .containsAtLeastElementsIn(fields.keySet());
    try {
      return type.getDeclaredConstructor(
              Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(
              Arrays.stream(parts)
                  .map(part -> reader.apply(part, fields.get(upstreamName(part))))
                  .toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot build " + type, e);
    }
  }

  /** The raw value as a Java type. */
  public static Object value(Type type, JsonElement json) {
    if (type instanceof ParameterizedType list) {
      return json.getAsJsonArray().asList().stream()
          .map(item -> value(list.getActualTypeArguments()[0], item))
          .toList();
    }
    Class<?> raw = (Class<?>) type;
    return switch (raw.getSimpleName()) {
      case "int" -> json.getAsBigInteger().intValueExact();
      case "long" -> json.getAsBigInteger().longValue();
      case "float" -> (float) JsonVectors.number(json);
      case "double", "Double" -> JsonVectors.number(json);
      case "String" -> json.getAsString();
      case "double[]" ->
          json.getAsJsonArray().asList().stream().mapToDouble(JsonVectors::number).toArray();
      case "float[]" -> floats(json.getAsJsonArray());
      default -> build(raw, json.isJsonArray() ? entries(json) : json.getAsJsonObject());
    };
  }

  private static float[] floats(JsonArray json) {
    float[] floats = new float[json.size()];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) JsonVectors.number(json.get(i));
    }
    return floats;
  }

  private static JsonObject entries(JsonElement array) {
    JsonObject covariance = new JsonObject();
    covariance.add("entries", array);
    return covariance;
  }

  private static String upstreamName(RecordComponent component) {
    return component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
  }
}
