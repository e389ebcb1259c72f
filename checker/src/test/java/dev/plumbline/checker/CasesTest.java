package dev.plumbline.checker;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each marked line of the case folders gets one error of the marked family, and no other line any.
 */
class CasesTest {
  static final Path CASES = Path.of("src/test/resources/cases");

  @ParameterizedTest
  @CsvSource({"contract, 17", "rules, 17", "idioms, 17", "java, 17", "runtime, 17", "java21, 21"})
  void marksAndDiagnosticsAgree(String name, int release, @TempDir Path classes)
      throws IOException {
    assumeTrue(Runtime.version().feature() >= release);
    Path folder = CASES.resolve(name);
    if (Files.isDirectory(folder.resolve("lib"))) {
      Compilation library = Javac.checking().compile(Javac.sourcesIn(folder.resolve("lib")));
      assertThat(library).succeeded();
      Javac.save(library, classes);
    }
    List<JavaFileObject> sources = Javac.sourcesIn(folder);
    List<String> families =
        Javac.diagnostics(Javac.checking(classes).compile(sources)).stream()
            .map(found -> found.replaceAll("( [a-z]+)\\.[a-z.]+$", "$1"))
            .toList();
    assertThat(families).isNotEmpty();
    // A call to the runtime often has several wrong arguments, and each gets its own error.
    assertThat(name.equals("runtime") ? families.stream().distinct().toList() : families)
        .containsExactlyElementsIn(Javac.marks(sources));
  }
}
