package dev.plumbline.checker.internal.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** One line that rewrites itself on a terminal, and is silent anywhere else. */
final class Progress {
  private final PrintWriter err;
  private final boolean terminal;
  private int width;

  Progress(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  /**
   * Whether standard error is a terminal. Outside Linux, Java can tell only of input and output.
   */
  @SuppressWarnings("SystemConsoleNull") // From JDK 22, isTerminal() is asked as well.
  static boolean onTerminal() {
    try {
      Path stderr = Path.of("/proc/self/fd/2");
      if (Files.isSymbolicLink(stderr)) {
        return Files.readSymbolicLink(stderr).toString().matches("/dev/(pts/|tty).*");
      }
      Console console = System.console();
      return console != null
          && (Runtime.version().feature() < 22
              || (boolean) Console.class.getMethod("isTerminal").invoke(console));
    } catch (IOException | ReflectiveOperationException unknown) {
      return false;
    }
  }

  void show(String stage, int done, int total) {
    if (terminal) {
      String line = stage + " " + done + " of " + total + " files";
      err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
      err.flush();
      width = line.length();
    }
  }

  void clear() {
    if (width > 0) {
      err.print("\r" + " ".repeat(width) + "\r");
      err.flush();
      width = 0;
    }
  }
}
