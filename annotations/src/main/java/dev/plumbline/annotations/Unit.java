package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Any unit: {@code @Unit("ft/s") double climb}, {@code @Unit("1e-7 deg") int latitude}.
 *
 * <p>{@code *} or a space multiplies, {@code /} divides, {@code ^} raises and a leading number
 * scales. Braces make a unit of your own, as in <code>{tick}/s</code>, and {@code $U} stands for
 * whatever unit the caller has. On an array, a list such as {@code [m, m, rad]} gives each index
 * its own unit.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface Unit {
  /** The unit text: at most 256 characters, nested at most 16 deep. */
  String value();
}
