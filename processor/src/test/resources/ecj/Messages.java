package app;

import static dev.plumbline.annotations.WireType.*;

import dev.plumbline.annotations.*;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import vendor.Vendor;

public final class Messages {
  /**
   * One sounding, in {@code cm}.
   *
   * @param range to the bottom
   */
  @Message(bigEndian = true)
  record Packed(
      @Wire(type = UINT16, unit = "cm") @Si("m") double range,
      Vendor.Depth depth,
      @Wire(type = UINT8) EnumSet<Vendor.Gear> gears,
      @Wire(type = INT16, unit = "mm", length = 2) @Si("m") double[] gaps) {}

  @Message(format = WireFormat.JAUS, id = 0x4402)
  @PresenceVector(UINT16)
  record Jaus(
      @Wire(type = INT32, scaled = {-90, 90}, unit = "deg", presenceBit = 0)
          @Si("rad") OptionalDouble latitude,
      @Wire(type = UINT8) Vendor.Gear gear) {}

  @Message(format = WireFormat.MAVLINK, id = 24)
  record Mavlink(
      @Wire(type = UINT8) int fixType,
      @Wire(type = UINT16, unit = "cm/s", unknown = "65535") @Si("m/s") double vel,
      @Wire(extension = true) int altEllipsoid) {}

  @Message(format = WireFormat.ROS1)
  record Ros1(@Wire(type = FLOAT32) @Si("m") double range, String name) {}

  @Message(format = WireFormat.CDR)
  record Cdr(@Wire(type = UINT8) int mode, List<@Si("m") Double> ranges, String name) {}

  public static byte[] packed(double range) {
    Vendor.Depth depth = new Vendor.Depth(1, Vendor.Gear.REVERSE, Vendor.Fault.STALL, 0);
    return Messages_PackedCodec.encode(
        new Packed(range, depth, EnumSet.noneOf(Vendor.Gear.class), new double[2]));
  }
}
