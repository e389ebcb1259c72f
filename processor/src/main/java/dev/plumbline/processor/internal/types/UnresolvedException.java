package dev.plumbline.processor.internal.types;

/** A type or constant that the compiler cannot find, which a later round may yet generate. */
public final class UnresolvedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean inSource;

  public UnresolvedException(String name, boolean inSource) {
    super(name, null, false, false);
    this.inSource = inSource;
  }

  /** Whether source code names it, in which case the compiler has its own error for it. */
  public boolean isInSource() {
    return inSource;
  }
}
