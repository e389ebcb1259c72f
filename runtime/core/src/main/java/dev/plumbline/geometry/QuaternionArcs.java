package dev.plumbline.geometry;

/** Paths on the sphere of unit quaternions, where {@code q} and {@code -q} are different places. */
final class QuaternionArcs {
  private QuaternionArcs() {}

  /** Whichever of {@code q} and {@code -q} is nearer to the reference. */
  static Quaternion nearest(Quaternion q, Quaternion to) {
    double dot = q.s() * to.s() + q.x() * to.x() + q.y() * to.y() + q.z() * to.z();
    return dot < 0 ? new Quaternion(-q.s(), -q.x(), -q.y(), -q.z()) : q;
  }

  /** Twice the logarithm: the axis times an angle of up to 2π. */
  static Vector3 turn(Quaternion q) {
    Vector3 part = new Vector3(q.x(), q.y(), q.z());
    double sine = part.norm();
    return sine == 0 ? Vector3.ZERO : part.times(2 * Math.atan2(sine, q.s()) / sine);
  }

  /** A fraction of the way along the great circle between two quaternions, signs as given. */
  static Quaternion along(Quaternion start, Quaternion end, double t) {
    return start.compose(
        Quaternion.fromRotationVector(turn(start.inverse().compose(end)).times(t)));
  }

  /**
   * Shoemake's spherical quadrangle. Signs are settled once, from the keys: choosing the shorter
   * arc in each of the three interpolations would let the path jump midway.
   */
  static Quaternion squad(
      Quaternion before, Quaternion start, Quaternion end, Quaternion after, double t) {
    Quaternion nearEnd = nearest(end, start);
    Quaternion inner = along(control(before, start, end), control(start, nearEnd, after), t);
    return along(along(start, nearEnd, t), inner, 2 * t * (1 - t));
  }

  private static Quaternion control(Quaternion before, Quaternion key, Quaternion after) {
    Vector3 back = key.inverse().compose(before).toRotationVector();
    Vector3 ahead = key.inverse().compose(after).toRotationVector();
    return key.compose(Quaternion.fromRotationVector(back.plus(ahead).times(-0.25)));
  }
}
