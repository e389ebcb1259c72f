/** The delivery pack: the facts of each interface and message, and the folder that they go to. */
@NullMarked
package dev.plumbline.processor.internal.document;

import org.jspecify.annotations.NullMarked;
