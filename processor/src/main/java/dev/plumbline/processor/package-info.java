/** The annotation processor that generates adapters. */
@NullMarked
package dev.plumbline.processor;

import org.jspecify.annotations.NullMarked;
