/** The checker's workings. Nothing in this package or below it is API. */
@NullMarked
package dev.plumbline.checker.internal;

import org.jspecify.annotations.NullMarked;
