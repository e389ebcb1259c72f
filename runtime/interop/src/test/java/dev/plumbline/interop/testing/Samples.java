package dev.plumbline.interop.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real recordings, from the folder that {@code -Dplumbline.samples} names. */
public final class Samples {
  /** The system property. */
  public static final String PROPERTY = "plumbline.samples";

  private Samples() {}

  /** A recording's path. Fails if it is missing. */
  public static Path path(String name) {
    Path file = Path.of(System.getProperty(PROPERTY), name);
    assertWithMessage("%s exists", file).that(Files.isRegularFile(file)).isTrue();
    return file;
  }
}
