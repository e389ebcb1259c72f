package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A unit of the standard: {@code @Si("m/s") double speed}.
 *
 * <p>It takes unprefixed SI base and derived units, {@code kg}, {@code rad}, {@code degC}, {@code
 * rpm} and {@code 1}. Other units go in {@link Unit}; {@code @Si("m")} and {@code @Unit("m")} are
 * the same tag.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface Si {
  /** The unit text, as for {@link Unit}. */
  String value();
}
