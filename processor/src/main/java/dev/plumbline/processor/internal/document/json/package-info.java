/** Renders a document as JSON, for programs to read. */
@NullMarked
package dev.plumbline.processor.internal.document.json;

import org.jspecify.annotations.NullMarked;
