package dev.plumbline.checker;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tags that ship for other libraries catch mistakes. */
class ShippedTagsTest {
  private static final Path CASES = Path.of("src/test/resources/shipped");

  @Test
  void geographicLibAndJoml() throws IOException {
    assertMarked(edited(CASES.resolve("Navigator.java"), "", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.lang.Math",
        "org.hipparchus.util.FastMath",
        "org.apache.commons.math3.util.FastMath"
      })
  void fastMathIsMath(String type) throws IOException {
    assertMarked(edited(CASES.resolve("Formulas.java"), "Math.", type + "."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"edu.wpi.first.wpilibj", "edu.wpi.first.math", "org.wpilib.math"})
  void wpilibUnderEachOfItsNames(String root, @TempDir Path classes) throws IOException {
    List<JavaFileObject> library = new ArrayList<>();
    try (Stream<Path> files = Files.list(CASES.resolve("wpilib"))) {
      for (Path file : files.toList()) {
        library.add(edited(file, "edu.wpi.first.math", root));
      }
    }
    Javac.save(Javac.checking().compile(library), classes);
    assertMarked(edited(CASES.resolve("Swerve.java"), "edu.wpi.first.math", root), classes);
  }

  private static JavaFileObject edited(Path file, String from, String to) throws IOException {
    String name = file.getFileName().toString().replace(".java", "");
    return JavaFileObjects.forSourceString(name, Files.readString(file).replace(from, to));
  }

  private static void assertMarked(JavaFileObject source, Path... classPath) throws IOException {
    assertThat(Javac.diagnostics(Javac.checking(classPath).compile(source)))
        .containsExactlyElementsIn(Javac.marks(List.of(source)));
  }
}
