/** The command line of the all-in-one jar. A javac run loads nothing from here. */
@NullMarked
package dev.plumbline.checker.internal.cli;

import org.jspecify.annotations.NullMarked;
