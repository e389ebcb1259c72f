/**
 * What the tags mean, as plain values: the unit algebra and its parser, and the rules for names.
 *
 * <p>The checker, the generator and the runtime share this package so that they cannot disagree. It
 * is internal: its classes are public only for those modules, and may change in any release.
 */
@NullMarked
package dev.plumbline.model;

import org.jspecify.annotations.NullMarked;
