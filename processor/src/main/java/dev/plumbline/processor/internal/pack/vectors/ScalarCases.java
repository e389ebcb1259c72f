package dev.plumbline.processor.internal.pack.vectors;

import static dev.plumbline.processor.internal.pack.vectors.TestVector.Check.BOTH;
import static dev.plumbline.processor.internal.pack.vectors.TestVector.Check.DECODE;
import static dev.plumbline.processor.internal.pack.vectors.TestVector.Check.ENCODE;
import static dev.plumbline.processor.internal.pack.vectors.TestVector.Check.REFUSE_BYTES;
import static dev.plumbline.processor.internal.pack.vectors.TestVector.Check.REFUSE_VALUES;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import dev.plumbline.processor.internal.pack.FieldValues;
import dev.plumbline.processor.internal.pack.FieldValues.Code;
import dev.plumbline.processor.internal.pack.FieldValues.Span;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.Slot;
import dev.plumbline.processor.internal.pack.codec.Scalar;
import dev.plumbline.processor.internal.pack.vectors.NumberSamples.Outcome;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The vectors of one number, boolean, enum or set of flags, with the most telling first. */
record ScalarCases(Variations all, PackField field, ValuePath place) {
  void number(NumberSamples samples) {
    Scalar number = samples.number;
    Slot slot = number.slot();
    all.value(BOTH, place, "negative", samples::negative);
    unknowns();
    for (int sign : new int[] {1, -1}) {
      String name = sign > 0 ? "greatest" : "least";
      BigDecimal raw = sign > 0 ? samples.most : samples.least;
      boolean apart = slot.isWhole() && !samples.isExact();
      if (apart && samples.isRead(raw)) {
        all.raw(DECODE, place.path(), name, raw.toBigInteger());
      }
      all.value(apart ? ENCODE : BOTH, place, name, () -> samples.extreme(sign));
    }
    all.value(BOTH, place, "raw zero", () -> samples.sent(BigDecimal.ZERO));
    for (int sign : new int[] {1, -1}) {
      String name = (sign > 0 ? "above" : "below") + " the range";
      all.value(REFUSE_VALUES, place, name, () -> samples.beyond(sign));
      invalid(number, sign, name);
      if (slot.isWhole() && !samples.isExact()) {
        rounding(samples, sign);
      }
    }
    if (!slot.isWhole()) {
      all.value(BOTH, place, "small", () -> samples.sent(new BigDecimal("0.00125")));
      return;
    }
    for (Span unknown : number.values().unknowns()) {
      all.value(
          REFUSE_VALUES,
          place,
          "a value that would read as unknown",
          () -> samples.sure(NumberSamples.decimal(unknown.min()), Outcome.REFUSED));
    }
    FieldValues.Wrap wrap = number.values().wrap();
    if (wrap != null) {
      BigDecimal near = new BigDecimal(wrap.from() + (wrap.from() > 0 ? -0.25 : 0.25));
      all.value(ENCODE, place, "a direction that wraps", () -> samples.sure(near, Outcome.SENT));
    }
  }

  private void rounding(NumberSamples samples, int sign) {
    all.value(ENCODE, place, "a tie, which rounds away from zero", () -> samples.tie(sign));
    BigDecimal whole =
        BigDecimal.valueOf(12L * sign)
            .min(samples.most.subtract(BigDecimal.ONE))
            .max(samples.least);
    if (sign > 0 || whole.signum() < 0) {
      all.value(
          ENCODE, place, "rounds down", () -> samples.sent(whole.add(new BigDecimal("0.25"))));
      all.value(ENCODE, place, "rounds up", () -> samples.sent(whole.add(new BigDecimal("0.75"))));
    }
  }

  /** The first raw value beyond the valid range that is not an unknown code. */
  private void invalid(Scalar number, int sign, String name) {
    Span valid = number.values().valid();
    if (valid == null) {
      return;
    }
    Number edge = sign > 0 ? valid.max() : valid.min();
    if (edge instanceof BigInteger whole) {
      BigInteger raw = whole.add(BigInteger.valueOf(sign));
      for (int i = 0; i < 64 && number.unknown(raw) != null; i++) {
        Span unknown = requireNonNull(number.unknown(raw));
        raw =
            ((BigInteger) (sign > 0 ? unknown.max() : unknown.min())).add(BigInteger.valueOf(sign));
      }
      all.raw(REFUSE_BYTES, place.path(), name, raw);
    } else {
      all.raw(
          REFUSE_BYTES,
          place.path(),
          name,
          edge.doubleValue() + sign * Math.max(1, Math.abs(edge.doubleValue())) / 16);
    }
  }

  void coded() {
    Scalar scalar = Scalar.of(field);
    List<Code> codes = field.values().codes();
    unknowns();
    if (field.role() == Role.BOOLEAN) {
      all.value(BOTH, place, "true", () -> new JsonPrimitive(true));
      all.value(BOTH, place, "false", () -> new JsonPrimitive(false));
      if (scalar.slot().bits() > 2 && scalar.unknown(BigInteger.TWO) == null) {
        all.raw(DECODE, place.path(), "true, sent as 2", 2);
      }
    } else if (field.role() == Role.FLAGS) {
      all.value(BOTH, place, "every flag", () -> Samples.names(codes));
      all.value(BOTH, place, "no flag", JsonArray::new);
      all.raw(DECODE, place.path(), "every bit, listed or not", -1);
      codes.forEach(
          bit -> all.value(BOTH, place, "only " + bit.name(), () -> Samples.names(List.of(bit))));
    } else {
      Set<Long> listed = codes.stream().map(Code::code).collect(Collectors.toSet());
      LongStream.rangeClosed(0, Math.min(codes.size() + 4096L, scalar.slot().max().longValue()))
          .filter(
              code -> !listed.contains(code) && scalar.unknown(BigInteger.valueOf(code)) == null)
          .findFirst()
          .ifPresent(
              code ->
                  all.raw(
                      field.values().fallback() == null ? REFUSE_BYTES : DECODE,
                      place.path(),
                      "an unlisted code",
                      code));
      codes.forEach(
          code ->
              all.value(
                  BOTH, place, "the code " + code.name(), () -> new JsonPrimitive(code.name())));
    }
  }

  private void unknowns() {
    FieldValues values = field.values();
    if (values.unknown() != null && field.presenceBit() == null) {
      all.value(BOTH, place, "no value", () -> JsonNull.INSTANCE);
    }
    for (Span span : values.unknowns()) {
      Stream.of(span.min(), span.max())
          .distinct()
          .filter(raw -> !raw.equals(values.unknown()))
          .forEach(
              raw ->
                  all.raw(
                      DECODE,
                      place.path(),
                      "no value" + (span.text() == null ? "" : ": " + span.text()),
                      raw));
    }
  }
}
