package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;

/**
 * Asks for control of a component, which answers with {@link ConfirmComponentControl}.
 *
 * @param authority 0 to 255, the highest
 */
@Message(format = WireFormat.JAUS, id = 0x000D)
public record RequestComponentControl(@Wire(type = UINT8) int authority) {}
