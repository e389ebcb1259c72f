/** What the pack says of each interface and message, before it is rendered. */
@NullMarked
package dev.plumbline.processor.internal.document.model;

import org.jspecify.annotations.NullMarked;
