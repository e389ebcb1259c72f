/**
 * Plans where each field of a message goes. The plan is plain values, from which the Java codec,
 * the C header and the interface document are all written.
 */
@NullMarked
package dev.plumbline.processor.internal.message.layout;

import org.jspecify.annotations.NullMarked;
