package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a class that implements this interface from the tags alone: {@code X} gives {@code
 * XImpl}, and a nested {@code Outer.X} gives {@code Outer_XImpl}.
 *
 * <p>Each abstract method converts its parameter to its result: a number to a number, or a record
 * to a record by component name (see {@link Rename}). Integer results round to nearest, with ties
 * away from zero. A value that does not fit throws {@link ArithmeticException}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Adapter {}
