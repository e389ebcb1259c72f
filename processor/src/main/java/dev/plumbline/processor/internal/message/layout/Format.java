package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.annotations.WireType;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What sets one wire format apart from the others. The defaults are those of a packed message. */
public sealed interface Format permits Format.Packed, Format.Jaus, Format.Ros, Mavlink {
  /** The format's name, for users. */
  String label();

  /** The elements of {@code @Wire} that the format has no bytes for. */
  default Set<String> unsupported() {
    return Set.of("extension");
  }

  default boolean supports(WireType type) {
    return true;
  }

  default boolean supportsBigEndian() {
    return false;
  }

  default boolean supportsNesting() {
    return true;
  }

  /** The largest id, or -1 if messages have none. */
  default int maxId() {
    return -1;
  }

  /** The most bytes that the shortest form of a message may take. */
  default int maxSize() {
    return 1 << 30;
  }

  /** Whether the format itself puts a {@code uint32} count before each string and sequence. */
  default boolean countsItself() {
    return false;
  }

  /** Whether this is CDR, which aligns each number, and ends strings with a counted NUL. */
  default boolean aligns() {
    return false;
  }

  default boolean isLatin1() {
    return false;
  }

  /** How many bytes may follow the last field. */
  default int trailingBytes() {
    return 0;
  }

  /** The specification's name for a record, unless the user gives one. */
  default String messageName(String record) {
    return record;
  }

  /** The specification's name for a component, unless the user gives one. */
  default String fieldName(String component) {
    return component;
  }

  /** The order in which declared fields are sent. */
  default List<Field> order(List<Field> declared) {
    return declared;
  }

  /** {@code timeBootMs} as {@code time_Boot_Ms}, and {@code GPSRaw} as {@code GPS_Raw}. */
  static String underscored(String name) {
    return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_");
  }

  /** Fields one after another. */
  record Packed() implements Format {
    @Override
    public String label() {
      return "packed";
    }

    @Override
    public boolean supportsBigEndian() {
      return true;
    }
  }

  /** The data of a JAUS RA 3.2 or 3.3 message. */
  record Jaus() implements Format {
    @Override
    public String label() {
      return "JAUS";
    }

    @Override
    public int maxId() {
      return 0xFFFF;
    }

    @Override
    public boolean isLatin1() {
      return true;
    }

    @Override
    public int trailingBytes() {
      return Integer.MAX_VALUE;
    }
  }

  /**
   * A ROS message.
   *
   * @param aligns true for ROS 2's CDR, and false for ROS 1
   */
  record Ros(@Override boolean aligns) implements Format {
    @Override
    public String label() {
      return aligns ? "ROS 2" : "ROS 1";
    }

    @Override
    public Set<String> unsupported() {
      return Set.of("bits", "presenceBit", "count", "countedBy", "reserved", "at", "extension");
    }

    @Override
    public boolean supports(WireType type) {
      return WireSlot.of(type).isCType();
    }

    @Override
    public boolean supportsBigEndian() {
      return aligns;
    }

    @Override
    public boolean countsItself() {
      return true;
    }

    @Override
    public int trailingBytes() {
      return aligns ? 3 : 0;
    }

    @Override
    public String fieldName(String component) {
      return underscored(component).toLowerCase(Locale.ROOT);
    }
  }
}
