package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Requires a type's public members to follow a standard: every {@code float} and {@code double} has
 * a unit, and every unit, frame and epoch is one that the {@link Profile} allows.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface StandardInterface {
  /** The standard to meet. */
  Profile value() default Profile.DRDC;
}
