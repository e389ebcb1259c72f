/** What the pipelines share for writing: numbers, Java names and conversions as text. */
@NullMarked
package dev.plumbline.processor.internal.text;

import org.jspecify.annotations.NullMarked;
