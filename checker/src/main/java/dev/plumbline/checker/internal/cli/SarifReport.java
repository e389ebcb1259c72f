package dev.plumbline.checker.internal.cli;

import com.google.gson.GsonBuilder;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The report as a SARIF 2.1.0 log. */
final class SarifReport {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String BASE = "SRCROOT";
  private static final int MAX_SNIPPET = 1000;

  private static final Map<String, String> RULES =
      Map.ofEntries(
          Map.entry("unit.mismatch", "Values in different units are mixed."),
          Map.entry("unit.factor", "A conversion has the wrong constant, or is not needed."),
          Map.entry("unit.invalid", "The text of a tag is not a unit."),
          Map.entry("unit.not.si", "@Si has a unit that is not plain SI."),
          Map.entry("frame.mismatch", "Values in different frames are mixed."),
          Map.entry("epoch.mismatch", "Different clocks, or instants and spans, are mixed."),
          Map.entry("epoch.sum", "Two instants are added."),
          Map.entry("kind.mismatch", "One quantity stands where another is wanted."),
          Map.entry("untagged.value", "In @Strict code, an untagged value goes to a tagged place."),
          Map.entry("interface.nonstandard", "A public member breaks its interface's standard."));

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
        "results", report.results().stream().map(this::result).toList(),
        "properties", summary);
  }

  private static Object rule(String key) {
    String subject = key.replaceFirst("\\..*", "");
    String text = RULES.getOrDefault(key, "This " + subject + " declaration is not valid.");
    return object("id", key, "shortDescription", object("text", text));
  }

  private Object result(Result result) {
    String remedy = result.remedy().isEmpty() ? "" : "\n" + result.remedy();
    return object(
        "ruleId", result.key(),
        "ruleIndex", keys.indexOf(result.key()),
        "level", result.level(),
        "message", object("text", result.problem() + remedy),
        "locations", List.of(location(result.location())));
  }

  private Object notification(Note note) {
    return object(
        "descriptor",
        object("id", note.cause().id),
        "level",
        note.cause().isGap ? "warning" : "note",
        "message",
        object("text", note.text()),
        "locations",
        note.location() == null ? List.of() : List.of(location(note.location())));
  }

  private Object location(Location place) {
    // A colon in the first segment would read as a scheme.
    URI relative = base.relativize(place.uri());
    String path = place.uri().toASCIIString();
    if (!relative.equals(place.uri())) {
      path = relative.getRawPath().replace(":", "%3A");
    }
    Map<String, Object> physical =
        object("artifactLocation", object("uri", path, "uriBaseId", BASE));
    if (place.line() > 0) {
      physical.put("region", object("startLine", place.line(), "startColumn", place.column()));
      if (place.text().length() <= MAX_SNIPPET) {
        physical.put(
            "contextRegion",
            object("startLine", place.line(), "snippet", object("text", place.text())));
      }
    }
    return object("physicalLocation", physical);
  }
}
