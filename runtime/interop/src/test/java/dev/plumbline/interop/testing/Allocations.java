package dev.plumbline.interop.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;

/** Measures what code allocates on this thread. */
public final class Allocations {
  private Allocations() {}

  /**
   * Fails if encoding allocates. One call loads the classes; the next 50 are too few for the
   * optimising compiler to hide an allocation, and a last round measures the compiled code.
   */
  public static void assertNone(String name, Consumer<ByteBuffer> encode) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    assertThat(threads.getCurrentThreadAllocatedBytes()).isGreaterThan(0);
    for (ByteBuffer out : List.of(ByteBuffer.allocate(512), ByteBuffer.allocateDirect(512))) {
      encode.accept(out);
      for (int calls : new int[] {50, 20_000}) {
        // The JVM itself allocates now and then, as when it compiles, so the best of five counts.
        long least = Long.MAX_VALUE;
        for (int attempt = 0; attempt < 5 && least > 0; attempt++) {
          long before = threads.getCurrentThreadAllocatedBytes();
          for (int i = 0; i < calls; i++) {
            encode.accept(out.clear());
          }
          least = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertWithMessage("bytes allocated by %s encodings of %s", calls, name)
            .that(least)
            .isEqualTo(0);
      }
    }
  }
}
