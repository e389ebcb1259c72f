package com.vendor.geometry;

public class Vec {
  public double x;

  public Vec(double x) {}

  public Vec plus(Vec other) {
    return other;
  }

  public Vec toWorld() {
    return this;
  }

  public static class Turn {
    public Vec apply(Vec v) {
      return v;
    }
  }
}
