/** Tags for libraries that cannot be edited: the user's stub files, and those that we ship. */
@NullMarked
package dev.plumbline.checker.internal.stubs;

import org.jspecify.annotations.NullMarked;
