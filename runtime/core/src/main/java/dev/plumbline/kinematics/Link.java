package dev.plumbline.kinematics;

import dev.plumbline.annotations.Si;
import dev.plumbline.internal.Require;

/**
 * The rigid part between two joint axes.
 *
 * @param length a<sub>ij</sub>, from the first axis to the second along their common normal
 * @param twist α<sub>ij</sub>, from the first axis to the second, right-handed about that normal
 */
public record Link(@Si("m") double length, @Si("rad") double twist) {
  /** Refuses NaN and infinity. */
  public Link {
    Require.finite("length", length);
    Require.finite("twist", twist);
  }
}
