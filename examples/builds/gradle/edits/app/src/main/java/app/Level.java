package app;

import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireType;

record Level(@Wire(type = WireType.UINT16, unit = Units.STEP) @Si("m") double value) {}
