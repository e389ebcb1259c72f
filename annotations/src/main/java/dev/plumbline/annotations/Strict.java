package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Turns on stricter checks in a package, class or method whose code is fully tagged.
 *
 * <p>There, an untagged value or a constant other than 0 cannot flow into a place with a unit
 * unless it initializes a tagged field or local or is cast, no constant is assumed to have a unit,
 * and a factor of a thousand, a million or a billion is always a conversion.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PACKAGE, ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Strict {}
