/** Clocks and the leap seconds between them. */
@NullMarked
package dev.plumbline.time;

import org.jspecify.annotations.NullMarked;
