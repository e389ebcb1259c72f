package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The number by which an enum's constant travels in a {@link Message}; in a set of flags, the
 * number of its bit. Put it on every constant, or on none to number them from 0.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface WireCode {
  /** The number. */
  long value();
}
