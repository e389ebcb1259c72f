/** Shared by the runtime's packages. Not for applications: it may change in any release. */
@NullMarked
package dev.plumbline.internal;

import org.jspecify.annotations.NullMarked;
