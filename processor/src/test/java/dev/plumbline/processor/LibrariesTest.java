package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.plumbline.processor.Build.source;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tags that the compiler sees only in class files. */
class LibrariesTest {
  private static final JavaFileObject VENDOR =
      source(
          "v.Vendor",
          """
          public interface Vendor {
            @interface Mark {}
            record Part() {}
            record Whole(Part part) {}
            @Mark record Fix(@Unit("km") int far, @Si("s") @Epoch(GPS) Long time) {}
            record Track(List<@Unit("ft") Double> heights) {}
            record Box<N>(N value) {}
            @Unit("$U") record Vec(@Unit("$U") double x) {}
            interface Base<X> extends java.util.function.Function<@Unit("km") Integer, X> {
              @Si("s") int seconds(@Unit("min") int x);
              @Rename(from = "far", to = "value") Box<@Unit("cm") Integer> box(Fix fix);
            }
          }
          """);

  @TempDir Path folder;

  @Test
  void readsTagsAndRenames() throws IOException {
    JavaFileObject user =
        source(
            "T",
            """
            import v.Vendor.*;
            class T {
              record Out(@Si("m") int far, @Si("s") @Epoch(UNIX) long time) {}
              @Adapter interface A extends Base<@Si("m") Long> {
                Out convert(Fix fix);
                @Si("m") Vec vec(@Unit("km") Vec v);
              }
              Object run() {
                A a = new T_AImpl();
                Fix fix = new Fix(2, 1_300_000_000L);
                return List.of(a.convert(fix), a.seconds(2), a.box(fix), a.apply(3), a.vec(new Vec(1)));
              }
            }
            """);

    assertThat(Build.ofLibrary(VENDOR).then(folder, user).run())
        .isEqualTo("[Out[far=2000, time=1615964782], 120, Box[value=200000], 3000, Vec[x=1000.0]]");
  }

  @Test
  void seesTagsInsideTypeArguments() throws IOException {
    Compilation compilation =
        compileWithout(
            "Mark",
            "record Out(List<@Si(\"s\") Double> heights) {} Out convert(v.Vendor.Track track);");

    assertThat(compilation)
        .hadErrorContaining("[adapter.unit] an element of 'Track.heights' is in ft");
  }

  @Test
  void needsNoAnnotationOfTheLibrarys() throws IOException {
    Compilation compilation =
        compileWithout("Mark", "record Out(@Si(\"m\") int far) {} Out convert(v.Vendor.Fix fix);");

    assertThat(compilation).generatedSourceFile("AImpl");
  }

  @Test
  void namesAClassThatIsMissing() throws IOException {
    Compilation compilation =
        compileWithout("Part", "record Out(Object part) {} Out convert(v.Vendor.Whole whole);");

    assertThat(compilation).hadErrorContainingMatch("adapter.type.*Part, which cannot be found");
  }

  private Compilation compileWithout(String missing, String members) throws IOException {
    String classPath = Build.ofLibrary(VENDOR).install(folder);
    Files.delete(folder.resolve("v/Vendor$" + missing + ".class"));
    return Build.javac("-classpath", classPath)
        .compile(source("A", "@Adapter interface A {" + members + "}"));
  }
}
