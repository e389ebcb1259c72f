package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a method of an {@link Adapter}, fills a property of the result from one with another name:
 * {@code @Rename(from = "lat", to = "latitude")}. It also pairs the constants of two enums and, in
 * a wrapper, a vendor's member with a method of the standard interface.
 *
 * <p>Either side may be a path, such as {@code "pose.position.x"} or {@code "q[3]"}, or a list of
 * paths that make one vector ({@code "ax, ay, az"}) or one quaternion, scalar first. A list may
 * also be a GPS week with its time of week, or the six entries of a covariance.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
@Repeatable(Rename.List.class)
public @interface Rename {
  /** A property of the parameter. Left out, it is the whole parameter. */
  String from() default "";

  /** A property of the result. */
  String to();

  /** The name of a default method of the adapter that computes the target from the source. */
  String via() default "";

  /** What the compiler wraps a repeated {@link Rename} in. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.METHOD, ElementType.TYPE})
  @interface List {
    /** The renamings. */
    Rename[] value();
  }
}
