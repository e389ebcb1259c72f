/** The tags that symbols and types are declared with, in source, class files or our own table. */
@NullMarked
package dev.plumbline.checker.internal.declared;

import org.jspecify.annotations.NullMarked;
