package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A rotation or transform that takes coordinates in one frame to coordinates in another:
 * {@code @Maps(from = L, to = W) Rotation worldFromBody}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE_USE)
public @interface Maps {
  /** The frame of the coordinates that go in, as for {@link Frame}. */
  String from();

  /** The frame of the coordinates that come out, as for {@link Frame}. */
  String to();
}
