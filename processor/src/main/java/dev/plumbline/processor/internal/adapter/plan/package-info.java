/**
 * Decides how each of an adapter's methods converts, as statements and expressions. {@code
 * AdapterPlan} is the way in. {@code Dispatcher} hands each pair of values to the class that is
 * named after them, such as {@code Vectors}, {@code Headings} or {@code Times}.
 */
@NullMarked
package dev.plumbline.processor.internal.adapter.plan;

import org.jspecify.annotations.NullMarked;
