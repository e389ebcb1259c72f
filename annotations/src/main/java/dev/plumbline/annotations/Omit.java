package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names properties that an {@link Adapter} leaves as the constructor or builder made them:
 * {@code @Omit({"uniqueId", "source"})}. Every other property must have a source.
 *
 * <p>On a method of the adapter, it names properties of the result. On a {@linkplain Describes
 * mirror}, it holds wherever the adapter makes that class or a subclass.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Omit {
  /** The properties. Each must be one that a setter, a field or a builder would fill. */
  String[] value();
}
