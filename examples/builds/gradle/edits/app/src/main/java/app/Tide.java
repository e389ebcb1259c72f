package app;

import dev.plumbline.annotations.Message;

@Message(bigEndian = true)
record Tide(Level level) {}
