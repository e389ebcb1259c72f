package dev.plumbline.internal;

/**
 * HotSpot 17 does not inline a method that takes a {@code String} until some class of the same jar
 * has resolved that class, and passing on a field's name resolves nothing. {@code
 * -XX:+PrintInlining} then says "unloaded signature classes", and decoding a MAVLink payload takes
 * three times as long.
 */
public final class InliningHack {
  private InliningHack() {}

  /** Resolves the class. Call it when initialising one whose hot methods take a name. */
  public static void resolveString() {
    Class<?> unused = String.class;
  }
}
