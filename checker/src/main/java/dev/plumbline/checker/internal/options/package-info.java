/** The checker's options, whether they come from javac or from the command line. */
@NullMarked
package dev.plumbline.checker.internal.options;

import org.jspecify.annotations.NullMarked;
