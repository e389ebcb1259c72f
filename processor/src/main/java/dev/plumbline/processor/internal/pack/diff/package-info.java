/** The {@code diff} command: what changed between two packs, and whom it breaks. */
@NullMarked
package dev.plumbline.processor.internal.pack.diff;

import org.jspecify.annotations.NullMarked;
