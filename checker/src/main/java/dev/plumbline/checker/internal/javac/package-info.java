/** Every workaround that depends on javac's internal behaviour, each named as a hack. */
@NullMarked
package dev.plumbline.checker.internal.javac;

import org.jspecify.annotations.NullMarked;
