package dev.plumbline.processor.internal.message.c;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Builds and runs C in a folder. Without the compiler, a test is skipped unless it is required. */
record Gcc(Path folder) {
  static final String STRICT = "-pedantic -Wall -Wextra -Wshadow -Werror";
  static final String SANITIZED =
      "gcc -std=c99 -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all "
          + STRICT;

  record Result(int status, String output) {}

  /** Compiles, which must succeed, into the program that {@link #run} starts. */
  Gcc build(String command, String source) throws IOException, InterruptedException {
    Result result = compile(command, source);
    assertWithMessage("%s", result.output()).that(result.status()).isEqualTo(0);
    return this;
  }

  Result compile(String command, String source) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("program.c"), source);
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    words.addAll(List.of("program.c", "-o", "program"));
    try {
      return execute(words, "");
    } catch (IOException missing) {
      assumeTrue(
          "required".equals(System.getProperty("plumbline.gcc")),
          words.get(0) + " cannot be run; -Dplumbline.gcc=required makes that a failure");
      throw missing;
    }
  }

  Result run(String input) throws IOException, InterruptedException {
    return execute(List.of(folder.resolve("program").toString()), input);
  }

  private Result execute(List<String> command, String input)
      throws IOException, InterruptedException {
    Path in = Files.writeString(folder.resolve("input.txt"), input);
    Path out = folder.resolve("output.txt");
    ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile());
    // Headers use no heap, and the leak detector does not run in every container.
    process.environment().put("ASAN_OPTIONS", "detect_leaks=0");
    process.redirectErrorStream(true).redirectInput(in.toFile()).redirectOutput(out.toFile());
    Process started = process.start();
    if (!started.waitFor(5, TimeUnit.MINUTES)) {
      started.destroyForcibly();
      throw new AssertionError(command + " does not end");
    }
    return new Result(started.exitValue(), Files.readString(out));
  }
}
