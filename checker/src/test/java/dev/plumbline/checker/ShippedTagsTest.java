package dev.plumbline.checker;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tags that ship for other libraries fit the real jars and catch mistakes. */
class ShippedTagsTest {
  private static final Path CASES = Path.of("src/test/resources/shipped");
  private static final Path TABLES =
      Path.of("src/main/resources/dev/plumbline/checker/internal/sources/library");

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

  @ParameterizedTest
  @CsvSource({"geographiclib.tags, net.sf.geographiclib", "joml.tags, org.joml"})
  void everyMemberIsInTheRealJar(String table, String inPackage) throws Exception {
    List<Class<?>> owners = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (String line : Files.readAllLines(TABLES.resolve(table))) {
      if (line.startsWith("[")) {
        owners.clear();
        for (String name : line.substring(1, line.length() - 1).split(" ", -1)) {
          owners.add(Class.forName(inPackage + "." + name));
        }
      } else if (line.contains("|")) {
        for (Class<?> owner : owners) {
          Set<String> members = membersOf(owner);
          Stream.of(line.substring(0, line.indexOf('|')).strip().split(" ", -1))
              .filter(name -> !members.contains(name))
              .forEach(name -> missing.add(owner.getSimpleName() + " " + name));
        }
      }
    }
    assertThat(owners).isNotEmpty();
    assertThat(missing).isEmpty();
  }

  private static Set<String> membersOf(Class<?> type) {
    Set<String> names = new HashSet<>();
    Stream.of(type.getDeclaredFields()).forEach(field -> names.add("." + field.getName()));
    Stream.of(type.getDeclaredMethods()).forEach(method -> add(names, method.getName(), method));
    Stream.of(type.getConstructors()).forEach(constructor -> add(names, "<init>", constructor));
    return names;
  }

  private static void add(Set<String> names, String name, Executable member) {
    names.add(name);
    names.add(name + "/" + member.getParameterCount());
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
