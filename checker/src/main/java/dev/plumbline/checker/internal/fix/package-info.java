/**
 * Turns remedies and inferred tags into edits, and applies edits to files without changing anything
 * else.
 */
@NullMarked
package dev.plumbline.checker.internal.fix;

import org.jspecify.annotations.NullMarked;
