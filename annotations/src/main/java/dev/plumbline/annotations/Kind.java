package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Which of several quantities with the same unit this is: {@code @Kind(LATITUDE) @Si("rad") double
 * lat}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface Kind {
  /** One of {@link Kinds}, a name of your own, or a variable such as {@code $K}. */
  String value();
}
