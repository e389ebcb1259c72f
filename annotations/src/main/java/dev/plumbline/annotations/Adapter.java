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
 * <p>Each abstract method converts its first parameter to its result, pairing properties by name
 * (see {@link Rename} and {@link Describes}). Further parameters are the data that the conversion
 * needs, such as an attitude or a geoid. Integer results round to nearest, with ties away from
 * zero. A value that does not fit throws {@link ArithmeticException}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Adapter {
  /**
   * A vendor's class. The adapter then extends a {@link StandardInterface}, and the generated class
   * implements that by calling the instance that its constructor is given.
   */
  Class<?> wraps() default void.class;
}
