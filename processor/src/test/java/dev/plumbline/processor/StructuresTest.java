package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.processor.Build.assertErrors;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StructuresTest {
  @Test
  void nestedContainersAndEnums() {
    Build build =
        Build.ofMembers(
            """
            enum Raw { NO_FIX, FIX_3D } enum Mode { NoFix, GOOD, SPARE }
            record Ft(@Unit("ft") double d) {} record In(@Unit("in") int d) {}
            record From(Ft one, Ft none, Ft[] many, Set<@Unit("km") Integer> set, Map<String, ? extends Ft> map,
                Optional<Ft> maybe, @Unit("km") OptionalInt few, @Unit("km") Long box, Raw mode, @Unit("km") int[][] grid) {}
            record To(In one, In none, List<In> many, @Si("m") List<Long> set, Map<String, In> map,
                In maybe, Optional<@Si("m") Double> few, @Si("m") OptionalLong box, Mode mode, List<List<@Si("m") Integer>> grid) {}
            @Adapter interface A {
              To convert(From from);
              @Rename(from = "FIX_3D", to = "GOOD") Mode mode(Raw raw);
              Raw[] same(Raw[] all);
              @Si("m") double required(@Unit("km") OptionalInt far);
            }
            Object run() {
              return new T_AImpl().convert(new From(new Ft(1), null, new Ft[] {new Ft(2), null}, Set.of(3), Map.of("k", new Ft(4)),
                  Optional.empty(), OptionalInt.of(5), null, Raw.FIX_3D, new int[][] {{6}}));
            }
            Object shared() { Raw[] all = {}; return new T_AImpl().same(all) == all; }
            Object absent() { return new T_AImpl().required(OptionalInt.empty()); }
            """);

    assertThat(build.run())
        .isEqualTo(
            "To[one=In[d=12], none=null, many=[In[d=24], null], set=[3000], map={k=In[d=48]},"
                + " maybe=null, few=Optional[5000.0], box=OptionalLong.empty, mode=GOOD, grid=[[6000]]]");
    assertThat(build.call("T", "shared")).isEqualTo(false);
    assertThat(assertThrows(NullPointerException.class, () -> build.call("T", "absent")))
        .hasMessageThat()
        .isEqualTo("required(far): no value");
  }

  @Test
  void recursionPathsAndDefaultMethods() {
    assertThat(
            Build.ofMembers(
                    """
                    record Km(@Unit("km") int far, List<Km> next) {} record M(@Si("m") int far, List<M> next) {}
                    record Pair(int low, int high) {} record Code(String text) {}
                    record From(Km tree, int range_low, int rangeHigh, Pair deep, int[] raw, Code id, int flags) {}
                    record To(M tree, Pair range, int deepHigh, Pair other, int id, boolean armed, String all, int extra) {}
                    @Adapter interface A {
                      @Rename(from = "deep.low", to = "other.high") @Rename(from = "raw[1]", to = "other.low")
                      @Rename(from = "flags", to = "armed", via = "armed") @Rename(to = "all", via = "all")
                      To convert(From from, int extra);
                      default int parse(Code code) { return Integer.parseInt(code.text()); }
                      default boolean armed(int flags) { return (flags & 2) != 0; }
                      default String all(From from) { return "f" + from.flags(); }
                    }
                    Object run() {
                      return new T_AImpl().convert(new From(new Km(1, List.of(new Km(2, List.of()))), 3, 4,
                          new Pair(5, 6), new int[] {7, 8}, new Code("9"), 2), 10);
                    }
                    """)
                .run())
        .isEqualTo(
            "To[tree=M[far=1000, next=[M[far=2000, next=[]]]], range=Pair[low=3, high=4], deepHigh=6,"
                + " other=Pair[low=8, high=5], id=9, armed=true, all=f2, extra=10]");
  }

  @Test
  void vendorClassesFromAJarWithMirrors(@TempDir Path folder) throws IOException {
    Build vendor =
        Build.ofLibrary(
            Build.source(
                "v.Sdk",
                """
                public class Sdk {
                  public static class Base<N> { private N depth; public N getDepth() { return depth; } public void setDepth(N d) { depth = d; } }
                  public static class Xyz { public float x; public float y; public float z; }
                  public static class Bean extends Base<@Unit("km") Integer> {
                    private double alt; private @Unit("min") int age; public Xyz at; public boolean ok;
                    public double getAlt() { return alt; } public void setAlt(double a) { alt = a; }
                    public int age() { return age; } public Bean setAge(int a) { age = a; return this; }
                  }
                  public static final class Frozen {
                    public final int a; public final int b;
                    public Frozen(int b, int a) { this.a = a; this.b = b; }
                  }
                }
                """));
    Build user =
        vendor.then(
            folder,
            Build.source(
                "T",
                """
                import v.Sdk.*; import dev.plumbline.geometry.*;
                class T {
                  record Std(@Si("m") int depth, @Unit("in") int alt, @Si("s") int age, @Unit("ft") @Frame(NED) Vector3 at, boolean ok) {}
                  record Ab(@Si("m") int a, int b) {}
                  @Adapter interface A {
                    @Describes(Bean.class) interface BeanTags { @Unit("ft") double alt(); @Unit("yd") @Frame(ENU) Xyz at(); }
                    @Describes(Frozen.class) interface FrozenTags { Frozen constructor(int b, @Unit("cm") int a); }
                    Std read(Bean bean); Bean write(Std std); Frozen freeze(Ab ab);
                  }
                  Object run() {
                    A a = new T_AImpl();
                    Bean b = a.write(new Std(2000, 24, 180, new Vector3(3, 6, 9), true));
                    Frozen f = a.freeze(new Ab(1, 2));
                    return List.of(b.getDepth(), b.getAlt(), b.age(), b.at.x, b.at.y, b.at.z, f.a, f.b, a.read(b));
                  }
                }
                """));

    assertThat(user.run())
        .isEqualTo(
            "[2, 2.0, 3, 2.0, 1.0, -3.0, 100, 2, Std[depth=2000, alt=24, age=180,"
                + " at=Vector3[x=3.0, y=6.0, z=9.0], ok=true]]");
  }

  @Test
  void refusals() {
    assertErrors(
        """
        class T {
          static class Vendor { public @Si("m") double far; public int n; }
          static class Bean { public int n; public void setMore(int more) {} }
          enum Two { A, B } enum One { A }
          interface Shape { int n(); }
          record Twice(int a_b, int aB) {} record Once(int ab) {}
          record Grow<N>(@Si("m") N n, Grow<List<N>> more) {} record Grown<N>(@Unit("ft") N n, Grown<List<N>> more) {}
          @Adapter interface Mirrored {
            @Describes(Vendor.class) interface Tags {
              @Unit("ft") double far(); // error: adapter.describes has other tags of its own
              long n(); // error: adapter.describes has other types
              int m(); // error: adapter.describes use one of 'far', 'n'
            }
          }
          @Adapter interface A {
            One a(Two x); // error: adapter.missing Two.B
            Bean b(Vendor x); // error: adapter.missing to fill 'more'
            Shape c(Vendor x); // error: adapter.type cannot be made
            Once d(Twice x); // error: adapter.missing could each fill
            Map<Long, String> e(Map<Integer, String> x); // error: adapter.type keys
            @Rename(from = "n..x", to = "ab") Once f(Vendor x); // error: adapter.rename is not a path
            @Rename(to = "ab", via = "nope") Once g(Bean x); // error: adapter.rename names no method
            Grown<Double> h(Grow<Double> x); // error: adapter.type more than 32 levels
          }
        }
        """);
  }
}
