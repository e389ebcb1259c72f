package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.annotations.WireType;
import dev.plumbline.model.ChecksumAlgorithm;
import dev.plumbline.model.FrameLayout;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.Annotations;
import dev.plumbline.processor.internal.types.UnresolvedException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the {@code @WireFraming} of a message, from its record or from an interface of it. */
final class FramePlanner {
  private static final int END = FrameLayout.END;
  private static final int MAX_OFFSET = 1 << 16;
  private static final int MAX_CONSTANT = 255;

  private final WireSpec spec;
  private final boolean bigEndian;

  private FramePlanner(WireSpec spec, boolean bigEndian) {
    this.spec = spec;
    this.bigEndian = bigEndian;
  }

  /** Null if it has none. */
  static @Nullable FrameLayout plan(TypeElement message, MessageDeclaration declaration) {
    Map<TypeElement, Map<String, Object>> found = new LinkedHashMap<>();
    collect(message, found, new HashSet<>());
    if (found.isEmpty()) {
      return null;
    }
    Map<String, Object> values = new HashMap<>(found.values().iterator().next());
    values.values().removeAll(List.of("", -1, false));
    values.remove("length", WireType.INFERRED.name());
    WireSpec spec = new WireSpec("the @WireFraming of " + message.getSimpleName(), values);
    if (found.size() > 1) {
      throw spec.refusal(
          Key.MESSAGE_DECLARATION, "is given by each of " + found.keySet(), "keep one of them");
    }
    if (!(declaration.format() instanceof Format.Packed)) {
      throw spec.refusal(
          Key.MESSAGE_FORMAT,
          "is on a " + declaration.format().label() + " message, which has framing of its own",
          "remove it, or make the message packed");
    }
    return new FramePlanner(spec, declaration.bigEndian()).layout();
  }

  private static void collect(
      TypeElement type, Map<TypeElement, Map<String, Object>> found, Set<TypeElement> seen) {
    if (!seen.add(type)) {
      return;
    }
    Map<String, Object> values = Annotations.valuesOf(type, "WireFraming");
    if (values != null) {
      found.put(type, values);
    }
    for (TypeMirror face : type.getInterfaces()) {
      if (face.getKind() != TypeKind.DECLARED) {
        throw new UnresolvedException(face.toString(), true);
      }
      collect((TypeElement) ((DeclaredType) face).asElement(), found, seen);
    }
  }

  private FrameLayout layout() {
    FrameLayout unmeasured =
        new FrameLayout(constant("sync"), null, checksum(), constant("suffix"));
    return new FrameLayout(
        unmeasured.sync(), length(unmeasured.tail()), unmeasured.checksum(), unmeasured.suffix());
  }

  private FrameLayout.@Nullable Length length(int tail) {
    WireType type = spec.type("length");
    if (type == null) {
      refuseWithout("length", "lengthAt", "uncounted", "maxLength");
      return null;
    }
    WireSlot slot = WireSlot.of(type);
    if (!slot.isUnsigned() || slot.size() > 4) {
      throw refusal("has a length of " + slot, "use UINT8, UINT16 or UINT32");
    }
    int offset = offset("lengthAt", null);
    int uncounted = offset("uncounted", offset + slot.size() + tail);
    long most = Math.min(slot.max(), FrameLayout.MAX_SIZE - uncounted);
    long max = spec.has("maxLength") ? spec.number("maxLength", 0) : slot.max();
    if (max < 0 || max > most) {
      throw refusal("allows a length of " + max, "give it a 'maxLength' from 0 to " + most);
    }
    return new FrameLayout.Length(offset, slot.size(), bigEndian, uncounted, (int) max);
  }

  private FrameLayout.@Nullable Checksum checksum() {
    String text = spec.text("checksum");
    if (text == null) {
      refuseWithout("checksum", "checksumFrom", "checksumTo", "checksumAt", "checksumSwapped");
      return null;
    }
    ChecksumAlgorithm algorithm;
    try {
      algorithm = ChecksumAlgorithm.parse(text);
    } catch (IllegalArgumentException e) {
      throw refusal(
          "has a checksum that cannot be read: " + e.getMessage(),
          "write a CRC's catalogue parameters (width, poly, init, refin, refout, xorout), \"fletcher mod=255\" or 256, \"xor\" or \"sum width=8\"");
    }
    int from = offset("checksumFrom", null);
    int to = offset("checksumTo", END);
    int at = offset("checksumAt", END);
    if (to != END && to <= from) {
      throw refusal("has a checksum of no bytes", "make 'checksumTo' greater than 'checksumFrom'");
    }
    if (at != END && at + algorithm.size() > from && (to == END || to > at)) {
      throw refusal(
          "has a checksum that covers itself",
          "correct 'checksumFrom', 'checksumTo' or 'checksumAt'");
    }
    boolean usual = bigEndian && !(algorithm instanceof ChecksumAlgorithm.Fletcher);
    return new FrameLayout.Checksum(algorithm, at, from, to, usual != spec.has("checksumSwapped"));
  }

  private int offset(String element, @Nullable Integer otherwise) {
    if (!spec.has(element) && otherwise != null) {
      return otherwise;
    }
    int offset = spec.number(element, -1);
    if (offset < 0 || offset > MAX_OFFSET) {
      throw refusal(
          spec.has(element) ? "has " + element + " = " + offset : "has no '" + element + "'",
          "give it in bytes from 0 to " + MAX_OFFSET + ", where the frame's first byte is 0");
    }
    return offset;
  }

  private String constant(String element) {
    String bytes = Objects.requireNonNullElse(spec.text(element), "");
    if (bytes.length() > MAX_CONSTANT || bytes.chars().anyMatch(c -> c > 0xFF)) {
      throw refusal(
          "has a " + element + " that is not a few bytes",
          "write at most " + MAX_CONSTANT + " characters, each from \\u0000 to \\u00FF");
    }
    return bytes;
  }

  private void refuseWithout(String needed, String... elements) {
    for (String element : elements) {
      if (spec.has(element)) {
        throw refusal(
            "has '" + element + "', but no " + needed,
            "give it a '" + needed + "', or remove that");
      }
    }
  }

  private Refusal refusal(String problem, String remedy) {
    return spec.refusal(Key.MESSAGE_DECLARATION, problem, remedy);
  }
}
