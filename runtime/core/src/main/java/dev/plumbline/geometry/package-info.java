/**
 * Vectors, rotations, rigid transforms and covariances, as immutable values whose units and frames
 * the checker follows. Bad input throws {@link IllegalArgumentException}.
 */
@NullMarked
package dev.plumbline.geometry;

import org.jspecify.annotations.NullMarked;
