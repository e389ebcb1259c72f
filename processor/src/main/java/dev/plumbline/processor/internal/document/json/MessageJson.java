package dev.plumbline.processor.internal.document.json;

import static dev.plumbline.processor.internal.document.json.DocumentJson.unlessEmpty;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.model.FrameLayout;
import dev.plumbline.processor.internal.document.model.MessageFacts;
import dev.plumbline.processor.internal.document.model.Row;
import dev.plumbline.processor.internal.document.model.Values;
import dev.plumbline.processor.internal.document.model.WorkedExample;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Mavlink;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code message} object of {@link DocumentJson}. */
final class MessageJson {
  private MessageJson() {}

  static Json of(MessageFacts message) {
    MessageLayout layout = message.layout();
    Json json =
        new Json()
            .with("name", layout.name())
            .with("format", format(layout.format()))
            .with("id", layout.id() < 0 ? null : layout.id())
            .with("fingerprint", layout.fingerprint())
            .with("byteOrder", order(layout.bigEndian()))
            .with("charset", layout.format().isLatin1() ? "ISO-8859-1" : "UTF-8")
            .with("prefix", hex(layout.prefix()))
            .with("framing", framing(layout.frame()))
            .with("fill", layout.fill() == 0 ? null : layout.fill())
            .with("size", layout.fixedSize().isPresent() ? layout.fixedSize().getAsLong() : null)
            .with("minSize", message.leastSize());
    if (layout.format() instanceof Mavlink mavlink) {
      json.with("baseSize", mavlink.baseSize(layout)).with("crcExtra", mavlink.crcExtra(layout));
    }
    return json.with("fields", message.rows().stream().map(MessageJson::row).toList())
        .with("example", example(message.example()));
  }

  private static @Nullable Json framing(@Nullable FrameLayout frame) {
    if (frame == null) {
      return null;
    }
    FrameLayout.Length length = frame.length();
    FrameLayout.Checksum sum = frame.checksum();
    return new Json()
        .with("sync", Objects.requireNonNullElse(hex(frame.sync()), ""))
        .with("suffix", hex(frame.suffix()))
        .with(
            "length",
            length == null
                ? null
                : new Json()
                    .with("offset", length.offset())
                    .with("size", length.size())
                    .with("byteOrder", order(length.bigEndian()))
                    .with("uncounted", length.uncounted())
                    .with("max", length.max()))
        .with(
            "checksum",
            sum == null
                ? null
                : new Json()
                    .with("algorithm", sum.algorithm().toString())
                    .with("size", sum.algorithm().size())
                    .with("byteOrder", order(sum.bigEndian()))
                    .with("from", sum.from())
                    .with("to", sum.to() == FrameLayout.END ? null : sum.to())
                    .with("offset", sum.offset() == FrameLayout.END ? null : sum.offset()));
  }

  private static String order(boolean bigEndian) {
    return bigEndian ? "big" : "little";
  }

  private static @Nullable String hex(String bytes) {
    return unlessEmpty(HexFormat.of().formatHex(bytes.getBytes(ISO_8859_1)));
  }

  private static String format(Format format) {
    if (format instanceof Format.Ros) {
      return format.aligns() ? "CDR" : "ROS1";
    }
    return format.label().toUpperCase(Locale.ROOT);
  }

  private static Json row(Row row) {
    Json json =
        DocumentJson.item(new Json(), row.item())
            .with("role", row.role())
            .with("wireName", row.traits().wireName());
    Row.Place place = row.place();
    if (place != null && place.from() == null && !place.ifAllPresent()) {
      json.with("offset", place.bytes());
    } else if (place != null) {
      json.with(
          "varyingOffset",
          new Json()
              .with("from", place.from())
              .with("bytes", place.bytes())
              .with("ifAllPresent", place.ifAllPresent()));
    }
    WireSlot slot = row.slot();
    json.with("size", row.size())
        .with("hex", row.hex())
        .with("wireType", slot == null ? null : slot.label());
    if (slot != null && slot.isBitField()) {
      json.with("lowBit", slot.lowBit()).with("bits", slot.bits());
      json.with("sharesWord", row.traits().sharesWord() ? true : null);
    }
    Values values = row.values();
    return json.with("wireUnit", values.unit())
        .with("scaled", values.scaled() ? true : null)
        .with("limits", values.limits())
        .with("linear", values.sheet().linear())
        .with("conversion", values.conversion())
        .with("wrap", values.wrap())
        .with("rawRange", values.raw())
        .with("wireRange", values.wire())
        .with("range", values.held() == null ? values.wire() : values.held())
        .with("valid", values.sheet().valid())
        .with("unknown", values.unknown())
        .with("unknowns", unlessEmpty(values.sheet().unknowns()))
        .with("fallback", values.sheet().fallback())
        .with("noEstimate", row.traits().hasMarker() ? "-1" : null)
        .with("codes", unlessEmpty(values.codes().stream().map(MessageJson::code).toList()))
        .with("length", length(row.extent()))
        .with("presenceBit", row.traits().presenceBit())
        .with("extension", row.traits().extension() ? true : null);
  }

  private static Json code(Values.Code code) {
    return new Json()
        .with("code", code.code())
        .with("name", code.name())
        .with("meaning", unlessEmpty(code.meaning()));
  }

  private static @Nullable Json length(@Nullable Extent extent) {
    if (extent == null) {
      return null;
    }
    Json json = new Json();
    if (extent instanceof Extent.ByField by) {
      json.with("by", "field").with("field", by.field()).with("plus", by.plus());
    } else if (extent instanceof Extent.Fixed) {
      json.with("by", "fixed");
    } else {
      json.with(
          "by",
          extent instanceof Extent.Counted
              ? "count"
              : extent instanceof Extent.Rest ? "rest" : "nul");
    }
    return json.with("max", extent.isBounded() ? extent.max() : null);
  }

  private static @Nullable Json example(@Nullable WorkedExample example) {
    return example == null
        ? null
        : new Json()
            .with("hex", example.hex())
            .with("fields", example.lines().stream().map(MessageJson::line).toList());
  }

  private static Json line(WorkedExample.Line line) {
    return new Json()
        .with("name", line.path())
        .with("offset", line.offset())
        .with("hex", line.hex())
        .with("raw", unlessEmpty(line.raw()))
        .with("value", unlessEmpty(line.value()));
  }
}
