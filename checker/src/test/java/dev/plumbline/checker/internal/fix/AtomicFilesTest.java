package dev.plumbline.checker.internal.fix;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AtomicFilesTest {
  private static final byte[] OLD = {1};
  private static final byte[] NEW = {2};

  @TempDir Path folder;

  private Path file(String mode) throws IOException {
    return Files.setPosixFilePermissions(
        Files.write(folder.resolve("A.java"), OLD), PosixFilePermissions.fromString(mode));
  }

  @Test
  void theModeAndALinkStay() throws IOException {
    Path file = file("rwxrw----");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFiles.replace(link, OLD, NEW);
    assertThat(Files.readAllBytes(file)).isEqualTo(NEW);
    assertThat(Files.isSymbolicLink(link)).isTrue();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxrw----");
  }

  @Test
  void aFileThatChangedMeanwhileIsLeftAlone() throws IOException {
    Path file = file("rw-------");
    assertThat(
            assertThrows(IOException.class, () -> AtomicFiles.replace(file, new byte[] {7}, NEW)))
        .hasMessageThat()
        .contains("changed");
    assertThat(Files.readAllBytes(file)).isEqualTo(OLD);
    assertThat(folder.toFile().list()).asList().containsExactly("A.java");
  }

  @Test
  void aReadOnlyFileIsLeftAlone() throws IOException {
    Path file = file("r--r--r--");
    assertThrows(IOException.class, () -> AtomicFiles.replace(file, OLD, NEW));
    assertThat(Files.readAllBytes(file)).isEqualTo(OLD);
  }
}
