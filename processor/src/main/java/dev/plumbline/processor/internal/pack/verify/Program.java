package dev.plumbline.processor.internal.pack.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.processor.internal.pack.Node;
import dev.plumbline.processor.internal.text.NumberText;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * The program under test. Nothing that it does can block a caller for longer than the time limit.
 */
final class Program implements AutoCloseable {
  private static final int MAX_LINE = 8 << 20;
  private static final int KEPT_ERRORS = 2000;

  private final Process process;
  private final InputStream replies;
  private final Duration limit;
  private final ExecutorService worker = Executors.newSingleThreadExecutor(Program::daemon);
  private final Thread listener = daemon(this::keepErrors);

  /** Remembered from the start, since a process that has ended no longer knows its children. */
  private final Set<ProcessHandle> children = new HashSet<>();

  private boolean answered;
  private volatile String errors = "";

  Program(List<String> command, Duration limit) throws IOException {
    this.process = new ProcessBuilder(command).start();
    this.replies = new BufferedInputStream(process.getInputStream());
    this.limit = limit;
    listener.start();
  }

  /** Sends a line, which has its line feed, and returns the next one that the program writes. */
  String ask(String request) {
    String line =
        within(
            "gave no reply within %s s; does it flush its output after each line?",
            () -> {
              try {
                process.getOutputStream().write(request.getBytes(UTF_8));
                process.getOutputStream().flush();
              } catch (IOException stoppedReading) {
                // What it wrote before it stopped, or its exit code, tells more.
              }
              return line();
            });
    if (line.isEmpty()) {
      throw new ExchangeException("the program " + ending() + " before it replied");
    }
    if (!answered) {
      answered = true;
      process.descendants().forEach(children::add);
    }
    return line.strip();
  }

  /** Ends the input. The program must then exit with 0, and write no more. */
  void finish() {
    String more =
        within(
            "did not exit within %s s of the end of its input",
            () -> {
              try {
                process.getOutputStream().close();
              } catch (IOException stoppedReading) {
                // It has exited already.
              }
              String line = line();
              if (line.isBlank()) {
                process.waitFor();
              }
              return line;
            });
    if (!more.isBlank()) {
      throw new ExchangeException(
          "the program wrote more lines than it was asked for: " + Node.brief(more.strip()));
    }
    if (process.exitValue() != 0) {
      throw new ExchangeException("the program " + ending() + " after its last reply");
    }
  }

  /** The end of what it wrote to standard error. */
  String errors() {
    try {
      listener.join(200);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return errors;
  }

  /** Kills it, and the processes that it started. */
  @Override
  public void close() {
    process.descendants().forEach(children::add);
    // Process.destroy would wait for a write that is blocked.
    process.toHandle().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    worker.shutdownNow();
  }

  private String within(String late, Callable<String> work) {
    try {
      return worker.submit(work).get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new ExchangeException(
          "the program " + late.formatted(NumberText.exact(limit.toMillis() / 1000.0)));
    } catch (ExecutionException e) {
      throw e.getCause() instanceof ExchangeException broken
          ? broken
          : new ExchangeException("the program's output cannot be read: " + e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ExchangeException("interrupted");
    }
  }

  /** With its line feed; empty at the end of the output. */
  private String line() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = replies.read(); next >= 0; next = replies.read()) {
      line.write(next);
      if (next == '\n') {
        break;
      }
      if (line.size() > MAX_LINE) {
        throw new ExchangeException("the program wrote a line of more than 8 MiB");
      }
    }
    return line.toString(UTF_8);
  }

  private String ending() {
    try {
      return process.waitFor(1, TimeUnit.SECONDS)
          ? "exited with " + process.exitValue()
          : "closed its output";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "closed its output";
    }
  }

  private void keepErrors() {
    byte[] bytes = new byte[1 << 16];
    try (InputStream in = process.getErrorStream()) {
      String kept = "";
      for (int size = in.read(bytes); size >= 0; size = in.read(bytes)) {
        kept += new String(bytes, 0, size, UTF_8);
        kept = kept.substring(Math.max(0, kept.length() - KEPT_ERRORS));
        errors = kept;
      }
    } catch (IOException killed) {
      // What came before is kept.
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "plumbline-verify");
    thread.setDaemon(true);
    return thread;
  }
}
