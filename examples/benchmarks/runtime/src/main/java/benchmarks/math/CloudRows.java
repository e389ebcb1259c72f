package benchmarks.math;

import benchmarks.Agree;
import benchmarks.Peer;
import benchmarks.Row;
import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.NativeBLAS;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.RigidTransform;
import dev.plumbline.geometry.Vector3;
import java.util.Arrays;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * A rigid transform of points in separate x, y and z arrays. OpenBLAS gets its own best layout, one
 * matrix with a fourth column of ones, and the time to make that is not counted.
 */
public final class CloudRows {
  private static final RigidTransform POSE =
      new RigidTransform(
          Quaternion.fromAxisAngle(new Vector3(1, -2, 3), 0.7), new Point3(10, -20, 30));

  private CloudRows() {}

  /** The arrays, and one pose in each library's terms. */
  @State(Scope.Thread)
  public abstract static class Doubles {
    private final int count;
    private final double[][] in = new double[3][];
    private final double[][] out = new double[3][];
    private final Matrix4x3d jomlPose = new Matrix4x3d();
    private final double[] blasPose = new double[16];
    private final double[] blasIn;
    private final double[] blasOut;
    private final BLAS blas = NativeBLAS.getInstance();

    Doubles(int count) {
      this.count = count;
      blasIn = new double[4 * count];
      blasOut = new double[3 * count];
      Random random = new Random(1);
      for (int i = 0; i < blasIn.length; i++) {
        blasIn[i] = i < 3 * count ? random.nextDouble(-100, 100) : 1;
      }
      Arrays.setAll(in, axis -> Arrays.copyOfRange(blasIn, axis * count, (axis + 1) * count));
      Arrays.setAll(out, axis -> new double[count]);
      double[] columns = POSE.toHomogeneousColumnMajor();
      for (int i = 0; i < columns.length; i++) {
        blasPose[i] = columns[i];
      }
      jomlPose.set(new Matrix4d().set(blasPose));
    }

    @Setup
    public void agree(Blackhole sink) {
      withBlas(sink);
      for (int pass = 0; pass < 2; pass++) {
        Arrays.stream(out).forEach(axis -> Arrays.fill(axis, Double.NaN));
        if (pass == 0) {
          withPlumbline(sink);
        } else {
          withJoml(sink);
        }
        for (int i = 0; i < blasOut.length; i++) {
          Agree.within(1e-12, "OpenBLAS or JOML", out[i / count][i % count], blasOut[i]);
        }
      }
    }

    void withPlumbline(Blackhole sink) {
      POSE.applyToPoints(in[0], in[1], in[2], out[0], out[1], out[2]);
      sink.consume(out);
    }

    void withJoml(Blackhole sink) {
      double[] x = in[0], y = in[1], z = in[2], u = out[0], v = out[1], w = out[2];
      Matrix4x3d pose = new Matrix4x3d(jomlPose);
      Vector3d point = new Vector3d();
      for (int i = 0; i < x.length; i++) {
        pose.transformPosition(point.set(x[i], y[i], z[i]));
        u[i] = point.x;
        v[i] = point.y;
        w[i] = point.z;
      }
      sink.consume(out);
    }

    void withBlas(Blackhole sink) {
      blas.dgemm("N", "T", count, 3, 4, 1, blasIn, count, blasPose, 4, 0, blasOut, count);
      sink.consume(blasOut);
    }
  }

  @Row(value = "cloud, 1,000 points in double")
  @OperationsPerInvocation(1_000)
  public static class FewDoubles extends Doubles {
    public FewDoubles() {
      super(1_000);
    }

    @Benchmark
    public void plumbline(Blackhole sink) {
      withPlumbline(sink);
    }

    @Benchmark
    @Peer(value = "JOML", limit = 0.5)
    public void joml(Blackhole sink) {
      withJoml(sink);
    }

    @Benchmark
    @Peer(value = "OpenBLAS", limit = 1)
    public void openBlas(Blackhole sink) {
      withBlas(sink);
    }
  }

  @Row(value = "cloud, 100,000 points in double")
  @OperationsPerInvocation(100_000)
  public static class ManyDoubles extends Doubles {
    public ManyDoubles() {
      super(100_000);
    }

    @Benchmark
    public void plumbline(Blackhole sink) {
      withPlumbline(sink);
    }

    @Benchmark
    @Peer(value = "JOML", limit = 0.5)
    public void joml(Blackhole sink) {
      withJoml(sink);
    }

    @Benchmark
    @Peer(value = "OpenBLAS", limit = 1)
    public void openBlas(Blackhole sink) {
      withBlas(sink);
    }
  }

  @Row(value = "cloud, 10,000,000 points in double", heap = "1500m")
  @OperationsPerInvocation(10_000_000)
  public static class MostDoubles extends Doubles {
    public MostDoubles() {
      super(10_000_000);
    }

    @Benchmark
    public void plumbline(Blackhole sink) {
      withPlumbline(sink);
    }

    @Benchmark
    @Peer("JOML")
    public void joml(Blackhole sink) {
      withJoml(sink);
    }

    @Benchmark
    @Peer(value = "OpenBLAS", limit = 1)
    public void openBlas(Blackhole sink) {
      withBlas(sink);
    }
  }

  /** The arrays, and one pose in each library's terms. */
  @State(Scope.Thread)
  public abstract static class Floats {
    private final int count;
    private final float[][] in = new float[3][];
    private final float[][] out = new float[3][];
    private final Matrix4x3f jomlPose = new Matrix4x3f();
    private final float[] blasPose = new float[16];
    private final float[] blasIn;
    private final float[] blasOut;
    private final BLAS blas = NativeBLAS.getInstance();

    Floats(int count) {
      this.count = count;
      blasIn = new float[4 * count];
      blasOut = new float[3 * count];
      Random random = new Random(1);
      for (int i = 0; i < blasIn.length; i++) {
        blasIn[i] = i < 3 * count ? random.nextFloat(-100, 100) : 1;
      }
      Arrays.setAll(in, axis -> Arrays.copyOfRange(blasIn, axis * count, (axis + 1) * count));
      Arrays.setAll(out, axis -> new float[count]);
      double[] columns = POSE.toHomogeneousColumnMajor();
      for (int i = 0; i < columns.length; i++) {
        blasPose[i] = (float) columns[i];
      }
      jomlPose.set(new Matrix4f().set(blasPose));
    }

    @Setup
    public void agree(Blackhole sink) {
      withBlas(sink);
      for (int pass = 0; pass < 2; pass++) {
        Arrays.stream(out).forEach(axis -> Arrays.fill(axis, Float.NaN));
        if (pass == 0) {
          withPlumbline(sink);
        } else {
          withJoml(sink);
        }
        for (int i = 0; i < blasOut.length; i++) {
          Agree.within(1e-4, "OpenBLAS or JOML", out[i / count][i % count], blasOut[i]);
        }
      }
    }

    void withPlumbline(Blackhole sink) {
      POSE.applyToPoints(in[0], in[1], in[2], out[0], out[1], out[2]);
      sink.consume(out);
    }

    void withJoml(Blackhole sink) {
      float[] x = in[0], y = in[1], z = in[2], u = out[0], v = out[1], w = out[2];
      Matrix4x3f pose = new Matrix4x3f(jomlPose);
      Vector3f point = new Vector3f();
      for (int i = 0; i < x.length; i++) {
        pose.transformPosition(point.set(x[i], y[i], z[i]));
        u[i] = point.x;
        v[i] = point.y;
        w[i] = point.z;
      }
      sink.consume(out);
    }

    void withBlas(Blackhole sink) {
      blas.sgemm("N", "T", count, 3, 4, 1, blasIn, count, blasPose, 4, 0, blasOut, count);
      sink.consume(blasOut);
    }
  }

  @Row(value = "cloud, 1,000 points in float")
  @OperationsPerInvocation(1_000)
  public static class FewFloats extends Floats {
    public FewFloats() {
      super(1_000);
    }

    @Benchmark
    public void plumbline(Blackhole sink) {
      withPlumbline(sink);
    }

    @Benchmark
    @Peer(value = "JOML", limit = 0.5)
    public void joml(Blackhole sink) {
      withJoml(sink);
    }

    @Benchmark
    @Peer(value = "OpenBLAS", limit = 1)
    public void openBlas(Blackhole sink) {
      withBlas(sink);
    }
  }

  @Row(value = "cloud, 100,000 points in float")
  @OperationsPerInvocation(100_000)
  public static class ManyFloats extends Floats {
    public ManyFloats() {
      super(100_000);
    }

    @Benchmark
    public void plumbline(Blackhole sink) {
      withPlumbline(sink);
    }

    @Benchmark
    @Peer(value = "JOML", limit = 0.5)
    public void joml(Blackhole sink) {
      withJoml(sink);
    }

    @Benchmark
    @Peer(value = "OpenBLAS", limit = 1)
    public void openBlas(Blackhole sink) {
      withBlas(sink);
    }
  }

  @Row(value = "cloud, 10,000,000 points in float", heap = "1500m")
  @OperationsPerInvocation(10_000_000)
  public static class MostFloats extends Floats {
    public MostFloats() {
      super(10_000_000);
    }

    @Benchmark
    public void plumbline(Blackhole sink) {
      withPlumbline(sink);
    }

    @Benchmark
    @Peer("JOML")
    public void joml(Blackhole sink) {
      withJoml(sink);
    }

    @Benchmark
    @Peer(value = "OpenBLAS", limit = 1)
    public void openBlas(Blackhole sink) {
      withBlas(sink);
    }
  }
}
