package dev.plumbline.checker.internal.cli;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The report for people, in the form of javac's messages so that editors can follow it. */
final class TextReport {
  private static final int NOTES_PER_CAUSE = 20;
  private static final int EXCERPT = 200;

  /** A delivery's text must not be able to steer the terminal that shows it. */
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\t]]");

  private final StringBuilder text = new StringBuilder();

  private TextReport() {}

  static String of(Report report) {
    TextReport writer = new TextReport();
    report.results().forEach(writer::result);
    return writer.text + summary(report);
  }

  /** The notes and the counts. */
  static String summary(Report report) {
    TextReport writer = new TextReport();
    writer.counts(report);
    return notes(report) + writer.text;
  }

  static String notes(Report report) {
    TextReport writer = new TextReport();
    for (Note.Cause cause : Note.Cause.values()) {
      writer.notes(report.notes().stream().filter(note -> note.cause() == cause).toList());
    }
    return writer.text.toString();
  }

  private void result(Result result) {
    Location place = result.location();
    line(place + ": " + result.level() + ": [" + result.key() + "] " + result.problem());
    if (place.line() > 0) {
      String source = place.text();
      int caret = Math.min(place.column() - 1, source.length());
      int start = caret < EXCERPT ? 0 : caret - EXCERPT / 2;
      line(source.substring(start, Math.min(source.length(), start + EXCERPT)));
      line(source.substring(start, caret).replaceAll("[^\\t]", " ") + "^");
    }
    if (!result.remedy().isEmpty()) {
      line("  " + result.remedy());
    }
    for (Result.Step step : result.steps()) {
      line("    " + step.location().name() + ":" + step.location().line() + ": " + step.text());
    }
    line("");
  }

  private void notes(List<Note> notes) {
    for (Note note : notes.subList(0, Math.min(notes.size(), NOTES_PER_CAUSE))) {
      line((note.location() == null ? "" : note.location() + ": ") + "note: " + note.text());
    }
    if (notes.size() > NOTES_PER_CAUSE) {
      line(
          "note: "
              + (notes.size() - NOTES_PER_CAUSE)
              + " more like these; --format sarif lists all");
    }
  }

  private void counts(Report report) {
    if (!report.notes().isEmpty()) {
      line("");
    }
    int whole = report.checked() - report.partly();
    line(
        "Files: "
            + (whole + " checked")
            + (report.partly() == 0 ? "" : ", " + report.partly() + " partly checked")
            + (report.checked() == report.files()
                ? ""
                : ", " + (report.files() - report.checked()) + " not checked"));
    Coverage api = report.coverage();
    line(
        "Public numeric API: "
            + (api.places() == 0
                ? "none"
                : api.tagged()
                    + " of "
                    + count(api.places(), "place")
                    + " tagged ("
                    + (100L * api.tagged() / api.places())
                    + "%)"));
    if (report.results().isEmpty()) {
      line(report.isComplete() ? "Findings: none" : "Findings: none, but the check is incomplete");
      return;
    }
    Map<String, Long> keys =
        report.results().stream()
            .collect(Collectors.groupingBy(Result::key, TreeMap::new, Collectors.counting()));
    line(
        "Findings: "
            + count(report.errors(), "error")
            + ", "
            + count(report.results().size() - report.errors(), "warning")
            + keys.entrySet().stream()
                .map(key -> key.getValue() + " " + key.getKey())
                .collect(Collectors.joining(", ", " (", ")")));
  }

  private void line(String line) {
    text.append(withoutControls(line)).append(System.lineSeparator());
  }

  static String withoutControls(String line) {
    return CONTROLS.matcher(line).replaceAll("?");
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
