/** Makes, stores and reads the test vectors of a message, which docs/conformance.md describes. */
@NullMarked
package dev.plumbline.processor.internal.pack.vectors;

import org.jspecify.annotations.NullMarked;
