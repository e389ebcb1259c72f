package dev.plumbline.processor.internal.pack.vectors;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.plumbline.processor.internal.pack.Slot;
import dev.plumbline.processor.internal.pack.codec.CodecException;
import dev.plumbline.processor.internal.pack.codec.PackCodec;
import dev.plumbline.processor.internal.pack.codec.Reading;
import dev.plumbline.processor.internal.pack.codec.Reading.Piece;
import dev.plumbline.processor.internal.pack.codec.Slots;
import dev.plumbline.processor.internal.pack.vectors.TestVector.Check;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the ways in which the typical message is varied. A vector is worked out only if there is
 * room for it, and is dropped if it does not apply: a byte too many is no fault in JAUS.
 */
final class Variations {
  final PackCodec codec;
  final JsonObject values;
  final Reading typical;
  private final byte[] bytes;
  private final Map<String, Tolerance> tolerances;
  private final Map<String, Piece> pieces;
  private final Map<String, List<Supplier<@Nullable TestVector>>> byField = new LinkedHashMap<>();

  /** Throws a {@link CodecException} if the values cannot be sent and read. */
  Variations(PackCodec codec, JsonObject values, Map<String, Tolerance> tolerances) {
    this.codec = codec;
    this.values = values;
    this.tolerances = tolerances;
    this.bytes = codec.encode(values);
    this.typical = codec.decode(bytes);
    if (typical.fault() != null) {
      throw new CodecException(typical.fault());
    }
    this.pieces = typical.byPath();
  }

  Collection<List<Supplier<@Nullable TestVector>>> byField() {
    return byField.values();
  }

  /** Adds a vector with another value at one place, if there is such a value. */
  void value(Check check, ValuePath place, String name, Supplier<@Nullable JsonElement> value) {
    add(
        place.path(),
        () -> {
          JsonElement chosen = value.get();
          return chosen == null
              ? null
              : written(check, place.path(), name, message -> place.set(message, chosen));
        });
  }

  /** Adds a vector that starts from values. Bytes that are to be refused come from too many. */
  void values(Check check, String field, String name, Consumer<JsonObject> change) {
    add(field, () -> written(check, field, name, change));
  }

  /** Adds a vector with another raw value at one place, in a frame that is otherwise right. */
  void raw(Check check, String path, String name, Number raw) {
    Piece piece = pieces.get(path);
    if (piece != null && piece.slot() != null) {
      Slot slot = piece.slot();
      bytes(
          check,
          path,
          name,
          changed -> {
            Slots.put(changed, piece.offset(), slot, typical.bigEndian(), raw);
            return codec.seal(changed);
          });
    }
  }

  /** Adds a vector that starts from bytes. */
  void bytes(Check check, String field, String name, UnaryOperator<byte[]> change) {
    add(field, () -> read(check, field, name, change.apply(bytes.clone())));
  }

  boolean fits(JsonObject changed) {
    try {
      codec.encode(changed);
      return true;
    } catch (CodecException refused) {
      return false;
    }
  }

  private @Nullable TestVector written(
      Check check, String field, String name, Consumer<JsonObject> change) {
    JsonObject changed = values.deepCopy();
    change.accept(changed);
    if (check == Check.REFUSE_VALUES) {
      return fits(changed) ? null : new TestVector(check, field, name, null, changed);
    }
    if (check == Check.REFUSE_BYTES) {
      return read(check, field, name, codec.encodeOverlong(changed));
    }
    byte[] sent = codec.encode(changed);
    Reading back = codec.decode(sent);
    boolean same = Comparison.of(codec.message(), tolerances, changed, back.values()).isEmpty();
    return back.fault() != null
        ? null
        : new TestVector(
            same ? check : Check.ENCODE, field, name, HexFormat.of().formatHex(sent), changed);
  }

  private @Nullable TestVector read(Check check, String field, String name, byte[] given) {
    Reading reading = codec.decode(given);
    return check.refuses() == (reading.fault() != null)
        ? new TestVector(
            check,
            field,
            name,
            HexFormat.of().formatHex(given),
            check.refuses() ? null : reading.values())
        : null;
  }

  private void add(String field, Supplier<@Nullable TestVector> vector) {
    byField
        .computeIfAbsent(field, key -> new ArrayList<>())
        .add(
            () -> {
              try {
                return vector.get();
              } catch (CodecException noSuchVector) {
                return null;
              }
            });
  }
}
