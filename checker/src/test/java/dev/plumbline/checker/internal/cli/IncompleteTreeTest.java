package dev.plumbline.checker.internal.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.checker.internal.cli.Run.IMPORTS;
import static dev.plumbline.checker.internal.cli.Run.check;
import static dev.plumbline.checker.internal.cli.Run.mistaken;
import static dev.plumbline.checker.internal.cli.Run.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Code that javac would refuse is checked as far as it can be, and never called clean. */
class IncompleteTreeTest {
  private static final String UNRESOLVED =
      """
      import dev.plumbline.annotations.*;
      import org.gone.*;
      @Gone class A extends Base implements Face {
        @Si("m") double m; @Unit("ft") double ft; Thing thing;
        @Unit(Thing.UNIT) double odd;
        A() { super(1); m = ft; } // wrong
        @Override Thing a(Thing t) { m = ft; return t; } // wrong
        void b() { thing.on(x -> { m = ft; }); } // wrong
        void c() { new Thing() { void f() { m = ft; } }; } // wrong
        void d() { thing.on(new Runnable() { public void run() { m = ft; } }); } // wrong
        void e() { new Thing(() -> m = ft); } // wrong
        void f() { thing.set(m + ft); } // wrong
        void g() { switch (thing.kind) { case ONE: m = ft; } } // wrong
        void only(Thing t, @Si("m") double v) {}
        void h() { only(thing.get(), ft); } // wrong
        void put(Thing t, @Si("m") double v) {}
        void put(Other o, @Unit("ft") double v) {}
        void i(Other other) { put(thing, m); put(other, ft); }
        void set(String s, @Si("m") double v) {}
        void set(Object o, @Unit("ft") double v) {}
        void j() { set(thing.get(), ft); set(thing.get(), m); }
        <T extends A> void bounded(T a) { a.only(thing, ft); } // wrong
        static final double K = Thing.K;
        void k() { m = ft * K; m = ft * Thing.K; m = odd; }
        @Strict void l() { double x = thing.get(); m = x; m = thing.get() * 2; m = inherited; }
        @Unit("ft") double n() { return new ToMetresImpl().of(ft); } // wrong
      }
      @Adapter interface ToMetres { @Si("m") double of(@Unit("ft") double x); }
      @Adapter interface Unknowable { Thing of(Other x); }
      """;

  @TempDir Path tree;

  @Test
  void unresolvedTypesHideNoMistakeAndCauseNone() throws IOException {
    write(tree, "A.java", UNRESOLVED);
    List<String> lines = UNRESOLVED.lines().toList();
    assertThat(check(tree).findings())
        .containsExactlyElementsIn(
            IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).endsWith("// wrong"))
                .mapToObj(i -> "A.java:" + (i + 1) + " error unit.mismatch")
                .toList());
  }

  @Test
  void missingDependenciesAreOneNoteAndCrowdOutNothing() throws IOException {
    for (int i = 0; i < 60; i++) {
      write(
          tree, "C" + i + ".java", "import a.b.X; import static c.Y.z; class C" + i + " { X x; }");
    }
    Run run = check(tree);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out().lines().filter(line -> line.contains("note:")).toList()).hasSize(1);
    assertThat(run.out()).containsMatch("60 files .*--classpath.*: a.b, c\\R");
    assertThat(run.out()).contains("the check is incomplete");
    assertThat(check(tree, "--allow-incomplete").status()).isEqualTo(0);

    write(tree, "Z.java", mistaken("Z"));
    assertThat(check(tree).findings()).containsExactly("Z.java:1 error unit.mismatch");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { org.absent.Sonar sonar; }",
        "class A extends org.absent.Sonar.Base {}",
        "class A { double d = org.absent.GPS.read(); }",
        "class A { Object o = new org.absent\n  .Sonar<String>(); }",
        "@org.absent.Mark class A {}"
      })
  void aQualifiedNameIsAMissingDependencyToo(String code) throws IOException {
    write(tree, "A.java", code);
    Run run = check(tree, "--format", "sarif");
    assertThat(run.out()).contains("dependency.missing");
    assertThat(run.out()).doesNotContain("source.error");
    assertThat(run.err()).containsMatch("in part: org.absent\\R");
  }

  @Test
  void aMisspeltVariableIsNoDependency() throws IOException {
    write(tree, "A.java", "class A { int x = motor.LIMIT.get() + motor.limit.get(); }");
    assertThat(check(tree, "--format", "sarif").out()).doesNotContain("dependency.missing");
  }

  @Test
  void anEmptyStubGetsANote() throws IOException {
    write(tree, "A.java", "class A {}");
    Run run = check(tree, "--stubs", write(tree, "a.astub", "").toString());
    assertThat(run.status()).isEqualTo(0);
    assertThat(run.out()).containsMatch("note: .*a.astub is empty");
  }

  @Test
  void syntaxErrorCostsOneFile() throws IOException {
    write(tree, "p/A.java", "package p;\npublic class A { int x = ; }");
    write(tree, "B.java", "import p.A; " + mistaken("B"));
    Run run = check(tree);
    assertThat(run.findings()).containsExactly("B.java:1 error unit.mismatch");
    assertThat(run.out()).contains("A.java:2:26: note: not checked: syntax error");
    assertThat(run.out()).doesNotContain("--classpath");
  }

  @Test
  void otherJavaErrorsAreNamed() throws IOException {
    write(tree, "A.java", "class A { int x = \"\"; }");
    Run run = check(tree);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("A.java:1:19: note: partly checked: incompatible types");
  }

  @Test
  void generatorsRefusalIsAFindingAndTheRestIsChecked() throws IOException {
    write(
        tree,
        "A.java",
        IMPORTS + "@Adapter interface A { @Si(\"m\") double f(@Si(\"s\") double x); }");
    write(tree, "B.java", mistaken("B"));
    List<String> findings = check(tree).findings();
    assertThat(findings).hasSize(2);
    assertThat(findings.get(0)).startsWith("A.java:1 error adapter.");
  }
}
