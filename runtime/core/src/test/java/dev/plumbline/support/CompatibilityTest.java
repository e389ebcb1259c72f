package dev.plumbline.support;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Generated classes in users' jars link to these signatures. Add each new one to the list; never
 * take one out.
 */
class CompatibilityTest {
  private static final Path SOURCES = Path.of("src/main/java/dev/plumbline/support");
  private static final Path RELEASED = Path.of("src/test/resources/support-signatures.txt");

  @Test
  void hasJustTheListedSignatures() throws IOException, ClassNotFoundException {
    List<String> present = new ArrayList<>();
    for (String name : classNames()) {
      Class<?> type = Class.forName(getClass().getPackageName() + "." + name);
      if (Modifier.isPublic(type.getModifiers())) {
        Stream.<Member[]>of(type.getFields(), type.getConstructors(), type.getMethods())
            .flatMap(Stream::of)
            .filter(member -> member.getDeclaringClass() == type)
            .forEach(member -> present.add(member.toString()));
      }
    }

    assertThat(present).containsExactlyElementsIn(Files.readAllLines(RELEASED));
  }

  private static List<String> classNames() throws IOException {
    try (Stream<Path> files = Files.list(SOURCES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".java") && !name.equals("package-info.java"))
          .map(name -> name.replace(".java", ""))
          .toList();
    }
  }
}
