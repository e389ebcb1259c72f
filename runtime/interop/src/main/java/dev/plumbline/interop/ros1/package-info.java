/**
 * The standard messages of ROS 1. Their parts and conversions are in {@link
 * dev.plumbline.interop.ros}.
 */
@NullMarked
package dev.plumbline.interop.ros1;

import org.jspecify.annotations.NullMarked;
