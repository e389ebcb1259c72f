package dev.plumbline.checker.internal.fix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Replaces files so that a reader sees either the old contents or the new. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /**
   * Writes a file, keeping its mode and any symbolic link to it.
   *
   * @param expected what it must still hold, or null if it may hold anything or not exist
   * @throws IOException if it cannot be written, is read-only or has changed; it is then untouched
   */
  public static void replace(Path file, byte @Nullable [] expected, byte[] contents)
      throws IOException {
    boolean exists = expected != null || Files.exists(file);
    Path real = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !isWritable(real)) {
      throw new IOException("it is read-only");
    }
    Path draft = real.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      if (exists) {
        Files.copy(real, draft, StandardCopyOption.COPY_ATTRIBUTES);
      }
      Files.write(draft, contents);
      if (expected != null && !Arrays.equals(Files.readAllBytes(real), expected)) {
        throw new IOException("it has changed since it was read");
      }
      Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /**
   * The superuser may write to any file, but should no more than others to one marked read-only.
   */
  private static boolean isWritable(Path file) throws IOException {
    boolean posix = file.getFileSystem().supportedFileAttributeViews().contains("posix");
    return Files.isWritable(file)
        && (!posix
            || Files.getPosixFilePermissions(file).stream()
                .anyMatch(each -> each.name().endsWith("WRITE")));
  }
}
