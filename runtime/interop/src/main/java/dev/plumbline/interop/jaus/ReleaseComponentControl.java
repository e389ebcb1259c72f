package dev.plumbline.interop.jaus;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.WireFormat;

/** Gives up control. A component ignores it from anyone but the holder. */
@Message(format = WireFormat.JAUS, id = 0x000E)
public record ReleaseComponentControl() {}
