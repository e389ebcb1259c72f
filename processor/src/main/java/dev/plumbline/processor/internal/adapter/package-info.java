/** Reads, plans and writes adapters. */
@NullMarked
package dev.plumbline.processor.internal.adapter;

import org.jspecify.annotations.NullMarked;
