package dev.plumbline.interop.jaus;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.WireFormat;

/** Tells a controller that it has no control, as when a higher authority takes over. */
@Message(format = WireFormat.JAUS, id = 0x0010)
public record RejectComponentControl() {}
