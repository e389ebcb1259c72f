package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class RecordsTest {
  private static String run(String members) {
    return Build.ofMembers(members).run();
  }

  @Test
  void pairsByNameAndCopiesWhatIsNotANumber() {
    assertThat(
            run(
                """
                record In(String id, @Unit("km") int far, int spare, boolean ok, List<String> tags, char c) {}
                record Out(Boolean ok, @Si("m") long far, List<String> tags, String id, char c) {}
                @Adapter interface A { Out convert(In in); }
                Object run() { return new T_AImpl().convert(new In("a", 2, 9, true, List.of("x"), 'c')); }
                """))
        .isEqualTo("Out[ok=true, far=2000, tags=[x], id=a, c=c]");
  }

  @Test
  void renamesSwapAndFanOut() {
    assertThat(
            run(
                """
                record In(@Si("m") int x, @Si("m") int y) {}
                record Out(@Si("m") int x, @Si("m") int y, @Unit("cm") int z) {}
                @Adapter interface A {
                  @Rename(from = "x", to = "y") @Rename(from = "y", to = "x") @Rename(from = "x", to = "z")
                  Out convert(In in);
                }
                Object run() { return new T_AImpl().convert(new In(1, 2)); }
                """))
        .isEqualTo("Out[x=2, y=1, z=100]");
  }

  @Test
  void overflowNamesTheComponent() {
    Build build =
        Build.ofMembers(
            """
            record In(@Si("m") double alt) {}
            record Out(@Unit("mm") short height) {}
            @Adapter interface A { @Rename(from = "alt", to = "height") Out convert(In in); }
            Object run() { return new T_AImpl().convert(new In(40)); }
            """);

    assertThat(assertThrows(ArithmeticException.class, build::run))
        .hasMessageThat()
        .isEqualTo("Out.height (from alt): 40000 does not fit in short");
  }

  @Test
  void callsTheCanonicalConstructor() {
    assertThat(
            run(
                """
                record In(int n) {}
                record Out(long n) { Out(int n) { this(-1L); } }
                @Adapter interface A { Out convert(In in); }
                Object run() { return new T_AImpl().convert(new In(5)); }
                """))
        .isEqualTo("Out[n=5]");
  }

  @Test
  void typeArgumentsCarryTags() {
    assertThat(
            run(
                """
                record Range<N>(N low, N high) {}
                @Adapter interface A { Range<@Unit("mm") Long> convert(Range<@Si("m") Double> in); }
                Object run() { return new T_AImpl().convert(new Range<>(0.5, 2.0)); }
                """))
        .isEqualTo("Range[low=500, high=2000]");
  }

  @Test
  void aUseBindsTheVariablesOfItsRecord() {
    assertThat(
            run(
                """
                @Unit("$U") @Frame("$F")
                record State(@Unit("$U") @Frame("$F") double x, @Unit("$U/s") double rate) {}
                record Flat(@Unit("cm") @Frame(W) int x, @Unit("m/min") int rate) {}
                @Adapter interface A {
                  @Si("m") @Frame("$G") State metres(@Unit("km") @Frame("$G") State in);
                  Flat flatten(@Si("m") State in);
                }
                Object run() { A a = new T_AImpl(); return a.flatten(a.metres(new State(2, 3))); }
                """))
        .isEqualTo("Flat[x=200000, rate=180000]");
  }

  @Test
  void readsRecordsWithTheirOwnAccessorsAndConstructors() {
    assertThat(
            run(
                """
                record In(@Unit("km") int x) { @Override public int x() { return x + 1; } }
                record Out(@Si("m") int x, @Si("m") int... rest) { Out { x++; } }
                record Wide(@Unit("km") int x, @Si("m") int[] rest) {}
                record Plain(@Si("m") int x) { Plain(int x) { this.x = x; } }
                @Adapter interface A { Plain plain(In in); Out out(Wide in); }
                Object run() {
                  A a = new T_AImpl();
                  Out out = a.out(new Wide(1, new int[] {7}));
                  return List.of(a.plain(new In(1)).x(), out.x(), out.rest()[0]);
                }
                """))
        .isEqualTo("[2000, 1001, 7]");
  }
}
