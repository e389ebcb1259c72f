package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.WireType.UINT16;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;

/**
 * What goes before each packet in AS5669's first edition.
 *
 * @param compression 0 unless the header is compressed
 * @param length of the header and the data
 */
@Message(bigEndian = true)
record As5669Prefix(@Wire(type = UINT16) int compression, @Wire(type = UINT16) int length) {}
