package dev.plumbline.numbers;

/** Text that is not a unit, or two units that do not convert. The message says which, and why. */
public final class UnitException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  UnitException(String message) {
    super(message);
  }
}
