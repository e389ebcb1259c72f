package dev.plumbline.processor.internal.message.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.text.TypeNames;
import dev.plumbline.processor.internal.types.ClassId;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What generated codecs call the runtime's classes, and the user's. */
final class CodecNames {
  static final ClassName CODEC = ClassName.get("dev.plumbline.wire", "Codec");
  static final ClassName ENCODING = TypeNames.support("Encoding");
  static final ClassName DECODING = TypeNames.support("Decoding");
  static final ClassName FRAMER = TypeNames.support("Framer");
  static final ClassName FAULT = TypeNames.support("Fault");
  static final ClassName SCALED = ClassName.get("dev.plumbline.numbers", "ScaledInteger");

  /** A codec's constants, which hide types of the same name. */
  private static final Set<String> CONSTANTS =
      Set.of("NAME", "ID", "SIZE", "BASE_SIZE", "CRC_EXTRA", "INSTANCE", "FINGERPRINT", "FRAMER");

  /** The other variables in scope where a codec names an enum's constant. */
  private static final Pattern VARIABLE =
      Pattern.compile("value|code|bits|set|(LIMITS|SCALE)_\\d+");

  private CodecNames() {}

  static TypeName of(TaggedType type) {
    return TypeNames.of(type, CONSTANTS);
  }

  /**
   * An enum's constant. A variable hides a class or package of its name, but not a class literal.
   */
  static CodeBlock constant(TaggedType type, String name) {
    ClassId id = type.requireClass();
    String root = id.qualifiedName().replaceAll("\\..*", "");
    boolean hidden =
        CONSTANTS.contains(root)
            || VARIABLE.matcher(root).matches()
            || VARIABLE.matcher(id.simpleNames().get(0)).matches()
            || VARIABLE.matcher(id.simpleName()).matches();
    return hidden
        ? CodeBlock.of("$T.valueOf($T.class, $S)", Enum.class, of(type), name)
        : CodeBlock.of("$T.$L", of(type), name);
  }

  /** A long literal for some bits. */
  static String mask(long bits) {
    return "0x" + Long.toHexString(bits).toUpperCase(Locale.ROOT) + "L";
  }

  static CodeBlock charset(Format format) {
    return CodeBlock.of(
        "$T.$L", TypeNames.support("WireText"), format.isLatin1() ? "LATIN_1" : "UTF_8");
  }

  static CodeBlock notation(WireSlot slot) {
    String name = slot.type().name();
    return CodeBlock.of(
        "$T.$L", SCALED.peerClass("EngineeringNotation"), name.substring(name.length() - 1));
  }

  /** The name of the method that does something to the record at a path. */
  static String method(String verb, String path) {
    return verb + capitalized(leaf(path));
  }

  /** The last name in a path. */
  static String leaf(String path) {
    return path.substring(path.lastIndexOf('.') + 1).replace("[]", "Item");
  }

  static String capitalized(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
