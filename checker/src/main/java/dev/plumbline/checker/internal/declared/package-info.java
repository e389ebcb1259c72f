/** The tags of declarations, looked up in an ordered list of sources. */
@NullMarked
package dev.plumbline.checker.internal.declared;

import org.jspecify.annotations.NullMarked;
