package dev.plumbline.processor.internal.message.layout;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.plumbline.annotations.WireType;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The payload of a MAVLink message: flat, of one size, and sorted by the size of its elements. */
public record Mavlink() implements Format {
  @Override
  public String label() {
    return "MAVLink";
  }

  @Override
  public Set<String> unsupported() {
    return Set.of("bits", "presenceBit", "count", "countedBy", "maxLength", "reserved", "at");
  }

  @Override
  public boolean supports(WireType type) {
    return WireSlot.of(type).isCType();
  }

  @Override
  public boolean supportsNesting() {
    return false;
  }

  @Override
  public int maxId() {
    return 0xFF_FFFF;
  }

  @Override
  public int maxSize() {
    return 255;
  }

  @Override
  public int trailingBytes() {
    return Integer.MAX_VALUE;
  }

  @Override
  public String messageName(String record) {
    return Format.underscored(record).toUpperCase(Locale.ROOT);
  }

  @Override
  public String fieldName(String component) {
    return Format.underscored(component).toLowerCase(Locale.ROOT);
  }

  @Override
  public List<Field> order(List<Field> declared) {
    return declared.stream()
        .sorted(Comparator.comparingInt(f -> f.extension() ? 0 : -elementSize(f.shape())))
        .toList();
  }

  /** The size of a payload without its extensions. */
  public int baseSize(MessageLayout message) {
    Lowering lowering = new Lowering(this);
    return (int)
        base(message).stream().mapToLong(f -> Sizes.least(lowering.lower(f.shape(), ""))).sum();
  }

  /** The digest of a message's definition that each frame's checksum covers. */
  public int crcExtra(MessageLayout message) {
    int crc = add(0xFFFF, message.name() + " ");
    for (Field field : base(message)) {
      WireSlot slot = elementSlot(field.shape());
      crc =
          add(
              crc,
              (field.shape() instanceof Shape.Text || slot.type() == WireType.CHAR
                      ? "char"
                      : slot.cType())
                  + " ");
      crc = add(crc, field.wireName() + " ");
      if (field.shape() instanceof Shape.Repeated array) {
        crc = add(crc, ((Extent.Fixed) array.extent()).length());
      }
    }
    return (crc ^ (crc >> 8)) & 0xFF;
  }

  private static List<Field> base(MessageLayout message) {
    return message.body().fields().stream().filter(field -> !field.extension()).toList();
  }

  private static int elementSize(Shape shape) {
    return elementSlot(shape).size();
  }

  private static WireSlot elementSlot(Shape shape) {
    Shape element = shape instanceof Shape.Sequence array ? array.element() : shape;
    return element instanceof Shape.Scalar scalar ? scalar.slot() : WireSlot.of(WireType.UINT8);
  }

  private static int add(int crc, String text) {
    int sum = crc;
    for (byte each : text.getBytes(US_ASCII)) {
      sum = add(sum, each);
    }
    return sum;
  }

  /** One byte of CRC-16/MCRF4XX. */
  private static int add(int crc, int octet) {
    int sum = crc ^ (octet & 0xFF);
    for (int bit = 0; bit < 8; bit++) {
      sum = (sum >> 1) ^ ((sum & 1) == 0 ? 0 : 0x8408);
    }
    return sum;
  }
}
