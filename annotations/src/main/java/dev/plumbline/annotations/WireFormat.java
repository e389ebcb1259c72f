package dev.plumbline.annotations;

/** The rules by which a {@link Message} is laid out. */
public enum WireFormat {
  /** The fields one after another, with no padding. Text is UTF-8. */
  PACKED,

  /**
   * The data of a JAUS RA 3.2 or 3.3 message, which follows its header. It is packed and
   * little-endian, text is Latin-1, and bytes after the last field are ignored.
   */
  JAUS,

  /** A ROS 1 message, without the length that TCPROS and bags put before it. */
  ROS1,

  /** A ROS 2 message: the four-byte encapsulation header, then plain CDR. */
  CDR,

  /** The payload of a MAVLink 1 or 2 frame. Declare the fields in the order of the XML. */
  MAVLINK
}
