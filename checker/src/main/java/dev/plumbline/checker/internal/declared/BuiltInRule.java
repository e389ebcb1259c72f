package dev.plumbline.checker.internal.declared;

/**
 * Library methods that behave like operators. An instance method's receiver is its first operand.
 */
public enum BuiltInRule {
  /** Keeps every tag, as a cast does. */
  SAME(1),
  /** A new array with the same elements. */
  COPY(1),
  /** Keeps the first operand's unit, but not its direction. */
  MAGNITUDE(1),
  NEGATE(1),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  REMAINDER(2),
  FMA(3),
  COMPARE(2),
  /** Compares its operands and returns one of them. */
  EXTREMUM(2),
  HYPOT(2),
  ATAN2(2),
  /** Takes radians, which may be a half angle or a phase, and gives a ratio. */
  SINE(1),
  /** Gives a plain number, whatever it takes. */
  PLAIN(1),
  /** The same, unless it undoes a logarithm. */
  EXP(1),
  SQRT(1),
  CBRT(1),
  POW(2),
  TO_RADIANS(1),
  TO_DEGREES(1),
  /** A primitive stream of an array's elements. */
  ELEMENTS(1),
  /** Some of a primitive stream's elements, or one like them. */
  SELECT(1),
  /** The sum of a primitive stream's elements. */
  TOTAL(1),
  /** A stream of what a function makes of each element. */
  MAP(2),
  /** Shows each element to a function. */
  VISIT(2),
  /** The method of a functional interface whose own tags are those of the number it gives. */
  SUPPLY(1),
  /** The method of a functional interface whose own tags are those of the number it takes. */
  CONSUME(2);

  private final int operands;

  BuiltInRule(int operands) {
    this.operands = operands;
  }

  /** The least number of operands that the rule works on. */
  public int operands() {
    return operands;
  }
}
