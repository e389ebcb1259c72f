package dev.plumbline.processor.internal.pack.vectors;

import com.google.gson.JsonObject;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.PackType;
import dev.plumbline.processor.internal.pack.codec.CodecException;
import dev.plumbline.processor.internal.pack.codec.PackCodec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the vectors of one message, within a limit on the size of their file. */
final class VectorMaker {
  private static final int MAX_MESSAGE = 1 << 16;
  private static final int MAX_FILE = 2 << 20;

  private final PackType type;
  private final PackCodec codec;
  private final Map<String, NumberSamples> numbers = new HashMap<>();
  private final Map<String, Tolerance> tolerances = new LinkedHashMap<>();
  private int omitted;

  VectorMaker(PackType type) {
    this.type = type;
    this.codec = PackCodec.of(type.requireMessage());
  }

  VectorFile make() {
    List<PackField> fields = codec.message().fields();
    addTolerances(fields);
    Variations all = typical();
    List<TestVector> vectors = List.of();
    if (all != null) {
      all.values(TestVector.Check.BOTH, "", "typical", unchanged -> {});
      new ByteCases(all).message();
      new FieldCases(all, numbers).record(fields, ValuePath.ROOT);
      vectors = chosen(all);
    }
    return new VectorFile(type.name(), codec.message().fingerprint(), tolerances, omitted, vectors);
  }

  private void addTolerances(List<PackField> fields) {
    for (PackField field : fields) {
      Tolerance tolerance = field.role() == Role.NUMBER ? Tolerance.of(field) : Tolerance.EXACT;
      if (!tolerance.equals(Tolerance.EXACT) && Double.isFinite(tolerance.absolute())) {
        tolerances.put(field.path(), tolerance);
      }
      addTolerances(field.children());
    }
  }

  /** Null if the message is too large, or if none can be sent. */
  private @Nullable Variations typical() {
    for (int length = 2; length >= 0 && codec.message().minSize() <= MAX_MESSAGE; length--) {
      try {
        JsonObject values =
            new Samples(numbers, length, MAX_MESSAGE + 2000).record(codec.message().fields());
        return new Variations(codec, values, tolerances);
      } catch (CodecException tooLong) {
        // Shorter arrays and texts may fit.
      }
    }
    return null;
  }

  /**
   * Takes the first vector of each field, then the second of each, and so on while there is room.
   */
  private List<TestVector> chosen(Variations all) {
    List<Iterator<Supplier<@Nullable TestVector>>> fields =
        all.byField().stream().map(List::iterator).toList();
    List<List<TestVector>> taken =
        Stream.<List<TestVector>>generate(ArrayList::new).limit(fields.size()).toList();
    Set<String> seen = new HashSet<>();
    long size = 0;
    while (size < MAX_FILE && fields.stream().anyMatch(Iterator::hasNext)) {
      for (int i = 0; i < fields.size() && size < MAX_FILE; i++) {
        TestVector vector = null;
        while (vector == null && fields.get(i).hasNext()) {
          vector = fields.get(i).next().get();
        }
        if (vector != null && seen.add(vector.check() + " " + vector.hex() + vector.values())) {
          taken.get(i).add(vector);
          size += vector.line().length();
        }
      }
    }
    fields.forEach(rest -> rest.forEachRemaining(vector -> omitted++));
    return taken.stream().flatMap(List::stream).toList();
  }
}
