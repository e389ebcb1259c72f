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

/**
 * The runtime's own sources pass the checker. They are checked here because the checker's jar
 * bundles the runtime, which is therefore built first.
 */
class RuntimeSourcesTest {
  @Test
  void haveNoFindings() throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    for (String module : List.of("core", "egm96")) {
      try (Stream<Path> files = Files.walk(Path.of("../runtime", module, "src/main/java"))) {
        for (Path file : files.filter(RuntimeSourcesTest::isInAPackage).toList()) {
          sources.add(JavaFileObjects.forResource(file.toUri().toURL()));
        }
      }
    }
    assertThat(sources).isNotEmpty();
    assertThat(Javac.checking().compile(sources).diagnostics()).isEmpty();
  }

  private static boolean isInAPackage(Path path) {
    return path.toString().endsWith(".java") && !path.endsWith("module-info.java");
  }
}
