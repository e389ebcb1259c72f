/**
 * What generated message codecs have in common. Compiled codecs implement these interfaces, so a
 * method that is added to one needs a default.
 */
@NullMarked
package dev.plumbline.wire;

import org.jspecify.annotations.NullMarked;
