package dev.plumbline.processor.internal.pack.verify;

import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.Slot;
import dev.plumbline.processor.internal.pack.codec.CodecException;
import dev.plumbline.processor.internal.pack.codec.Reading;
import dev.plumbline.processor.internal.pack.codec.Reading.Piece;
import dev.plumbline.processor.internal.pack.codec.Scalar;
import dev.plumbline.processor.internal.pack.codec.Slots;
import dev.plumbline.processor.internal.text.NumberText;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the one mistake that explains most of a field's wrong numbers. */
final class Slips {
  private static final int MAX_CASES = 100;
  private static final int MAX_SHIFT = 8;

  private final List<Numbers> cases;
  private final boolean encoding;
  private final Scalar scalar;
  private @Nullable String best;
  private long explained;

  /**
   * What a scalar should have been, and was, in raw steps.
   *
   * @param piece where it is in the right bytes
   * @param reading the bytes that the implementation was given, or gave
   * @param expected the right raw value
   * @param found NaN if it gave no number
   * @param absent whether the right one is "no value"
   */
  record Numbers(Piece piece, Reading reading, double expected, double found, boolean absent) {}

  private Slips(List<Numbers> all, boolean encoding) {
    Set<List<Double>> seen = new HashSet<>();
    this.cases =
        all.stream()
            .filter(each -> seen.add(List.of(each.expected, each.found)))
            .limit(MAX_CASES)
            .toList();
    this.encoding = encoding;
    this.scalar = Scalar.of(all.get(0).piece.field());
  }

  /** Null if no one mistake explains them. */
  static @Nullable String of(List<Numbers> cases, boolean encoding) {
    return cases.isEmpty() ? null : new Slips(cases, encoding).find();
  }

  /** Of the mistakes that explain as many cases, the first wins. */
  private @Nullable String find() {
    Slot slot = scalar.slot();
    suppose("unknown code: the code for \"no value\" is not honoured", 1, Numbers::absent);
    if (scalar.role() == Role.NUMBER) {
      sign(slot);
      if (slot.isWhole()) {
        suppose(
            "rounding: round to the nearest step, with ties away from zero",
            1,
            c -> Math.abs(c.found - c.expected) <= 1.001);
      }
    }
    suppose(
        "byte order: the bytes are the wrong way round",
        1,
        c -> slot.size() > 1 && holds(c, 0, slot, true));
    for (int i = 2; i < 2 * MAX_SHIFT + 2; i++) {
      int by = i % 2 == 0 ? i / 2 : -(i / 2);
      suppose(
          "shifted layout: it is "
              + Math.abs(by)
              + (Math.abs(by) == 1 ? " byte" : " bytes")
              + (by > 0 ? " late" : " early"),
          2,
          c -> holds(c, by, slot, false));
      int low = slot.lowBit() + by;
      if (slot.isBitField() && low >= 0 && low + slot.bits() <= 8 * slot.size()) {
        suppose(
            "shifted layout: it starts at bit " + low + ", not " + slot.lowBit(),
            2,
            c -> holds(c, 0, new Slot(slot.type(), low, slot.bits(), false), false));
      }
    }
    if (scalar.role() == Role.NUMBER) {
      cases.forEach(this::offset);
      for (int digits = 1; digits <= 6; digits++) {
        for (Numbers each : cases) {
          scale(each, 0, digits);
          scale(each, scalar.unrounded(0), digits);
        }
      }
    }
    return 2 * explained > cases.stream().filter(c -> !Double.isNaN(c.found)).count() ? best : null;
  }

  private void sign(Slot slot) {
    double turn = Math.scalb(1.0, slot.bits());
    String taken =
        slot.isSigned()
            ? "a signed number is taken as unsigned"
            : "an unsigned number is taken as signed";
    suppose("sign: " + taken, 1, c -> near(Math.abs(c.found - c.expected), turn));
    // Refusing only the least value is a slip of the range, not of the sign.
    suppose(
        "sign: negative numbers are refused or made zero",
        2,
        c -> c.expected < 0 && !c.absent && (c.found == 0 || Double.isNaN(c.found)));
    suppose(
        "sign: it is lost or reversed",
        1,
        c -> near(c.found, -c.expected) && Math.abs(c.expected) > 1);
  }

  private void offset(Numbers like) {
    double more = like.found - like.expected;
    double value = more * scalar.step();
    String unit = like.piece.field().item().unit();
    suppose(
        "offset: values are "
            + NumberText.rounded(Math.abs(value), 6)
            + (unit == null ? "" : " " + unit)
            + (value > 0 ? " too high" : " too low"),
        2,
        c -> near(c.found, c.expected + more));
  }

  private void scale(Numbers like, double origin, int digits) {
    String ratio = NumberText.rounded((like.found - origin) / (like.expected - origin), digits);
    double times = Double.parseDouble(ratio);
    double slack = scalar.slot().isWhole() ? 0.5 + Math.abs(times) / 2 : 0;
    suppose(
        "scale: values are " + ratio + " times what they should be",
        2,
        c ->
            Math.abs(c.found - origin - times * (c.expected - origin))
                    <= slack + 1e-6 * Math.abs(c.found)
                && Double.isFinite(times)
                && times != 0);
  }

  /** Whether reading the bytes in another way gives the number on the implementation's side. */
  private boolean holds(Numbers c, int shift, Slot slot, boolean swapped) {
    int at = c.piece.offset() + shift;
    if (at < 0 || at + slot.size() > c.reading.bytes().length) {
      return false;
    }
    try {
      double raw =
          Slots.get(c.reading.bytes(), at, slot, c.reading.bigEndian() != swapped).doubleValue();
      return near(raw, encoding ? c.expected : c.found);
    } catch (CodecException noNumber) {
      return false;
    }
  }

  private boolean near(double one, double other) {
    return Math.abs(one - other)
        <= (scalar.slot().isWhole() ? 0.5 + 1e-9 * Math.abs(other) : 1e-6 * Math.abs(other));
  }

  private void suppose(String slip, int least, Predicate<Numbers> explains) {
    long count = cases.stream().filter(explains).count();
    if (count >= least && count > explained) {
      explained = count;
      best = slip;
    }
  }
}
