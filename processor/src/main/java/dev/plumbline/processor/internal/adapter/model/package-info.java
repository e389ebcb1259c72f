/** What an adapter's methods do, as plain values. */
@NullMarked
package dev.plumbline.processor.internal.adapter.model;

import org.jspecify.annotations.NullMarked;
