/**
 * The standard messages of ROS 2. Their parts and conversions are in {@link
 * dev.plumbline.interop.ros}.
 */
@NullMarked
package dev.plumbline.interop.ros2;

import org.jspecify.annotations.NullMarked;
