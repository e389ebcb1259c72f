package dev.plumbline.processor.internal.pack.diff;

import dev.plumbline.model.ChecksumAlgorithm;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.PackFraming;
import dev.plumbline.processor.internal.pack.PackFraming.Checksum;
import dev.plumbline.processor.internal.pack.PackFraming.Length;
import dev.plumbline.processor.internal.pack.PackMessage;
import dev.plumbline.processor.internal.pack.diff.Pairs.Pair;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two revisions of a message. */
record MessageDiff(PackMessage old, PackMessage now, Changes changes) {
  private static final String UNKNOWN = "the message is not recognized";

  void compare() {
    if (old.format() != now.format()) {
      wire("the format", PackMessage::format, "the bytes follow other rules");
      return;
    }
    long before = changes.substantial();
    wire("the id", PackMessage::id, UNKNOWN);
    wire("the prefix", message -> hex(message.prefix()), UNKNOWN);
    wire("the character set", PackMessage::charset, "text is misread");
    wire("CRC_EXTRA", PackMessage::crcExtra, "each frame fails its checksum");
    boolean matters = hasWideNumber(old.fields()) || hasWideNumber(now.fields());
    changes.compare(
        "",
        "the byte order",
        order(old.bigEndian()),
        order(now.bigEndian()),
        matters ? Party.WIRE : List.of(),
        "a 16-bit 1 reads as 256");
    compareFraming();
    changes.compare(
        "",
        "the fill byte",
        "0x%02X".formatted(old.fill()),
        "0x%02X".formatted(now.fill()),
        List.of(),
        "");
    changes.compare("", "the name in the specification", old.name(), now.name(), List.of(), "");
    new LayoutDiff(new Pair<>(old, now), "", data(old), data(now), changes).compare();
    if (changes.substantial() == before) {
      compareDerived();
    }
  }

  private void wire(String aspect, Function<PackMessage, @Nullable Object> of, String consequence) {
    changes.compare("", aspect, of.apply(old), of.apply(now), Party.WIRE, consequence);
  }

  /** The rows, less a frame's trailer, which follows the data wherever that ends. */
  private static List<PackField> data(PackMessage message) {
    Checksum checksum = framing(message).checksum();
    boolean trails = checksum != null && checksum.offset() == null;
    return message.fields().stream()
        .filter(row -> row.role() != Role.SUFFIX && !(trails && row.role() == Role.CHECKSUM))
        .toList();
  }

  private static boolean hasWideNumber(List<PackField> rows) {
    return rows.stream()
        .anyMatch(
            row ->
                Stream.of(row.slot(), row.length() == null ? null : row.length().count())
                        .anyMatch(slot -> slot != null && slot.size() > 1)
                    || hasWideNumber(row.children()));
  }

  private void compareFraming() {
    String refused = "each frame is refused";
    wire("the sync", message -> hex(framing(message).sync()), "no frame is found");
    wire("the suffix", message -> hex(framing(message).suffix()), refused);
    wire("the frame's length field", message -> length(framing(message).length()), refused);
    wire("the checksum", message -> checksum(framing(message).checksum()), refused);
    Length was = framing(old).length();
    Length is = framing(now).length();
    if (was != null && is != null) {
      Party party = is.max() < was.max() ? Party.OLD_BYTES : Party.NEW_BYTES;
      long limit = Math.min(was.max(), is.max());
      Integer size = party.writer(old, now).size();
      boolean fits = size != null && size - party.writer(was, is).uncounted() <= limit;
      changes.compare(
          "",
          "the frame's greatest length",
          was.max(),
          is.max(),
          fits ? List.of() : List.of(party),
          "a length over " + limit + " is refused");
    }
  }

  private static PackFraming framing(PackMessage message) {
    return Objects.requireNonNullElse(message.framing(), new PackFraming("", "", null, null));
  }

  private static String length(@Nullable Length length) {
    return length == null
        ? ""
        : "(%s at byte %s, which leaves %s bytes uncounted)"
            .formatted(
                width(length.size(), length.bigEndian()), length.offset(), length.uncounted());
  }

  private static String checksum(@Nullable Checksum sum) {
    return sum == null
        ? ""
        : "(%s from byte %s up to %s, in %s %s)"
            .formatted(
                algorithm(sum.algorithm()),
                sum.from(),
                sum.to() == null ? "the end of the data" : "byte " + sum.to(),
                width(sum.size(), sum.bigEndian()),
                sum.offset() == null ? "after the data" : "at byte " + sum.offset());
  }

  private static String algorithm(String text) {
    try {
      return ChecksumAlgorithm.parse(text).toString();
    } catch (IllegalArgumentException ofALaterRelease) {
      return text;
    }
  }

  private static String width(int size, boolean bigEndian) {
    return size == 1 ? "1 byte" : size + " " + order(bigEndian) + " bytes";
  }

  private static String order(boolean bigEndian) {
    return bigEndian ? "big-endian" : "little-endian";
  }

  private static String hex(String digits) {
    return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(HexFormat.of().parseHex(digits));
  }

  /**
   * What follows from the fields must be the same if they are. If not, a rule has missed something.
   */
  private void compareDerived() {
    String consequence = "no rule explains this, so it counts as breaking";
    long before = changes.substantial();
    wire("the size in bytes", PackMessage::size, consequence);
    wire("the size without extensions", PackMessage::baseSize, consequence);
    for (Pair<PackField> pair :
        new Pairs<>(rows(old.fields()), rows(now.fields())).by(PackField::path).pairs()) {
      changes.compare(
          pair.now().path(),
          "the offset",
          pair.old().offset(),
          pair.now().offset(),
          Party.WIRE,
          consequence);
      changes.compare(
          pair.now().path(),
          "the size",
          pair.old().size(),
          pair.now().size(),
          Party.WIRE,
          consequence);
    }
    if (changes.substantial() == before && old.fingerprint() != null && now.fingerprint() != null) {
      if (spelling(old.fields()).equals(spelling(now.fields()))) {
        wire("the fingerprint", PackMessage::fingerprint, consequence);
      } else if (!old.fingerprint().equals(now.fingerprint())) {
        changes.add(
            "",
            "the same bytes and values are declared in another way, which changes the fingerprint");
      }
    }
  }

  private static List<PackField> rows(List<PackField> outer) {
    return outer.stream()
        .filter(row -> row.role().isField())
        .flatMap(row -> Stream.concat(Stream.of(row), rows(row.children()).stream()))
        .toList();
  }

  /** What the rules compare by its effect, and a fingerprint to some degree by its form. */
  private static List<String> spelling(List<PackField> rows) {
    return rows.stream()
        .map(
            row ->
                row.path()
                    + " "
                    + FieldDiff.scaling(row)
                    + " "
                    + row.item().unit()
                    + " "
                    + row.size()
                    + spelling(row.children()))
        .toList();
  }
}
