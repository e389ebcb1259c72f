/** The planar pose of RRFC 4, in its wire and log forms. */
@NullMarked
package dev.plumbline.interop.rrfc4;

import org.jspecify.annotations.NullMarked;
