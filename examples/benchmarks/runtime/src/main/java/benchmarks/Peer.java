package benchmarks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A benchmark that Plumbline's is set beside. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Peer {
  /** The name in the table. */
  String value();

  /** The most that our time divided by the peer's may be. Without it there is no target. */
  double limit() default Double.POSITIVE_INFINITY;

  /** Whether {@link ByHand} takes ties to even in this benchmark's JVMs. */
  boolean tiesToEven() default false;
}
