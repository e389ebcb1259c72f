/** Turns MAVLink XML and ROS definitions into the source of tagged records. */
@NullMarked
package dev.plumbline.processor.internal.schema;

import org.jspecify.annotations.NullMarked;
