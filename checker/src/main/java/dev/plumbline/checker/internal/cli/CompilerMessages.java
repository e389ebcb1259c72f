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

/** Sorts what javac and the checker say into findings and a few notes on what went unchecked. */
final class CompilerMessages {
  private static final Pattern KEYED = Pattern.compile("\\[([\\w.]+)] (.*)(?s:(.*))");
  private static final Pattern UNRESOLVED =
      Pattern.compile("compiler\\.err\\.(cant\\.resolve|doesnt\\.exist|cant\\.access).*");

  private static final Pattern NO_CLASS_FILE = Pattern.compile("class file for (\\S+) not found");

  /** A class's full name. With one word before it and no small letter, it is a value's constant. */
  private static final Pattern QUALIFIED =
      Pattern.compile("(\\p{Ll}\\w*\\.)+\\p{Lu}\\w*\\p{Ll}\\w*|(\\p{Ll}\\w*\\.){2,}\\p{Lu}\\w*");

  private final List<Note> notes;
  private final List<Result> results = new ArrayList<>();
  private final Map<String, Integer> javaErrors = new HashMap<>();
  private final Set<String> missingPackages = new TreeSet<>();
  private final Set<Source> unresolved = new HashSet<>();
  private final Set<Source> partly = new HashSet<>();
  private final Map<Source, Note> firstErrors = new LinkedHashMap<>();

  CompilerMessages(List<Note> notes) {
    this.notes = notes;
  }

  /** Takes the diagnostics of one run, which answers only for the given files. */
  void add(List<ParsedFile> files, List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    Map<URI, ParsedFile> own = new HashMap<>();
    files.forEach(file -> own.put(file.source().toUri(), file));
    Map<Diagnostic<?>, ParsedFile> findings = new LinkedHashMap<>();
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics) {
      JavaFileObject source = diagnostic.getSource();
      ParsedFile file = source == null ? null : own.get(source.toUri());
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
    findings.forEach(this::refusal);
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

  /** The generator is a processor of its own, so its refusals arrive as javac's messages. */
  private void refusal(Diagnostic<?> diagnostic, ParsedFile file) {
    Matcher parts = KEYED.matcher(diagnostic.getMessage(Locale.ROOT));
    Location location = file.source().at(diagnostic.getPosition());
    if (!parts.matches()) {
      notes.add(new Note(Cause.FAULT, location, firstLine(diagnostic)));
    } else if (parts.group(1).endsWith(".type") && unresolved.contains(file.source())) {
      // The generator refuses a type that it cannot resolve, which is no mistake in the code.
      notes.add(new Note(Cause.JAVA_ERROR, location, "not generated: " + parts.group(2)));
    } else {
      boolean error = diagnostic.getKind() == Diagnostic.Kind.ERROR;
      add(
          new Result(
              file.source(),
              location,
              file.source().at(diagnostic.getPosition() + 1),
              error,
              parts.group(1),
              parts.group(2),
              oneLine(parts.group(3)),
              List.of(),
              null));
    }
  }

  /** Takes a finding, which is only a note if it says that something could not be checked. */
  void add(Result result) {
    Source source = result.source();
    if (result.key().endsWith(".fault")) {
      partly.add(source);
      notes.add(
          new Note(
              Cause.FAULT,
              result.location(),
              "[" + result.key() + "] " + result.problem() + "; " + result.remedy()));
    } else if (result.key().endsWith(".invalid")
        && result.problem().indexOf(Source.UNDECODED) >= 0) {
      partly.add(source);
      notes.add(
          new Note(Cause.UNREADABLE, result.location(), "cannot decode this tag; use --encoding"));
    } else {
      results.add(result);
    }
  }

  private void javaError(ParsedFile file, Diagnostic<?> diagnostic) {
    Source source = file.source();
    long position = diagnostic.getPosition();
    String code =
        source
            .text()
            .substring(
                (int) Math.max(0, diagnostic.getStartPosition()),
                (int)
                    Math.max(
                        0, Math.max(diagnostic.getStartPosition(), diagnostic.getEndPosition())));
    // Another use of a class that is imported but missing makes a file no worse.
    if (file.imports().stream().noneMatch(imported -> imported.name().endsWith("." + code))) {
      javaErrors.merge(source.getName(), 1, Integer::sum);
    }
    partly.add(source);
    if (UNRESOLVED.matcher(diagnostic.getCode()).matches()) {
      ParsedFile.Import needed = neededClass(file, diagnostic);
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
  private static ParsedFile.@Nullable Import neededClass(
      ParsedFile file, Diagnostic<?> diagnostic) {
    long position = diagnostic.getPosition();
    for (ParsedFile.Import imported : file.imports()) {
      if (imported.start() <= position && position < imported.end()) {
        return imported;
      }
    }
    Matcher absent = NO_CLASS_FILE.matcher(diagnostic.getMessage(Locale.ROOT));
    if (absent.find()) {
      return new ParsedFile.Import(absent.group(1), position, position);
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
        ? new ParsedFile.Import(name, start, end)
        : null;
  }

  /** Whether an import is of a file in the tree that could not be read, which no jar would fix. */
  private boolean isSetAside(ParsedFile.Import imported) {
    String path = "/" + imported.name().replaceFirst("(\\.\\p{Lu}[^.]*).*", "$1").replace('.', '/');
    return notes.stream()
        .anyMatch(
            note ->
                (note.cause() == Cause.SYNTAX || note.cause() == Cause.UNREADABLE)
                    && note.location() != null
                    && note.location().uri().getPath().endsWith(path + ".java"));
  }

  /** Records a file that javac never handed to the checker. */
  void skipped(ParsedFile file) {
    partly.remove(file.source());
    Note error = firstErrors.remove(file.source());
    Location place = error == null ? file.source().file() : error.location();
    notes.add(new Note(Cause.JAVA_ERROR, place, "not checked: javac could not analyse it"));
  }

  /** With a package missing, javac's other errors mostly follow from that, and are only counted. */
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

  /** How many errors javac found in each file. One that it could not parse or analyse has many. */
  Map<String, Integer> javaErrors() {
    Map<String, Integer> all = new HashMap<>(javaErrors);
    for (Note note : notes) {
      if (note.location() != null && note.text().startsWith("not checked")) {
        all.put(note.location().uri().getPath(), Integer.MAX_VALUE);
      }
    }
    return all;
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
