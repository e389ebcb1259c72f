package app;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;
import dev.plumbline.annotations.WireType;

@Message(format = WireFormat.PACKED)
public record Gap(@Wire(type = WireType.UINT16, unit = "cm") @Si("m") double range) {}
