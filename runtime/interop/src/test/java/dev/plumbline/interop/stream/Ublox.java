package dev.plumbline.interop.stream;

import static dev.plumbline.annotations.Kinds.HEIGHT_ELLIPSOID;
import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;
import static dev.plumbline.annotations.WireType.INT32;
import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFraming;
import java.util.List;

/** Some of u-blox's UBX messages, as its interface description has them. */
@WireFraming(
    sync = "\265b",
    length = UINT16,
    lengthAt = 4,
    checksum = "fletcher mod=256",
    checksumFrom = 2)
interface Ublox {
  enum FixType {
    NONE,
    DEAD_RECKONING,
    FIX_2D,
    FIX_3D,
    COMBINED,
    TIME_ONLY
  }

  @Message(prefix = "\1\7", size = 92, reserved = 52)
  record NavPvt(
      @Wire(type = UINT16, reserved = 4) int year,
      @Wire(type = UINT8, range = "1..12") int month,
      @Wire(type = UINT8, range = "1..31") int day,
      @Wire(type = UINT8) int hour,
      @Wire(type = UINT8) int minute,
      @Wire(type = UINT8) int second,
      @Wire(at = 20, reserved = 9, fallback = "NONE") FixType fixType,
      @Wire(at = 24, reserved = 3, type = INT32, unit = "1e-7 deg", range = "-180..180 deg")
          @Si("rad")
          double lon,
      @Wire(type = INT32, unit = "1e-7 deg", range = "-90..90 deg") @Si("rad") double lat,
      @Wire(type = INT32, unit = "mm") @Si("m") @Kind(HEIGHT_ELLIPSOID) double height,
      @Wire(type = INT32, unit = "mm") @Si("m") @Kind(HEIGHT_MSL) double hMsl)
      implements Ublox {}

  @Message(prefix = "\1\65")
  record NavSat(
      @Wire(type = UINT8, reserved = 5) int count,
      @Wire(reserved = 2, countedBy = "count") List<Satellite> satellites)
      implements Ublox {}

  record Satellite(
      byte system,
      byte id,
      byte strength,
      byte elevation,
      short azimuth,
      short residual,
      int flags) {}

  @Message(prefix = "\5\1")
  record Ack(byte group, byte id) implements Ublox {}

  /** Stands for a type that a reader does not know. */
  @Message(prefix = "\177\1")
  record Tunnel(List<Byte> payload) implements Ublox {}
}
