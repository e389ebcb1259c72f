package benchmarks;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** Stops a benchmark before it is timed if a peer's answer is not ours. */
public final class Agree {
  private Agree() {}

  /** Numbers agree to an absolute tolerance. */
  public static void within(double tolerance, String peer, double ours, double its) {
    if (!(Math.abs(ours - its) <= tolerance) && Double.compare(ours, its) != 0) {
      throw disagreement(peer, ours, its);
    }
  }

  /** Records agree in each component, doubles to 12 digits, and everything else exactly. */
  public static void on(String peer, Object ours, Object its) {
    if (ours instanceof Double a && its instanceof Double b) {
      within(1e-12 * Math.max(1, Math.abs(a)), peer, a, b);
    } else if (ours instanceof Optional<?> a && its instanceof Optional<?> b) {
      on(peer, a.orElse(null), b.orElse(null));
    } else if (ours instanceof Record && ours.getClass().isInstance(its)) {
      for (RecordComponent part : ours.getClass().getRecordComponents()) {
        on(peer + ", in " + part.getName() + ",", read(part, ours), read(part, its));
      }
    } else if (ours instanceof byte[] a && its instanceof byte[] b) {
      int at = Arrays.mismatch(a, b);
      if (at >= 0) {
        throw new IllegalStateException(peer + " writes other bytes, from offset " + at);
      }
    } else if (!Objects.equals(ours, its)) {
      throw disagreement(peer, ours, its);
    }
  }

  private static Object read(RecordComponent part, Object record) {
    try {
      return part.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static IllegalStateException disagreement(String peer, Object ours, Object its) {
    return new IllegalStateException(peer + " gives " + its + ", but Plumbline gives " + ours);
  }
}
