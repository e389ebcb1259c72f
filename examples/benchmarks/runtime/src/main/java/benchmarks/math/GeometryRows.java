package benchmarks.math;

import benchmarks.Agree;
import benchmarks.Peer;
import benchmarks.Row;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.RigidTransform;
import dev.plumbline.geometry.Vector3;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.joml.Matrix3d;
import org.joml.Matrix4x3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * A million items from one packed array to another. JOML turns points with a matrix and reuses one
 * scratch object, which is its quickest way. The JIT compiler removes Hipparchus's temporaries.
 */
public final class GeometryRows {
  private static final int MILLION = 1_000_000;

  private GeometryRows() {}

  /** The arrays, and one pose in each library's terms. */
  @State(Scope.Thread)
  @OperationsPerInvocation(MILLION)
  public abstract static class Cloud {
    final Quaternion turn = Quaternion.fromAxisAngle(new Vector3(1, -2, 3), 0.7);
    final Quaterniond jomlTurn = new Quaterniond(turn.x(), turn.y(), turn.z(), turn.s());

    /** Hipparchus holds the conjugate of Hamilton's quaternion. */
    final Rotation hipparchusTurn = new Rotation(turn.s(), -turn.x(), -turn.y(), -turn.z(), false);

    final double[] in;
    final double[] out;

    Cloud(int width) {
      in = new Random(1).doubles((long) width * MILLION, -100, 100).toArray();
      out = new double[in.length];
    }

    public abstract void plumbline(Blackhole sink);

    public abstract void joml(Blackhole sink);

    public abstract void hipparchus(Blackhole sink);

    @Setup
    public void agree(Blackhole sink) {
      plumbline(sink);
      double[] ours = out.clone();
      agree("JOML", ours, this::joml, sink);
      agree("Hipparchus", ours, this::hipparchus, sink);
    }

    private void agree(String peer, double[] ours, Consumer<Blackhole> run, Blackhole sink) {
      Arrays.fill(out, Double.NaN);
      run.accept(sink);
      for (int i = 0; i < ours.length; i++) {
        Agree.within(1e-12, peer, ours[i], out[i]);
      }
    }

    void put(int at, double x, double y, double z) {
      out[at] = x;
      out[at + 1] = y;
      out[at + 2] = z;
    }
  }

  /** A rotation of vectors. */
  @Row(value = "geometry, rotate a million", thrifty = true)
  public static class Rotate extends Cloud {
    public Rotate() {
      super(3);
    }

    @Override
    @Benchmark
    public void plumbline(Blackhole sink) {
      turn.applyToVectors(in, out);
      sink.consume(out);
    }

    @Override
    @Benchmark
    @Peer(value = "JOML", limit = 1)
    public void joml(Blackhole sink) {
      Matrix3d matrix = new Matrix3d().rotation(jomlTurn);
      Vector3d v = new Vector3d();
      for (int i = 0; i < in.length; i += 3) {
        matrix.transform(v.set(in[i], in[i + 1], in[i + 2]));
        put(i, v.x, v.y, v.z);
      }
      sink.consume(out);
    }

    @Override
    @Benchmark
    @Peer(value = "Hipparchus", limit = 1)
    public void hipparchus(Blackhole sink) {
      for (int i = 0; i < in.length; i += 3) {
        Vector3D v = hipparchusTurn.applyTo(new Vector3D(in[i], in[i + 1], in[i + 2]));
        put(i, v.getX(), v.getY(), v.getZ());
      }
      sink.consume(out);
    }
  }

  /** A rotation and a shift of points. */
  @Row(value = "geometry, transform a million", thrifty = true)
  public static class Transform extends Cloud {
    private final Point3 origin = new Point3(10, -20, 30);
    private final RigidTransform pose = new RigidTransform(turn, origin);

    public Transform() {
      super(3);
    }

    @Override
    @Benchmark
    public void plumbline(Blackhole sink) {
      pose.applyToPoints(in, out);
      sink.consume(out);
    }

    @Override
    @Benchmark
    @Peer(value = "JOML", limit = 1)
    public void joml(Blackhole sink) {
      Matrix4x3d matrix =
          new Matrix4x3d().translationRotate(origin.x(), origin.y(), origin.z(), jomlTurn);
      Vector3d v = new Vector3d();
      for (int i = 0; i < in.length; i += 3) {
        matrix.transformPosition(v.set(in[i], in[i + 1], in[i + 2]));
        put(i, v.x, v.y, v.z);
      }
      sink.consume(out);
    }

    @Override
    @Benchmark
    @Peer(value = "Hipparchus", limit = 1)
    public void hipparchus(Blackhole sink) {
      Vector3D shift = new Vector3D(origin.x(), origin.y(), origin.z());
      for (int i = 0; i < in.length; i += 3) {
        Vector3D v = hipparchusTurn.applyTo(new Vector3D(in[i], in[i + 1], in[i + 2])).add(shift);
        put(i, v.getX(), v.getY(), v.getZ());
      }
      sink.consume(out);
    }
  }

  /** A product of quaternions. No contender normalises, so their lengths do not matter. */
  @Row(value = "geometry, compose a million", thrifty = true)
  public static class Compose extends Cloud {
    public Compose() {
      super(4);
    }

    @Override
    @Benchmark
    public void plumbline(Blackhole sink) {
      turn.composeAll(in, out);
      sink.consume(out);
    }

    @Override
    @Benchmark
    @Peer(value = "JOML", limit = 1)
    public void joml(Blackhole sink) {
      Quaterniond q = new Quaterniond();
      for (int i = 0; i < in.length; i += 4) {
        jomlTurn.mul(in[i + 1], in[i + 2], in[i + 3], in[i], q);
        out[i] = q.w;
        put(i + 1, q.x, q.y, q.z);
      }
      sink.consume(out);
    }

    @Override
    @Benchmark
    @Peer(value = "Hipparchus", limit = 1)
    public void hipparchus(Blackhole sink) {
      for (int i = 0; i < in.length; i += 4) {
        Rotation q =
            hipparchusTurn.applyTo(new Rotation(in[i], -in[i + 1], -in[i + 2], -in[i + 3], false));
        out[i] = q.getQ0();
        put(i + 1, -q.getQ1(), -q.getQ2(), -q.getQ3());
      }
      sink.consume(out);
    }
  }
}
