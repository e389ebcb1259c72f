package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessorOrderTest {
  @Test
  void noticesACheckerFurtherAlongThePath(@TempDir Path folder) throws IOException {
    String name = "dev.plumbline.checker.Later";
    String text =
        """
        public class Later extends javax.annotation.processing.AbstractProcessor {
          public boolean process(
              Set<? extends javax.lang.model.element.TypeElement> annotations,
              javax.annotation.processing.RoundEnvironment round) { return false; }
        }
        """;
    Build.ofLibrary(Build.source(name, text)).install(folder);
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve("javax.annotation.processing.Processor"), name);
    ClassLoader alone = getClass().getClassLoader();

    try (URLClassLoader both = new URLClassLoader(new URL[] {folder.toUri().toURL()}, alone)) {
      assertThat(ProcessorOrder.checkerComesLater(both)).isTrue();
    }
    assertThat(ProcessorOrder.checkerComesLater(alone)).isFalse();
  }
}
