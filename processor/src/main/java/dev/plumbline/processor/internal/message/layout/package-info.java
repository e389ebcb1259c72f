/**
 * Plans where each field of a message goes. The plan is lowered once to a tree of wire steps, from
 * which the Java codec, the C header, the samples and the document are all written.
 */
@NullMarked
package dev.plumbline.processor.internal.message.layout;

import org.jspecify.annotations.NullMarked;
