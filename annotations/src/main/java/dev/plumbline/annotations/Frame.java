package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The frame that a position, vector or component is expressed in: {@code @Frame(W) double x}. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface Frame {
  /** One of {@link Frames}, a name of your own, or a variable such as {@code $F}. */
  String value();
}
