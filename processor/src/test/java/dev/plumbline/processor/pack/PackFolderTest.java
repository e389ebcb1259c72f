package dev.plumbline.processor.pack;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackFolderTest {
  private static final String USED =
      "@Message record Fix(int x) {} class User { int size = FixCodec.SIZE; }";

  @TempDir Path folder;

  private static void assertOneError(Compilation compilation, String start) {
    assertThat(compilation.errors()).hasSize(1);
    assertThat(compilation.errors().get(0).getMessage(Locale.ROOT)).startsWith(start);
  }

  @Test
  void aBlankFolderIsOneError() {
    assertOneError(Pack.compile("", USED), "[pack.folder] -Aplumbline.pack names no folder");
    assertOneError(Pack.compile(" ", USED), "[pack.folder] -Aplumbline.pack names no folder");
  }

  @Test
  void anUnwritablePlaceIsOneError() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertOneError(Pack.compile(file, USED), "[pack.folder] the pack's folder " + file);
    Path taken = Files.createDirectory(folder.resolve("p.Fix.html"));
    assertOneError(Pack.compile(folder, USED), "[pack.folder] " + taken + " cannot be written");
  }

  @Test
  void aRefusedMessageIsReportedOnceAndHasNoFiles() {
    assertOneError(
        Pack.compile(folder, "@Message record Scan(float[] ranges) {}"), "[message.layout]");
    assertThat(folder.toFile().list()).isEmpty();
  }

  @Test
  void namesComeFromJavaAndArePortable() {
    Pack.of(
        folder,
        "class A { @Message(name = \"../x\") record B(int x) {} } @StandardInterface interface Caf\u00e9 {}");
    assertThat(folder.toFile().list()).asList().containsAtLeast("p.A.B.html", "p.Caf-e9-.json");
  }

  @Test
  void namesThatDifferOnlyInCaseAreRefused() {
    assertOneError(
        Pack.compile(
            folder, "@StandardInterface interface Imu {} @StandardInterface interface IMU {}"),
        "[pack.name] p.Imu and p.IMU");
  }
}
