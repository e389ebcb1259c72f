package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The clock that an instant counts from: {@code @Epoch(GPS) @Unit("ms") long time}. A span of time
 * is {@link Epochs#DURATION}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface Epoch {
  /** One of {@link Epochs}, a name of your own, or a variable such as {@code $E}. */
  String value();
}
