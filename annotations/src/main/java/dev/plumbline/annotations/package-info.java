/**
 * Tags that say what a number means: its unit, frame, epoch and kind. Also here are the annotations
 * that ask for stricter checks, for an {@link Adapter}, or for the codec of a {@link Message}.
 */
@NullMarked
package dev.plumbline.annotations;

import org.jspecify.annotations.NullMarked;
