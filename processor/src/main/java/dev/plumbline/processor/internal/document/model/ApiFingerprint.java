package dev.plumbline.processor.internal.document.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.plumbline.model.ChecksumAlgorithm;
import dev.plumbline.model.Facet;
import dev.plumbline.model.InvalidUnitException;
import dev.plumbline.model.Measure;
import dev.plumbline.model.Powers;
import dev.plumbline.processor.internal.document.model.ApiFacts.Member;
import dev.plumbline.processor.internal.document.model.ApiFacts.Role;
import dev.plumbline.processor.internal.document.model.ApiFacts.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * An interface's fingerprint: the CRC-64/XZ of a text that has its signatures and tags, and nothing
 * of its prose, its name, the names of parameters or the order of members. Users store the result,
 * so the text for a given declaration must never change.
 */
final class ApiFingerprint {
  private static final ChecksumAlgorithm CRC =
      ChecksumAlgorithm.parse(
          "width=64 poly=0x42f0e1eba9ea3693 init=0xffffffffffffffff refin=true refout=true xorout=0xffffffffffffffff");

  private ApiFingerprint() {}

  static String of(
      Item subject, String profile, List<Member> members, List<ApiFacts.DataType> types) {
    Stream<String> dataTypes =
        types.stream().map(type -> list(item(type.item()), members(type.members())));
    byte[] text = list(profile, tags(subject), members(members), set(dataTypes)).getBytes(UTF_8);
    return HexFormat.of().toHexDigits(CRC.of(ByteBuffer.wrap(text), 0, text.length));
  }

  private static String members(List<Member> members) {
    // A record's components, in their order, are the parameters of its constructor.
    Stream<String> components =
        members.stream()
            .filter(each -> each.modifiers().contains(Member.COMPONENT))
            .map(Member::name);
    // A constructor with no parameters is listed only if it has Javadoc.
    Stream<Member> listed =
        members.stream()
            .filter(each -> each.role() != Role.CONSTRUCTOR || !each.parameters().isEmpty());
    return list(list(components), set(listed.map(ApiFingerprint::member)));
  }

  private static String member(Member member) {
    return list(
        member.role().name(),
        member.role() == Role.CONSTRUCTOR ? "" : member.name(),
        set(member.modifiers().stream()),
        list(member.parameters().stream().map(ApiFingerprint::value)),
        list(Stream.ofNullable(member.value()).map(ApiFingerprint::value)),
        set(member.exceptions().stream()));
  }

  private static String value(Value value) {
    int named = value.item().name().length();
    return list(
        item(value.item()),
        list(
            value.arguments().stream()
                .map(each -> list(each.name().substring(named), tags(each)))));
  }

  private static String item(Item item) {
    return list(item.type(), tags(item));
  }

  private static String tags(Item item) {
    Stream<String> names =
        Stream.of(Facet.FRAME, Facet.MAPS_FROM, Facet.MAPS_TO, Facet.EPOCH, Facet.KIND)
            .map(facet -> Objects.requireNonNullElse(item.tag(facet), ""));
    String unit = item.tag(Facet.UNIT);
    return list(Stream.concat(Stream.of(unit == null ? "" : unit(unit)), names));
  }

  /** The same for {@code N} as for {@code kg m/s^2}. */
  private static String unit(String text) {
    try {
      Measure unit = Measure.parse(text);
      Powers dimension = unit.dimension();
      return list(
          set(
              dimension.symbols().stream()
                  .map(each -> each + "^" + number(dimension.exponent(each)))),
          number(unit.factor().doubleValue()),
          number(unit.zero().doubleValue()),
          number(unit.angle()));
    } catch (InvalidUnitException reportedByTheChecker) {
      return text;
    }
  }

  /** Unlike {@code Double.toString}, this is the same in every JDK. */
  private static String number(double value) {
    return new BigDecimal(value, new MathContext(14)).stripTrailingZeros().toPlainString();
  }

  private static String set(Stream<String> parts) {
    return list(parts.sorted().distinct());
  }

  private static String list(String... parts) {
    return list(Stream.of(parts));
  }

  /** Each part follows its length, so that no two lists give one text. */
  private static String list(Stream<String> parts) {
    return parts.map(part -> part.length() + ":" + part).collect(joining());
  }
}
