/**
 * Makes up plausible values for a message, and works out their bytes from its layout alone. The
 * interface document shows one such example, and the C self-test checks several.
 */
@NullMarked
package dev.plumbline.processor.internal.message.sample;

import org.jspecify.annotations.NullMarked;
