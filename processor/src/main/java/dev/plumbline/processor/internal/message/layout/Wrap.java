package dev.plumbline.processor.internal.message.layout;

/**
 * Numbers that are replaced by another for the same direction, as 36000 centidegrees is by 0.
 *
 * @param least the lowest that is replaced
 * @param most the highest; the same as {@code least}, except in engineering notation
 * @param to what takes their place
 */
public record Wrap(double least, double most, double to) {
  static Wrap of(double from, double to) {
    return new Wrap(from, from, to);
  }

  public boolean covers(Number value) {
    return value.doubleValue() >= least && value.doubleValue() <= most;
  }
}
