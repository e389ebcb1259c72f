package golden;

import static dev.plumbline.annotations.WireType.*;

import dev.plumbline.annotations.*;
import java.util.List;
import java.util.Set;

/**
 * One report of an echo sounder.
 *
 * @param water the temperature at the transducer
 * @param echoes nearest first
 */
@Message(prefix = "SND", bigEndian = true)
public record Sounding(
    @Wire(type = UINT8, bits = "0-1") Mode mode,
    @Wire(type = UINT8, bits = "2") boolean locked,
    @Wire(type = UINT8, bits = "4-7") Set<Fault> faults,
    @Wire(type = INT16, unit = "degF", reserved = 1) @Si("K") double water,
    @Wire(type = TIMESTAMP) @Si("s") @Epoch(Epochs.UNIX) double time,
    @Wire(type = UINT8) int echoCount,
    @Wire(countedBy = "echoCount") List<Echo> echoes,
    @Wire(maxLength = 20) String note) {
  public enum Mode { OFF, SHALLOW, DEEP }

  public enum Fault { LOW_VOLTAGE, NO_BOTTOM }

  public record Echo(
      @Wire(type = UINT16, unit = "mm") @Si("m") double range,
      @Wire(type = ENGINEERING_A) @Si("W") double power) {}
}
