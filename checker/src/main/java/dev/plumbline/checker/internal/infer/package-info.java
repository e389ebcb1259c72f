/**
 * Infers the units of untagged fields, parameters and results over a whole tree, for the command
 * line.
 */
@NullMarked
package dev.plumbline.checker.internal.infer;

import org.jspecify.annotations.NullMarked;
