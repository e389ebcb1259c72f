/** Plans how a whole value becomes another: pairs properties, turns axes, brings in data. */
@NullMarked
package dev.plumbline.processor.internal.adapter.plan;

import org.jspecify.annotations.NullMarked;
