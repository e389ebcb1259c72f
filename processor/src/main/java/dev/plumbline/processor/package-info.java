/** The annotation processor that generates adapters, message codecs and the pack. */
@NullMarked
package dev.plumbline.processor;

import org.jspecify.annotations.NullMarked;
