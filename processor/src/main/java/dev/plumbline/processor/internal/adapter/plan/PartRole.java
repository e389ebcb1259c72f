package dev.plumbline.processor.internal.adapter.plan;

import java.util.List;
import java.util.Locale;

/** What a number is to the vector or rotation that it belongs to. */
enum PartRole {
  X,
  Y,
  Z,
  QS,
  QX,
  QY,
  QZ,
  YAW,
  PITCH,
  ROLL;

  static final List<PartRole> VECTOR = List.of(X, Y, Z);
  static final List<PartRole> QUATERNION = List.of(QS, QX, QY, QZ);
  static final List<PartRole> EULER = List.of(YAW, PITCH, ROLL);

  /** The roles that make a whole with this one, in order. */
  List<PartRole> family() {
    return VECTOR.contains(this) ? VECTOR : QUATERNION.contains(this) ? QUATERNION : EULER;
  }

  int index() {
    return family().indexOf(this);
  }

  boolean isRotation() {
    return !VECTOR.contains(this);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
