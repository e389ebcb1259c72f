/** The EGM96 geoid, kept apart from the core because of its grid's size. */
@NullMarked
package dev.plumbline.egm96;

import org.jspecify.annotations.NullMarked;
