package dev.plumbline.processor.internal.pack.vectors;

import static dev.plumbline.processor.internal.pack.vectors.TestVector.Check.BOTH;
import static dev.plumbline.processor.internal.pack.vectors.TestVector.Check.REFUSE_BYTES;
import static dev.plumbline.processor.internal.pack.vectors.TestVector.Check.REFUSE_VALUES;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.By;
import dev.plumbline.processor.internal.pack.PackField.Length;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.codec.CodecException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Walks the typical message, and adds the vectors of each field. */
record FieldCases(Variations all, Map<String, NumberSamples> numbers) {
  /** Past 255, so that a count or a frame's length needs its second byte. */
  private static final int LONG = 300;

  private static final int MAX_VALUES = 2000;

  void record(List<PackField> fields, ValuePath owner) {
    Set<String> counters = new HashSet<>();
    fields.stream()
        .flatMap(field -> Stream.ofNullable(field.length()))
        .flatMap(rule -> Stream.ofNullable(rule.field()))
        .forEach(counters::add);
    for (PackField field : fields) {
      if (field.role().isField() && !counters.contains(field.name())) {
        ValuePath place = owner.at(field.name());
        if (field.presenceBit() != null) {
          all.value(BOTH, place, "absent", () -> JsonNull.INSTANCE);
        }
        field(
            field,
            place,
            (message, size) ->
                samples().resize(fields, field, owner.in(message).getAsJsonObject(), size));
      }
    }
  }

  private Samples samples() {
    return new Samples(numbers, 1, MAX_VALUES);
  }

  private void field(PackField field, ValuePath place, BiConsumer<JsonObject, Integer> resize) {
    Length rule = field.length();
    if (rule == null) {
      single(field, place);
      return;
    }
    if (rule.by() != By.FIXED || field.role() == Role.TEXT) {
      lengths(rule, place.path(), resize);
    }
    if (field.role() == Role.TEXT) {
      text(place, resize);
    } else if (place.in(all.values) instanceof JsonArray items && !items.isEmpty()) {
      ValuePath last = place.at(items.size() - 1);
      if (field.values().noEstimate()) {
        all.value(BOTH, place.at(0), "no estimate", () -> new JsonPrimitive(-1));
      }
      if (field.role() == Role.ARRAY) {
        PackField element = field.children().get(0);
        field(
            element, last, (message, size) -> last.set(message, samples().repeated(element, size)));
      } else {
        single(field, last);
      }
    }
  }

  private void single(PackField field, ValuePath place) {
    switch (field.role()) {
      case RECORD -> record(field.children(), place);
      case NUMBER -> new ScalarCases(all, field, place).number(samples().number(field));
      default -> new ScalarCases(all, field, place).coded();
    }
  }

  private void lengths(Length rule, String path, BiConsumer<JsonObject, Integer> resize) {
    int longest = longest(rule, resize);
    all.values(BOTH, path, "shortest", message -> resize.accept(message, Math.max(0, rule.plus())));
    all.values(BOTH, path, "a length of " + longest, message -> resize.accept(message, longest));
    all.values(REFUSE_VALUES, path, "too long", message -> resize.accept(message, longest + 1));
    all.values(REFUSE_BYTES, path, "too long", message -> resize.accept(message, longest + 1));
    if (rule.count() != null) {
      all.raw(
          REFUSE_BYTES,
          path + ".(count)",
          "more than there is",
          rule.count().max().min(BigInteger.valueOf(100_000)));
      if (rule.count().isSigned()) {
        all.raw(REFUSE_BYTES, path + ".(count)", "negative", -1);
      }
    }
  }

  /** The greatest length up to {@link #LONG} that the field, its count and its frame allow. */
  private int longest(Length rule, BiConsumer<JsonObject, Integer> resize) {
    int fits = Math.max(0, rule.plus());
    int tooLong = Math.min(LONG, Objects.requireNonNullElse(rule.max(), LONG)) + 1;
    for (int size = tooLong - 1; size > fits; size = (fits + tooLong) / 2) {
      if (fits(size, resize)) {
        fits = size;
      } else {
        tooLong = size;
      }
    }
    return fits;
  }

  private boolean fits(int size, BiConsumer<JsonObject, Integer> resize) {
    JsonObject message = all.values.deepCopy();
    try {
      resize.accept(message, size);
    } catch (CodecException tooLarge) {
      return false;
    }
    return all.fits(message);
  }

  private void text(ValuePath place, BiConsumer<JsonObject, Integer> resize) {
    Charset charset = all.codec.message().charset();
    for (String text : List.of("é", "€")) {
      boolean spelt = charset.newEncoder().canEncode(text);
      all.values(
          spelt ? BOTH : REFUSE_VALUES,
          place.path(),
          spelt ? "not ASCII" : "not " + charset,
          message -> {
            resize.accept(message, text.getBytes(charset).length);
            place.set(message, new JsonPrimitive(text));
          });
    }
  }
}
