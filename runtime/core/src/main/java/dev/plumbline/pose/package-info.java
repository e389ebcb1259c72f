/**
 * The poses of DRDC TR 2005-228: a position and an attitude, in a local frame, by latitude and
 * longitude, on the UTM grid or in an MGRS cell. Each has a twin that holds Euler angles.
 *
 * <p>The body frame is L: forward, right, down. The attitude of every global pose takes L to W,
 * which is true north, east and down at the pose's own position. Elevations are above sea level.
 */
@NullMarked
package dev.plumbline.pose;

import org.jspecify.annotations.NullMarked;
