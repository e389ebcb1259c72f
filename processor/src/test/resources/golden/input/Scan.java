package golden;

import static dev.plumbline.annotations.WireType.*;

import dev.plumbline.annotations.*;

/** One sweep of a range finder. */
@Message(format = WireFormat.ROS1)
public record Scan(String frameId, @Wire(type = FLOAT32) @Si("m") double[] ranges, byte[] quality) {}
