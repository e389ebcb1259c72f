package dev.plumbline.processor.internal.pack.verify;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.plumbline.annotations.WireFormat;
import dev.plumbline.processor.internal.pack.Node;
import dev.plumbline.processor.internal.pack.PackException;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.By;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.codec.PackCodec;
import dev.plumbline.processor.internal.pack.codec.Reading;
import dev.plumbline.processor.internal.pack.codec.Reading.Part;
import dev.plumbline.processor.internal.pack.codec.Reading.Piece;
import dev.plumbline.processor.internal.pack.codec.Scalar;
import dev.plumbline.processor.internal.pack.vectors.Comparison;
import dev.plumbline.processor.internal.pack.vectors.Comparison.Mismatch;
import dev.plumbline.processor.internal.pack.vectors.TestVector;
import dev.plumbline.processor.internal.pack.vectors.Tolerance;
import dev.plumbline.processor.internal.pack.verify.Slips.Numbers;
import dev.plumbline.processor.internal.text.NumberText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Marks one reply against its vector. */
record Marker(PackCodec codec, Map<String, Tolerance> tolerances, TestVector vector) {
  List<Failure> mark(Reply reply) {
    if (vector.check().refuses()) {
      String slip =
          reply.hex() == null ? "accepted malformed input" : "accepted a value that cannot be sent";
      String found =
          reply.hex() == null
              ? "decoded " + Node.brief(String.valueOf(vector.hex()))
              : "sent " + Node.brief(reply.hex());
      return reply.refused() != null
          ? List.of()
          : List.of(failure(vector.field(), slip, "expected a refusal, but it " + found, null));
    }
    Reading right = codec.decode(vector.bytes());
    if (right.fault() != null) {
      throw new PackException(
          "the vector \""
              + vector.name()
              + "\" of "
              + codec.message().name()
              + " does not fit its JSON ("
              + right.fault()
              + "); make the pack again");
    }
    if (reply.refused() != null) {
      Piece piece = right.byPath().get(vector.field());
      Numbers numbers =
          piece == null || piece.part() != Part.VALUE
              ? null
              : new Numbers(piece, right, raw(piece), Double.NaN, isAbsent(piece));
      return List.of(
          failure(
              vector.field(),
              "refused what is valid",
              "it said: " + Node.brief(reply.refused()),
              numbers));
    }
    return reply.hex() == null
        ? decoded(right, requireNonNull(reply.values()))
        : encoded(right, codec.decode(HexFormat.of().parseHex(reply.hex())));
  }

  private List<Failure> decoded(Reading right, JsonObject values) {
    List<Mismatch> mismatches =
        Comparison.of(codec.message(), tolerances, requireNonNull(vector.values()), values);
    Map<String, Piece> pieces = mismatches.isEmpty() ? Map.of() : right.byPath();
    List<Failure> failures = new ArrayList<>();
    for (Mismatch each : mismatches) {
      Piece piece = pieces.get(each.path());
      Numbers numbers =
          piece == null || piece.part() != Part.VALUE
              ? null
              : new Numbers(
                  piece,
                  right,
                  raw(piece),
                  raw(Scalar.of(piece.field()), each.found()),
                  each.expected().isJsonNull());
      String detail =
          "expected "
              + Node.brief(each.expected().toString())
              + ", but got "
              + Node.brief(each.found().toString());
      failures.add(
          failure(
              each.path(),
              each.found().isJsonNull() ? "the value is missing" : "a wrong value",
              detail,
              numbers));
    }
    return failures;
  }

  /** Goes piece by piece, since a format may allow several ways to send the same values. */
  private List<Failure> encoded(Reading right, Reading given) {
    List<Failure> failures = new ArrayList<>();
    for (int i = 0; i < Math.min(right.pieces().size(), given.pieces().size()); i++) {
      Piece want = right.pieces().get(i);
      Piece got = given.pieces().get(i);
      if (!want.path().equals(got.path())) {
        break;
      }
      if (!agree(right, want, given, got)) {
        String detail =
            "expected "
                + show(right, want)
                + " at byte "
                + want.offset()
                + ", but got "
                + show(given, got);
        Numbers numbers =
            want.part() == Part.VALUE
                ? new Numbers(want, given, raw(want), raw(got), isAbsent(want))
                : null;
        failures.add(failure(want.path(), slip(want), detail, numbers));
        if (want.part() == Part.SHAPE || want.size() != got.size()) {
          break;
        }
      }
    }
    String fault = given.fault();
    if (failures.isEmpty() && fault != null) {
      int at = fault.indexOf("at byte ");
      failures.add(
          failure(
              fault.substring(0, at).strip(),
              "its bytes are malformed",
              fault.substring(at),
              null));
    } else if (failures.isEmpty()
        && given.surplus() > 0
        && codec.message().format() != WireFormat.CDR) {
      failures.add(
          failure("", "its bytes are too many", given.surplus() + " follow the last field", null));
    }
    return failures;
  }

  private boolean agree(Reading right, Piece want, Reading given, Piece got) {
    PackField field = want.field();
    if (want.part() == Part.BYTES) {
      // The reader judges the first three by the other bytes, and by the format the NUL of a text.
      boolean open = field.length() != null && field.length().by() == By.NUL;
      return Set.of(Role.LENGTH, Role.CHECKSUM, Role.ENCAPSULATION).contains(field.role())
          || right.hex(want).equals(given.hex(got))
          || (open && right.hex(want).equals(given.hex(got) + "00"));
    }
    if (Objects.equals(want.raw(), got.raw())) {
      return true;
    }
    if (want.part() != Part.VALUE
        || requireNonNull(want.slot()).isWhole()
        || isAbsent(want)
        || isAbsent(got)) {
      return false;
    }
    double expected = Scalar.of(field).value(raw(want));
    double found = Scalar.of(field).value(raw(got));
    return Double.isFinite(expected - found)
        && tolerances
            .getOrDefault(field.path(), Tolerance.EXACT)
            .allows(new BigDecimal(expected), new BigDecimal(found));
  }

  private static String slip(Piece piece) {
    return switch (piece.part()) {
      case VALUE -> "a wrong value";
      case SHAPE -> "a wrong count or presence bit";
      case UNUSED -> "unused bits are not as specified";
      case BYTES -> "wrong bytes";
    };
  }

  private static String show(Reading reading, Piece piece) {
    String hex = Node.brief(reading.hex(piece));
    Number raw = piece.part() == Part.UNUSED ? null : piece.raw();
    return raw == null
        ? hex
        : "raw " + (raw instanceof Double real ? NumberText.exact(real) : raw) + " (" + hex + ")";
  }

  private static double raw(Piece piece) {
    return requireNonNull(piece.raw()).doubleValue();
  }

  /** The raw number that a decoded value stands for; NaN if there is none. */
  private static double raw(Scalar scalar, JsonElement value) {
    BigDecimal number = Comparison.number(value);
    if (number != null) {
      return scalar.unrounded(number.doubleValue());
    }
    return scalar.values().codes().stream()
        .filter(code -> scalar.role() == Role.ENUM && value.equals(new JsonPrimitive(code.name())))
        .mapToDouble(code -> (double) code.code())
        .findFirst()
        .orElse(Double.NaN);
  }

  private static boolean isAbsent(Piece piece) {
    return Scalar.of(piece.field()).unknown(requireNonNull(piece.raw())) != null;
  }

  private Failure failure(String path, String slip, String detail, @Nullable Numbers numbers) {
    return new Failure(vector, path, slip, detail, numbers);
  }
}
