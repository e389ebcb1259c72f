package dev.plumbline.internal;

import java.nio.ByteOrder;

/**
 * HotSpot 17 does not inline a method until some class of the same jar has resolved each class in
 * its signature, and passing on a field's name or a byte order resolves nothing. {@code
 * -XX:+PrintInlining} then says "unloaded signature classes", and decoding a MAVLink payload takes
 * up to three times as long.
 */
public final class InliningHack {
  private InliningHack() {}

  /** Resolves those classes. Call it when initialising a class whose hot methods take one. */
  public static void resolveSignatures() {
    Class<?>[] unused = {String.class, ByteOrder.class};
  }
}
