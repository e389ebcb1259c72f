/** Turns a mismatch into a diagnostic: a stable key, the user's own names, and a remedy. */
@NullMarked
package dev.plumbline.checker.internal.report;

import org.jspecify.annotations.NullMarked;
