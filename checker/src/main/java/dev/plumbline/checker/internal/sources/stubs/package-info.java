/** Reads the user's stub files, which tag libraries that cannot be edited. */
@NullMarked
package dev.plumbline.checker.internal.sources.stubs;

import org.jspecify.annotations.NullMarked;
