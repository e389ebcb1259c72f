package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Tags a class that you cannot edit. Put it on an interface, the <i>mirror</i>, nested in an {@link
 * Adapter} or in an interface that the adapter extends.
 *
 * <p>A method with no parameters describes the property, field or method of its name, and one with
 * parameters describes that method. A method named {@code constructor} gives the names and tags of
 * a constructor's parameters. Tags on the mirror itself describe the class as a whole.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Describes {
  /** The class described. */
  Class<?> value();
}
