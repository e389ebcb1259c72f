package dev.plumbline.checker.internal.cli;

import com.google.gson.GsonBuilder;
import dev.plumbline.checker.internal.fix.Edit;
import dev.plumbline.checker.internal.fix.Fix;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The report as a SARIF 2.1.0 log. */
final class SarifReport {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String BASE = "SRCROOT";
  private static final int MAX_SNIPPET = 1000;

  private final URI base;
  private final List<String> keys;

  private SarifReport(URI base, List<String> keys) {
    this.base = base;
    this.keys = keys;
  }

  /** Writes a log whose URIs are relative to the folder {@code base}. */
  static String of(Report report, URI base) {
    List<String> keys = report.results().stream().map(Result::key).distinct().sorted().toList();
    Object run = new SarifReport(base, keys).run(report);
    Object log = object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run));
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(log) + "\n";
  }

  /** A JSON object that keeps its order, from names and values in turn. */
  private static Map<String, Object> object(Object... members) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i += 2) {
      object.put((String) members[i], members[i + 1]);
    }
    return object;
  }

  private Object run(Report report) {
    List<String> fingerprints = Fingerprints.of(report.results());
    Object driver =
        object(
            "name", "Plumbline",
            "version", Main.version(),
            "rules", keys.stream().map(SarifReport::rule).toList());
    Object invocation =
        object(
            "executionSuccessful",
            report.checked() > 0,
            "toolExecutionNotifications",
            report.notes().stream().map(this::notification).toList());
    Object summary =
        object(
            "complete", report.isComplete(),
            "filesChecked", report.checked() - report.partly(),
            "filesPartlyChecked", report.partly(),
            "filesNotChecked", report.files() - report.checked(),
            "numericApiPlaces", report.coverage().places(),
            "numericApiTagged", report.coverage().tagged());
    return object(
        "tool", object("driver", driver),
        "invocations", List.of(invocation),
        "originalUriBaseIds", object(BASE, object("uri", base.toASCIIString())),
        "columnKind", "utf16CodeUnits",
        "results",
            IntStream.range(0, fingerprints.size())
                .mapToObj(i -> result(report.results().get(i), fingerprints.get(i)))
                .toList(),
        "properties", summary);
  }

  private static Object rule(String key) {
    RuleTexts texts = RuleTexts.of(key);
    return object(
        "id", key,
        "shortDescription", text(texts.summary()),
        "fullDescription", text(texts.summary() + " " + texts.help()),
        "help",
            text(
                texts.help()
                    + " To accept the code as it is, use @SuppressWarnings(\"plumbline:"
                    + key
                    + "\")."));
  }

  /** In SARIF a brace starts a placeholder, unless it is doubled. */
  private static Object text(String message) {
    return object("text", message.replace("{", "{{").replace("}", "}}"));
  }

  private Object result(Result result, String fingerprint) {
    String remedy = result.remedy().isEmpty() ? "" : "\n" + result.remedy();
    Map<String, Object> fields =
        object(
            "ruleId", result.key(),
            "ruleIndex", keys.indexOf(result.key()),
            "level", result.level(),
            "message", text(result.problem() + remedy),
            "locations", List.of(location(result.location(), result.end())),
            "partialFingerprints", object("primaryLocationLineHash", fingerprint));
    if (!result.steps().isEmpty()) {
      Object thread = object("locations", result.steps().stream().map(this::step).toList());
      fields.put("codeFlows", List.of(object("threadFlows", List.of(thread))));
    }
    Fix fix = result.fix();
    if (fix != null) {
      fields.put("fixes", List.of(fix(result, fix)));
    }
    return fields;
  }

  private Object fix(Result result, Fix fix) {
    List<Object> replacements = new ArrayList<>();
    for (Edit edit : fix.edits()) {
      Object region = region(result.source().at(edit.start()), result.source().at(edit.end()));
      replacements.add(
          object("deletedRegion", region, "insertedContent", object("text", edit.text())));
    }
    return object(
        "description",
            text(
                fix.isSure()
                    ? "Fix the code."
                    : "Fix the code, if the names and comments are right."),
        "artifactChanges",
            List.of(
                object(
                    "artifactLocation",
                    artifact(result.location()),
                    "replacements",
                    replacements)));
  }

  private Object step(Result.Step step) {
    Map<String, Object> location = location(step.location(), step.location());
    location.put("message", text(step.text()));
    return object("location", location);
  }

  private Object notification(Note note) {
    return object(
        "descriptor",
        object("id", note.cause().id),
        "level",
        note.cause().isGap ? "warning" : "note",
        "message",
        text(note.text()),
        "locations",
        note.location() == null ? List.of() : List.of(location(note.location(), note.location())));
  }

  private Object artifact(Location place) {
    // A colon in the first segment would read as a scheme.
    URI relative = base.relativize(place.uri());
    String path =
        relative.equals(place.uri())
            ? relative.toASCIIString()
            : relative.getRawPath().replace(":", "%3A");
    return object("uri", path, "uriBaseId", BASE);
  }

  private static Object region(Location start, Location end) {
    return object(
        "startLine",
        start.line(),
        "startColumn",
        start.column(),
        "endLine",
        end.line(),
        "endColumn",
        end.equals(start) ? start.column() + 1 : end.column());
  }

  private Map<String, Object> location(Location place, Location end) {
    Map<String, Object> physical = object("artifactLocation", artifact(place));
    if (place.line() > 0) {
      physical.put("region", region(place, end));
      if (place.text().length() <= MAX_SNIPPET && end.line() == place.line()) {
        physical.put(
            "contextRegion",
            object("startLine", place.line(), "snippet", object("text", place.text())));
      }
    }
    return object("physicalLocation", physical);
  }
}
