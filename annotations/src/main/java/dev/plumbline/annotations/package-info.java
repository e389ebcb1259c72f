/** Tags that say what a number means: its unit, frame, epoch and kind. */
@NullMarked
package dev.plumbline.annotations;

import org.jspecify.annotations.NullMarked;
