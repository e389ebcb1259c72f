/** The tags that ship for the JDK and other libraries, read from {@code .tags} files. */
@NullMarked
package dev.plumbline.checker.internal.sources.library;

import org.jspecify.annotations.NullMarked;
