/** What an adapter's methods do, as plain values. */
@NullMarked
package dev.plumbline.processor.internal.plan;

import org.jspecify.annotations.NullMarked;
