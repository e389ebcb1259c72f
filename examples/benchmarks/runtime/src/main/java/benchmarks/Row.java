package benchmarks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A class whose benchmarks all do one job. The method {@code plumbline} is ours. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Row {
  /** The job, as the table names it. */
  String value();

  /** Whether the target includes allocating no more than the peer. */
  boolean thrifty() default false;

  /** The size of the heap. */
  String heap() default "256m";
}
