package dev.plumbline.checker.internal.cli;

import dev.plumbline.checker.internal.cli.Note.Cause;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Parts Plumbline's findings from javac's errors, and boils those down to a few notes. */
final class Triage {
  private static final Pattern KEYED = Pattern.compile("\\[([\\w.]+)] (.*)(?s:(.*))");
  private static final Pattern UNRESOLVED =
      Pattern.compile("compiler\\.err\\.(cant\\.resolve|doesnt\\.exist|cant\\.access).*");

  private static final Pattern NO_CLASS_FILE = Pattern.compile("class file for (\\S+) not found");

  /** A class's full name. With one word before it and no small letter, it is a value's constant. */
  private static final Pattern QUALIFIED =
      Pattern.compile("(\\p{Ll}\\w*\\.)+\\p{Lu}\\w*\\p{Ll}\\w*|(\\p{Ll}\\w*\\.){2,}\\p{Lu}\\w*");

  private final List<Note> notes;
  private final List<Result> results = new ArrayList<>();
  private final Set<String> missingPackages = new TreeSet<>();
  private final Set<Source> unresolved = new HashSet<>();
  private final Set<Source> partly = new HashSet<>();
  private final Map<Source, Note> firstErrors = new LinkedHashMap<>();

  Triage(List<Note> notes) {
    this.notes = notes;
  }

  /** Takes the diagnostics of one run, which answers only for the given files. */
  void add(List<Outline> files, List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    Map<URI, Outline> own = new HashMap<>();
    files.forEach(file -> own.put(file.source().toUri(), file));
    Map<Diagnostic<?>, Outline> findings = new LinkedHashMap<>();
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics) {
      JavaFileObject source = diagnostic.getSource();
      Outline file = source == null ? null : own.get(source.toUri());
      boolean ours = diagnostic.getCode().endsWith(".proc.messager");
      boolean error = diagnostic.getKind() == Diagnostic.Kind.ERROR;
      if (file != null && ours) {
        findings.put(diagnostic, file);
      } else if (file != null && error) {
        javaError(file, diagnostic);
      } else if (error && !(source instanceof Source)) {
        elsewhere(diagnostic, source);
      } else if (ours && diagnostic.getMessage(Locale.ROOT).startsWith("[stub.")) {
        notes.add(new Note(Cause.SKIPPED, null, oneLine(diagnostic.getMessage(Locale.ROOT))));
      }
    }
    findings.forEach(this::finding);
  }

  private void elsewhere(Diagnostic<?> diagnostic, @Nullable JavaFileObject source) {
    String place = source == null ? "" : source.getName() + ":" + diagnostic.getLineNumber() + ": ";
    String text = place + diagnostic.getMessage(Locale.ROOT);
    if (diagnostic.getMessage(Locale.ROOT).startsWith("[stub.")) {
      throw new UsageException("--stubs: " + text);
    }
    if (source == null) {
      notes.add(new Note(Cause.FAULT, null, text));
    }
  }

  private void finding(Diagnostic<?> diagnostic, Outline file) {
    String message = diagnostic.getMessage(Locale.ROOT);
    Location location = file.source().at(diagnostic.getPosition());
    Matcher parts = KEYED.matcher(message);
    String key = parts.matches() ? parts.group(1) : "checker.fault";
    if (key.endsWith(".fault")) {
      partly.add(file.source());
      notes.add(new Note(Cause.FAULT, location, oneLine(message)));
    } else if (key.endsWith(".invalid") && message.indexOf(Source.UNDECODED) >= 0) {
      partly.add(file.source());
      notes.add(new Note(Cause.UNREADABLE, location, "cannot decode this tag; use --encoding"));
    } else if (key.endsWith(".type") && unresolved.contains(file.source())) {
      // The generator refuses a type that it cannot resolve, which is no mistake in the code.
      notes.add(new Note(Cause.JAVA_ERROR, location, "not generated: " + parts.group(2)));
    } else {
      boolean error = diagnostic.getKind() == Diagnostic.Kind.ERROR;
      results.add(new Result(location, error, key, parts.group(2), oneLine(parts.group(3))));
    }
  }

  private void javaError(Outline file, Diagnostic<?> diagnostic) {
    Source source = file.source();
    long position = diagnostic.getPosition();
    partly.add(source);
    if (UNRESOLVED.matcher(diagnostic.getCode()).matches()) {
      Outline.Import needed = neededClass(file, diagnostic);
      if (needed != null && !isSetAside(needed)) {
        missingPackages.add(needed.packageName());
      }
      unresolved.add(source);
    }
    firstErrors.computeIfAbsent(
        source,
        key -> {
          String text = "partly checked: " + oneLine(diagnostic.getMessage(Locale.ROOT));
          return new Note(Cause.JAVA_ERROR, source.at(position), text);
        });
  }

  /**
   * The class that an error is about, if it is imported, named in full or used by another class.
   */
  private static Outline.@Nullable Import neededClass(Outline file, Diagnostic<?> diagnostic) {
    long position = diagnostic.getPosition();
    for (Outline.Import imported : file.imports()) {
      if (imported.start() <= position && position < imported.end()) {
        return imported;
      }
    }
    Matcher absent = NO_CLASS_FILE.matcher(diagnostic.getMessage(Locale.ROOT));
    if (absent.find()) {
      return new Outline.Import(absent.group(1), position, position);
    }
    int start = (int) diagnostic.getStartPosition();
    int end = (int) diagnostic.getEndPosition();
    String name =
        start < 0 || end < start
            ? ""
            : file.source().text().substring(start, end).replaceAll("\\s", "");

    boolean ofPackage =
        diagnostic.getCode().endsWith("doesnt.exist")
            || diagnostic.getMessage(Locale.ROOT).contains("location: package");
    return ofPackage && QUALIFIED.matcher(name).lookingAt()
        ? new Outline.Import(name, start, end)
        : null;
  }

  /** Whether an import is of a file in the tree that could not be read, which no jar would mend. */
  private boolean isSetAside(Outline.Import imported) {
    String path = "/" + imported.name().replaceFirst("(\\.\\p{Lu}[^.]*).*", "$1").replace('.', '/');
    return notes.stream()
        .anyMatch(
            note ->
                (note.cause() == Cause.SYNTAX || note.cause() == Cause.UNREADABLE)
                    && note.location() != null
                    && note.location().uri().getPath().endsWith(path + ".java"));
  }

  /** Records a file that javac never handed to the checker. */
  void skipped(Outline file) {
    partly.remove(file.source());
    Note error = firstErrors.remove(file.source());
    Location place = error == null ? file.source().file() : error.location();
    notes.add(new Note(Cause.JAVA_ERROR, place, "not checked: javac could not analyse it"));
  }

  /** With a package missing, javac's other errors are mostly echoes, and are only counted. */
  void finish() {
    if (missingPackages.isEmpty()) {
      notes.addAll(firstErrors.values());
      return;
    }
    notes.add(
        new Note(
            Cause.DEPENDENCIES,
            null,
            "dependencies are missing, so "
                + TextReport.count(firstErrors.size(), "file")
                + " could be checked only in part. Add them with --classpath. Missing, in whole or"
                + " in part: "
                + String.join(", ", outermost(missingPackages))));
  }

  /** Shortens a long list: {@code a.b.c} and {@code a.b.d} become {@code a.b.*}. */
  private static Set<String> outermost(Set<String> packages) {
    Set<String> names = packages;
    for (int depth = 5; depth >= 2 && names.size() > 12; depth--) {
      Pattern head = Pattern.compile("^((?:[^.]+\\.){" + (depth - 1) + "}[^.]+).*");
      names =
          packages.stream()
              .collect(Collectors.groupingBy(name -> head.matcher(name).replaceFirst("$1")))
              .entrySet()
              .stream()
              .map(e -> e.getValue().size() == 1 ? e.getValue().get(0) : e.getKey() + ".*")
              .collect(Collectors.toCollection(TreeSet::new));
    }
    return names;
  }

  List<Result> results() {
    return results;
  }

  int partly() {
    return partly.size();
  }

  static String firstLine(Diagnostic<?> diagnostic) {
    return diagnostic.getMessage(Locale.ROOT).lines().findFirst().orElse("");
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s*\\R\\s*", "; ").replaceAll(": +", ": ");
  }
}
