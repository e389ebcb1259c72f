/** Plans how one value becomes another. Knows neither the compiler nor JavaPoet. */
@NullMarked
package dev.plumbline.processor.internal.convert;

import org.jspecify.annotations.NullMarked;
