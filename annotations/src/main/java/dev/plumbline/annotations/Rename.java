package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a method of an {@link Adapter}, fills a component of the result from one with another name:
 * {@code @Rename(from = "lat", to = "latitude")}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
@Repeatable(Rename.List.class)
public @interface Rename {
  /** A component of the parameter. */
  String from();

  /** A component of the result. */
  String to();

  /** What the compiler wraps a repeated {@link Rename} in. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.METHOD)
  @interface List {
    /** The renamings. */
    Rename[] value();
  }
}
