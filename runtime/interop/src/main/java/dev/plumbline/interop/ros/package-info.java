/**
 * What ROS 1 and ROS 2 messages share, and its conversions to the standard types. These records
 * hold whatever was sent; a conversion throws {@link IllegalArgumentException} for what the
 * standard type refuses, such as NaN or a zero quaternion.
 */
@NullMarked
package dev.plumbline.interop.ros;

import org.jspecify.annotations.NullMarked;
