/** Checks a class member by member: its tags' spelling, its overrides, and its bodies. */
@NullMarked
package dev.plumbline.checker.internal.members;

import org.jspecify.annotations.NullMarked;
