package benchmarks.adapter;

import benchmarks.Agree;
import benchmarks.Inputs;
import benchmarks.Peer;
import benchmarks.Row;
import java.util.Arrays;
import java.util.List;
import org.mapstruct.factory.Mappers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** A record of six fields, converted from a vendor's units to SI and back. */
public final class AdapterRows {
  private static final FixAdapter OURS = new FixAdapterImpl();
  private static final FixAdapter BY_HAND = new HandAdapter();
  private static final FixAdapter UNCHECKED = new HandAdapter.Unchecked();
  private static final FixAdapter INDRIYA = new IndriyaAdapter();
  private static final MapStructAdapter MAPSTRUCT = Mappers.getMapper(MapStructAdapter.class);

  private AdapterRows() {}

  /** The inputs of both directions. */
  @State(Scope.Thread)
  @OperationsPerInvocation(Inputs.COUNT)
  public abstract static class Fixes {
    final VendorFix[] vendor =
        Inputs.of(
            VendorFix[]::new,
            random ->
                new VendorFix(
                    random.nextInt(-900_000_000, 900_000_000),
                    random.nextInt(-1_800_000_000, 1_800_000_000),
                    random.nextDouble(-1000, 40_000),
                    random.nextDouble(500),
                    (short) random.nextInt(-18_000, 18_000),
                    random.nextDouble(-40, 120)));
    final Fix[] si = Arrays.stream(vendor).map(OURS::toSi).toArray(Fix[]::new);

    @Setup
    public void agree() {
      for (int i = 0; i < Inputs.COUNT; i++) {
        for (FixAdapter peer : List.of(BY_HAND, UNCHECKED, INDRIYA)) {
          Agree.on(peer.getClass().getName(), si[i], peer.toSi(vendor[i]));
          Agree.on(peer.getClass().getName(), OURS.toVendor(si[i]), peer.toVendor(si[i]));
        }
        Agree.on("MapStruct", si[i], MAPSTRUCT.toSi(vendor[i]));
        Agree.on("MapStruct", OURS.toVendor(si[i]), MAPSTRUCT.toVendor(si[i]));
      }
    }
  }

  /** Nothing can overflow this way, so no contender checks. */
  @Row(value = "adapter, to SI", thrifty = true)
  public static class ToSi extends Fixes {
    @Benchmark
    public void plumbline(Blackhole sink) {
      for (VendorFix fix : vendor) {
        sink.consume(OURS.toSi(fix));
      }
    }

    @Benchmark
    @Peer(value = "hand-written", limit = 1.05)
    public void byHand(Blackhole sink) {
      for (VendorFix fix : vendor) {
        sink.consume(BY_HAND.toSi(fix));
      }
    }

    @Benchmark
    @Peer("Indriya")
    public void indriya(Blackhole sink) {
      for (VendorFix fix : vendor) {
        sink.consume(INDRIYA.toSi(fix));
      }
    }

    @Benchmark
    @Peer("MapStruct")
    public void mapStruct(Blackhole sink) {
      for (VendorFix fix : vendor) {
        sink.consume(MAPSTRUCT.toSi(fix));
      }
    }
  }

  /** This way rounds, and checks ranges. */
  @Row(value = "adapter, to vendor units", thrifty = true)
  public static class ToVendor extends Fixes {
    @Benchmark
    public void plumbline(Blackhole sink) {
      for (Fix fix : si) {
        sink.consume(OURS.toVendor(fix));
      }
    }

    @Benchmark
    @Peer(value = "hand-written", limit = 1.05)
    public void byHand(Blackhole sink) {
      for (Fix fix : si) {
        sink.consume(BY_HAND.toVendor(fix));
      }
    }

    @Benchmark
    @Peer(value = "hand-written, ties to even", tiesToEven = true)
    public void byHandToEven(Blackhole sink) {
      byHand(sink);
    }

    @Benchmark
    @Peer("hand-written, no checks")
    public void byHandUnchecked(Blackhole sink) {
      for (Fix fix : si) {
        sink.consume(UNCHECKED.toVendor(fix));
      }
    }

    @Benchmark
    @Peer("Indriya")
    public void indriya(Blackhole sink) {
      for (Fix fix : si) {
        sink.consume(INDRIYA.toVendor(fix));
      }
    }

    @Benchmark
    @Peer("MapStruct")
    public void mapStruct(Blackhole sink) {
      for (Fix fix : si) {
        sink.consume(MAPSTRUCT.toVendor(fix));
      }
    }
  }
}
