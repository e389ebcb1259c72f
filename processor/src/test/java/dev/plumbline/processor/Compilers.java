package dev.plumbline.processor;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** The compilers, run on files as from a command line. */
enum Compilers {
  JAVAC,
  ECJ,
  /** ecj, with a processor that can read no class file, as within Eclipse. */
  ECJ_IN_EDITOR;

  private static final Pattern KEY = Pattern.compile("\\[(adapter|message|pack|unit)\\.\\w+].*");

  /** What a run printed, and the text of each generated source and each file of the pack. */
  record Output(boolean succeeded, String log, Map<String, String> files, Path classes) {
    /** The first line of each of our errors. */
    List<String> refusals() {
      return KEY.matcher(log).results().map(MatchResult::group).sorted().toList();
    }
  }

  /** Compiles into a folder of this compiler's own, within {@code parent}. */
  Output compile(Path parent, List<Path> libraries, List<String> arguments) throws IOException {
    Path folder = Files.createTempDirectory(Files.createDirectories(parent), name());
    Path classes = Files.createDirectories(folder.resolve("classes"));
    Path text = folder.resolve("text");
    StringBuilder classPath = new StringBuilder(System.getProperty("java.class.path"));
    libraries.forEach(library -> classPath.append(File.pathSeparator).append(library));
    List<String> all = new ArrayList<>(List.of("-source", "17", "-target", "17", "-nowarn"));
    all.addAll(List.of("-encoding", "UTF-8", "-parameters", "-cp", classPath.toString()));
    all.addAll(List.of("-d", classes.toString(), "-Aplumbline.pack=" + text.resolve("pack")));
    all.addAll(List.of("-s", Files.createDirectories(text.resolve("java")).toString()));
    Class<?> processor = this == ECJ_IN_EDITOR ? InEditor.class : PlumblineProcessor.class;
    all.addAll(List.of("-processor", processor.getName()));
    all.addAll(arguments);
    String[] line = all.toArray(String[]::new);
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log);
    boolean succeeded =
        this != JAVAC
            ? BatchCompiler.compile(line, out, out, null)
            : ToolProvider.findFirst("javac").orElseThrow().run(out, out, line) == 0;
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> written = Files.walk(text)) {
      for (Path file : written.filter(Files::isRegularFile).toList()) {
        files.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return new Output(succeeded, log.toString(), files, classes);
  }
}
