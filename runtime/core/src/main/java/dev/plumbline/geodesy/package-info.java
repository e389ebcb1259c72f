/**
 * Places on the WGS84 ellipsoid: latitude and longitude, ECEF, tangent planes, UTM, UPS, MGRS,
 * geodesics and geoids. Angles are in radians, and latitude comes first. Bad input gets an {@link
 * IllegalArgumentException} that names the value.
 */
@NullMarked
package dev.plumbline.geodesy;

import org.jspecify.annotations.NullMarked;
