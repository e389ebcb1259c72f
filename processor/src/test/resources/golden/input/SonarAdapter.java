package golden;

import dev.plumbline.annotations.*;
import java.util.List;

/** Converts a vendor's readings to SI units, ENU axes and Unix time. */
@Adapter
public interface SonarAdapter {
  enum VendorMode { OFF, ON }

  enum Mode { ON, OFF }

  record Vector(double x, double y, double z) {}

  record VendorReading(
      @Unit("ms") @Epoch(Epochs.GPS) long time,
      @Unit("degF") double water,
      @Unit("ft") @Frame(Frames.NED) Vector target,
      List<@Unit("cm") Integer> echoes,
      VendorMode state) {}

  record Reading(
      @Si("s") @Epoch(Epochs.UNIX) double time,
      @Si("K") double water,
      @Si("m") @Frame(Frames.ENU) Vector target,
      List<@Si("m") Double> echoes,
      Mode mode) {}

  @Rename(from = "state", to = "mode")
  Reading toReading(VendorReading reading);
}
