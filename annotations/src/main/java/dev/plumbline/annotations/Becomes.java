package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says that a method changes the unit or the frame of the object it is called on, as a mutable
 * vector's {@code scale} and {@code normalize} do.
 *
 * <pre>{@code
 * @Becomes(unit = "$U*$K")
 * void scale(@Unit("$K") double k) { ... }
 * }</pre>
 *
 * <p>The method must leave its fields with the new tags. A local variable that it is called on has
 * the new tags afterwards, unless other tags are written on that variable, which is an error.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Becomes {
  /** The object's unit after the call, as {@link Unit} takes it. By default it does not change. */
  String unit() default "";

  /**
   * The object's frame after the call, as {@link Frame} takes it. By default it does not change.
   */
  String frame() default "";
}
