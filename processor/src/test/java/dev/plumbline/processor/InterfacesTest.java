package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.processor.Build.source;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Whatever the shape and names of an adapter, its class compiles without a warning. */
class InterfacesTest {
  @Test
  void implementsInheritedAndGenericMethods() {
    Build build =
        Build.ofMembers(
            """
            interface Base { @Si("m") double far(@Unit("km") double x); int own(int x); }
            interface Left extends Base { @Override default int own(int x) { return 42; } }
            interface Right extends Base { @Override double far(double x); }
            interface Step<X> extends java.util.function.Function<X, @Unit("mm") Long> {}
            @Adapter interface A extends Left, Right, Step<@Si("m") Double>, java.io.Serializable {
              @Override boolean equals(Object other);
              static int helper() { return 1; }
            }
            Object run() { A a = new T_AImpl(); return List.of(a.far(2), a.own(1), a.apply(0.25)); }
            """);

    assertThat(build.run()).isEqualTo("[2000.0, 42, 250]");
  }

  @Test
  void implementsOverloads() {
    Build build =
        Build.ofMembers(
            """
            @Adapter interface A {
              @Si("m") double of(@Unit("km") int x) throws java.io.IOException;
              @Si("m") double of(@Unit("cm") long x);
            }
            Object run() { var a = new T_AImpl(); return List.of(a.of(1), a.of(50L)); }
            """);

    assertThat(build.run()).isEqualTo("[1000.0, 0.5]");
  }

  @Test
  void survivesNamesThatHideOthers() {
    Build build =
        Build.of(
            source("p.Fix", "public record Fix(java.lang.@Si(\"m\") Double source) {}"),
            source("p.Double", "public class Double { private Double() {} }"),
            source("p.Exact", "public class Exact { private Exact() {} }"),
            source("q.Fix", "public record Fix(@Unit(\"cm\") long source) {}"),
            source(
                "p.A",
                """
                @Adapter public interface A {
                  int Objects = 0;
                  record Narrow() {}
                  record Override() {}
                  record Long() {}
                  record Fix(@Unit("mm") int source) {}
                  q.Fix outer(p.Fix source);
                  Fix inner(q.Fix source);
                  java.lang.Long box(java.lang.Double source);
                }
                """),
            source(
                "T",
                """
                class T {
                  Object run() { p.A a = new p.AImpl(); return a.inner(a.outer(new p.Fix(2.0))); }
                }
                """));

    assertThat(build.run()).isEqualTo("Fix[source=2000]");
  }

  @Test
  void implementsDeprecatedMethodsAndEmptyInterfaces() {
    Build build =
        Build.ofMembers(
            """
            record In(@Unit("km") int x) {}
            record Out(@Si("m") int x) {}
            @Adapter interface A { @Deprecated Out convert(In in); }
            @Adapter interface Empty {}
            Empty empty = new T_EmptyImpl();
            Object run() { return new T_AImpl().convert(new In(1)); }
            """);

    assertThat(build.run()).isEqualTo("Out[x=1000]");
  }

  @Test
  void usersTextStaysText() {
    Build build =
        Build.ofMembers(
            """
            static final String ODD = "*/ \\\\u000a $L \\n \\"";
            record In(@Unit("km") @Frame(ODD) int a$L, @Unit("µs") int größe) {}
            record Out(@Si("m") @Frame(ODD) short a$L, @Unit("ns") int größe) {}
            @Adapter interface A$T { Out convert$S(In in); }
            Object run() { return new T_A$TImpl().convert$S(new In(1, 2)); }
            """);

    assertThat(build.run()).isEqualTo("Out[a$L=1000, größe=2000]");
  }

  @Test
  void writesTheSameFoldedCodeEachTime() throws IOException {
    String members =
        """
        @Adapter interface A {
          @Si("m") double metres(@Unit("in") double x);
          @Unit("mrad") long angle(@Unit("deg") long x);
        }
        """;
    String first = generated(Build.ofMembers(members));

    assertThat(first).contains("// in to m\n    return source * 0.0254;");
    assertThat(generated(Build.ofMembers(members))).isEqualTo(first);
  }

  private static String generated(Build build) throws IOException {
    return build.compilation.generatedSourceFiles().get(0).getCharContent(false).toString();
  }
}
