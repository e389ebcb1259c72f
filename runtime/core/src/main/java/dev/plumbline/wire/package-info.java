/** What generated message codecs have in common. */
@NullMarked
package dev.plumbline.wire;

import org.jspecify.annotations.NullMarked;
