/** Real numbers as integers on the wire, and conversion between units named at run time. */
@NullMarked
package dev.plumbline.numbers;

import org.jspecify.annotations.NullMarked;
