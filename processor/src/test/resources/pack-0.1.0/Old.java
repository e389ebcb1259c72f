import static dev.plumbline.annotations.WireType.*;

import dev.plumbline.annotations.*;
import java.util.*;

/**
 * A winch by Ren&eacute;, as in <a href="https://example.org/spec">the spec</a>.
 * <table><tr><td>1</td><td>ready</td></tr></table>
 * <ol><li>Lower it.<li>Raise it.</ol>
 */
@StandardInterface
public interface Old {
  void lower(@Si("m") double length);

  default void stop() {}

  @Message(format = WireFormat.JAUS, id = 0xD400)
  record Dive(
      @Wire(type = UINT16, scaled = {0, 0.7}, unknown = "65535") Optional<@Si("m") Double> depth,
      @Wire(type = UINT16, unit = "cdeg") @Si("rad") @Kind(Kinds.HEADING) double heading,
      @Wire(type = INT16, unit = "0.1 degF") @Si("K") double heat,
      String name,
      @Wire(type = UINT8, bits = "0-3") int low,
      @Wire(type = UINT8, bits = "4") boolean high,
      @Wire(type = UINT8, bits = "0") boolean next) {}
}
