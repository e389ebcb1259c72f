package dev.plumbline.processor.internal.schema;

import dev.plumbline.model.InvalidUnitException;
import dev.plumbline.model.Measure;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one ROS {@code .msg} file. */
final class MsgParser {
  private static final int MAX_LENGTH = 100_000_000;
  private static final Pattern LINE =
      Pattern.compile("([\\w/]+)(?:<=(\\w*))?(\\[(<=)?(\\w*)])?\\s+([^\\s=#]+)\\s*(=?)(.*)");
  private static final Pattern QUOTED = Pattern.compile("\\s*([\"'])(.*?)(?<!\\\\)\\1\\s*(#.*)?");
  private static final Pattern BRACKETS = Pattern.compile("(?<![\\w\\]])\\[([^\\[\\]]*)]");

  private final String rosPackage;
  private final boolean ros2;
  private final List<Field> fields = new ArrayList<>();
  private final List<Definition.Constant> constants = new ArrayList<>();

  private MsgParser(String rosPackage, boolean ros2) {
    this.rosPackage = rosPackage;
    this.ros2 = ros2;
  }

  /**
   * A comment belongs to the line that follows it, or that it continues; the first, if apart, to
   * the message.
   */
  static Definition parse(
      Path file, List<String> lines, String rosPackage, String name, boolean ros2) {
    MsgParser parser = new MsgParser(rosPackage, ros2);
    StringBuilder doc = new StringBuilder();
    StringBuilder above = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.startsWith("#")) {
        above.append(words(line));
        continue;
      }
      if (line.isEmpty() && parser.fields.isEmpty() && parser.constants.isEmpty()) {
        doc.append(above);
      } else if (!line.isEmpty()) {
        Place place = new Place(file, i + 1);
        StringBuilder below = new StringBuilder();
        while (line.contains("#")
            && i + 1 < lines.size()
            && lines.get(i + 1).matches("\\s{4,}#.*")) {
          below.append(words(lines.get(++i)));
        }
        parser.declaration(place, line, above.toString(), below.toString());
      }
      above.setLength(0);
    }
    return new Definition(
        new Place(file, 0),
        rosPackage + "/" + name,
        doc.toString(),
        -1,
        parser.fields,
        parser.constants);
  }

  private static String words(String comment) {
    return comment.replaceFirst("^\\s*#+", "") + " ";
  }

  private void declaration(Place place, String line, String above, String below) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches()) {
      throw place.error("expected a type and a name");
    }
    String type = parts.group(1);
    Primitive primitive = primitive(type);
    String name = place.name(parts.group(6));
    String rest = parts.group(8);
    String beside = (rest.contains("#") ? words(rest.substring(rest.indexOf('#'))) : "") + below;
    if (!parts.group(7).isEmpty()) {
      if (primitive == null || parts.group(3) != null) {
        throw place.error("a constant must have a built-in type, and cannot be an array");
      }
      constants.add(
          constant(place, name, above + (primitive.isText() ? "" : beside), type, primitive, rest));
      return;
    }
    if (!ros2
        && (parts.group(2) != null || parts.group(4) != null || !rest.matches("\\s*(#.*)?"))) {
      throw place.error("ROS 1 has no bounds or defaults; if this is ROS 2, use import ros2");
    }
    if (parts.group(2) != null && (primitive == null || !primitive.isText())) {
      throw place.error("only a string takes a bound; for a sequence write " + type + "[<=N]");
    }
    Field.Arity arity =
        parts.group(3) == null
            ? Field.Arity.ONE
            : parts.group(4) != null
                ? Field.Arity.BOUNDED
                : parts.group(5).isEmpty() ? Field.Arity.UNBOUNDED : Field.Arity.ARRAY;
    int length =
        arity == Field.Arity.ARRAY || arity == Field.Arity.BOUNDED
            ? place.number(parts.group(5), "the length", 1, MAX_LENGTH)
            : 0;
    int textLength =
        parts.group(2) == null ? 0 : place.number(parts.group(2), "the bound", 1, MAX_LENGTH);
    String unit =
        primitive == null || !primitive.isNumber()
            ? ""
            : unitIn(BRACKETS.matcher(beside).find() ? beside : above);
    fields.add(
        new Field(
            place,
            name,
            above + beside,
            primitive,
            primitive == null ? fullName(type) : type,
            arity,
            length,
            textLength,
            Field.Notes.ofUnit(unit)));
  }

  private @Nullable Primitive primitive(String type) {
    return switch (type) {
      case "byte" -> ros2 ? Primitive.UINT8 : Primitive.INT8;
      case "char" -> Primitive.UINT8;
      case "wstring" -> ros2 ? Primitive.WSTRING : null;
      default -> Primitive.named(type);
    };
  }

  private String fullName(String type) {
    if (!ros2 && type.matches("time|duration|Header")) {
      return type.equals("Header")
          ? "std_msgs/Header"
          : RosSchema.BUILT_IN + "/" + Names.type(type);
    }
    return type.contains("/") ? type.replace("/msg/", "/") : rosPackage + "/" + type;
  }

  /**
   * The unit in a comment's only brackets. A lone letter that is more often an index or a matrix is
   * none.
   */
  private static String unitIn(String comment) {
    List<String> found =
        BRACKETS
            .matcher(comment)
            .results()
            .map(match -> match.group(1).strip())
            .distinct()
            .toList();
    if (found.size() != 1
        || !found.get(0).matches("(1/)?[\\p{L}%°][^${}]*")
        || found.get(0).matches("[dghltCFHLST]|[^/]*\\s[^/]*")) {
      return "";
    }
    String unit =
        found.get(0).replaceAll("(?<=\\p{L})-(?=\\p{L})", "*").replaceAll("\\bsec\\b", "s");
    try {
      Measure.parse(unit);
      return unit;
    } catch (InvalidUnitException notAUnit) {
      return "";
    }
  }

  private Definition.Constant constant(
      Place place, String name, String doc, String type, Primitive primitive, String rest) {
    // In ROS 1, a string constant is the whole rest of its line.
    String value = (primitive.isText() && !ros2 ? rest : rest.replaceFirst("#.*", "")).strip();
    String literal;
    if (primitive.isText()) {
      Matcher quoted = QUOTED.matcher(rest);
      literal =
          JavaSource.quote(
              ros2 && quoted.matches()
                  ? quoted.group(2).replace("\\" + quoted.group(1), quoted.group(1))
                  : value);
    } else if (primitive == Primitive.BOOL && value.matches("(?i)true|false|0|1")) {
      literal = String.valueOf(value.matches("(?i)true|1"));
    } else if (primitive.isFloat()
        && value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        && Double.isFinite(
            primitive.size == 4 ? Float.parseFloat(value) : Double.parseDouble(value))) {
      literal = value + (primitive.size == 4 ? "f" : "d");
    } else {
      BigInteger number = MavlinkSchema.integer(value.replaceFirst("^\\+", ""), place);
      boolean fits =
          primitive.isUnsigned()
              ? number.signum() >= 0 && number.bitLength() <= 8 * primitive.size
              : number.bitLength() < 8 * primitive.size;
      if (!fits || !primitive.isNumber()) {
        throw place.error(value + " does not fit " + type);
      }
      literal = primitive.literal(number);
    }
    return new Definition.Constant(
        name,
        doc,
        type,
        value,
        primitive.isText() ? Primitive.STRING.javaType : primitive.javaType,
        literal);
  }
}
