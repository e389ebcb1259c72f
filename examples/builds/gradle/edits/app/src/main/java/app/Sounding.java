package app;

import dev.plumbline.annotations.Message;
import vendor.Depth;

@Message(bigEndian = true)
record Sounding(Depth depth) {}
