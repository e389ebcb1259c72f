package dev.plumbline.conventions;

import static dev.plumbline.annotations.Frames.ENU;
import static dev.plumbline.annotations.Frames.FLU;
import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Frames.NED;

import dev.plumbline.annotations.Maps;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.geometry.EulerCovariance;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.RigidTransform;

/**
 * Attitudes and poses between DRDC's convention (forward-right-down in north-east-down) and REP
 * 103's (forward-left-up in east-north-up). Both frames change. What lies in one frame, such as a
 * vector or a twist, needs only an {@link AxisChange}.
 */
public final class Rep103 {
  private Rep103() {}

  /** The same attitude in REP 103's convention. */
  public static @Maps(from = FLU, to = ENU) Quaternion fromDrdc(
      @Maps(from = L, to = NED) Quaternion attitude) {
    return AxisChange.ENU_FROM_NED.apply(attitude, AxisChange.FLU_FROM_L);
  }

  /** The same attitude: π/2 - yaw, -pitch and roll, in the ranges of {@link Quaternion#toEuler}. */
  public static @Maps(from = FLU, to = ENU) EulerAngles fromDrdc(
      @Maps(from = L, to = NED) EulerAngles attitude) {
    return fromDrdc(attitude.toQuaternion()).toEuler();
  }

  /** The same pose in REP 103's convention. */
  public static @Maps(from = FLU, to = ENU) RigidTransform fromDrdc(
      @Maps(from = L, to = NED) RigidTransform pose) {
    return AxisChange.ENU_FROM_NED.apply(pose, AxisChange.FLU_FROM_L);
  }

  /** The same errors in REP 103's convention. */
  public static @Maps(from = FLU, to = ENU) EulerCovariance fromDrdc(
      @Maps(from = L, to = NED) EulerCovariance errors) {
    return swapped(errors);
  }

  /** The same attitude in DRDC's convention. */
  public static @Maps(from = L, to = NED) Quaternion toDrdc(
      @Maps(from = FLU, to = ENU) Quaternion attitude) {
    return AxisChange.NED_FROM_ENU.apply(attitude, AxisChange.L_FROM_FLU);
  }

  /** The same attitude: π/2 - yaw, -pitch and roll, in the ranges of {@link Quaternion#toEuler}. */
  public static @Maps(from = L, to = NED) EulerAngles toDrdc(
      @Maps(from = FLU, to = ENU) EulerAngles attitude) {
    return toDrdc(attitude.toQuaternion()).toEuler();
  }

  /** The same pose in DRDC's convention. */
  public static @Maps(from = L, to = NED) RigidTransform toDrdc(
      @Maps(from = FLU, to = ENU) RigidTransform pose) {
    return AxisChange.NED_FROM_ENU.apply(pose, AxisChange.L_FROM_FLU);
  }

  /** The same errors in DRDC's convention. */
  public static @Maps(from = L, to = NED) EulerCovariance toDrdc(
      @Maps(from = FLU, to = ENU) EulerCovariance errors) {
    return swapped(errors);
  }

  /** Swaps x and y, and negates z, pitch and yaw, which is its own inverse. */
  private static EulerCovariance swapped(EulerCovariance errors) {
    int[] source = {1, 0, 2, 3, 4, 5};
    int[] sign = {1, 1, -1, 1, -1, -1};
    double[] entries = new double[36];
    for (int i = 0; i < 36; i++) {
      entries[i] = sign[i / 6] * sign[i % 6] * errors.get(source[i / 6], source[i % 6]);
    }
    return EulerCovariance.fromRowMajor(entries);
  }
}
