package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record begin, on the wire, with a word whose bits say which of its optional fields
 * follow. Each of those names its {@link Wire#presenceBit}. Other bits are written as 0 and ignored
 * when read.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface PresenceVector {
  /** The word: an unsigned integer. */
  WireType value();
}
