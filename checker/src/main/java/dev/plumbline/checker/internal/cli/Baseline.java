package dev.plumbline.checker.internal.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import dev.plumbline.checker.internal.fix.AtomicFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The findings that a team has accepted for now, so that only new ones fail its build. */
final class Baseline {
  private static final int VERSION = 1;
  private static final long MAX_MEBIBYTES = 64;
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  /**
   * One accepted finding. Gson leaves null whatever a file lacks.
   *
   * @param file relative to the baseline's folder
   * @param problem only for people to read
   */
  private record Entry(
      @Nullable String file,
      @Nullable String key,
      @Nullable String fingerprint,
      @Nullable String problem) {}

  private record Contents(int version, @Nullable List<@Nullable Entry> findings) {}

  private final Path file;
  private final List<Entry> entries = new ArrayList<>();

  private Baseline(Path file) {
    this.file = file;
  }

  static Baseline read(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > MAX_MEBIBYTES << 20) {
      throw new UsageException(
          "--baseline: "
              + file
              + " is not a file of at most "
              + MAX_MEBIBYTES
              + " MiB; make one with --write-baseline");
    }
    Contents contents;
    try {
      contents = GSON.fromJson(Source.decode(Files.readAllBytes(file)), Contents.class);
    } catch (JsonParseException e) {
      throw new UsageException(
          "--baseline: "
              + file
              + " is not a baseline: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
    if (contents == null || contents.version != VERSION || contents.findings == null) {
      throw new UsageException(
          "--baseline: "
              + file
              + " is not a baseline of version "
              + VERSION
              + ", which is what this release reads");
    }
    Baseline baseline = new Baseline(file);
    for (Entry entry : contents.findings) {
      if (entry == null || entry.file == null || entry.fingerprint == null) {
        throw new UsageException(
            "--baseline: finding "
                + (baseline.entries.size() + 1)
                + " of "
                + file
                + " lacks its file or its fingerprint");
      }
      baseline.entries.add(entry);
    }
    return baseline;
  }

  static void write(Path file, List<Result> results) throws IOException {
    List<@Nullable Entry> entries = new ArrayList<>();
    results.forEach(
        result ->
            entries.add(
                new Entry(
                    relative(file, result),
                    result.key(),
                    Fingerprints.of(result),
                    result.problem())));
    AtomicFiles.replace(
        file,
        null,
        (GSON.toJson(new Contents(VERSION, entries)) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  /** The results that are not in the baseline. Each entry accounts for one. */
  List<Result> newAmong(List<Result> results) {
    List<Entry> unmatched = new ArrayList<>(entries);
    List<Result> fresh = new ArrayList<>(results);
    // A file that has moved to another folder keeps its findings, once the others have theirs.
    for (UnaryOperator<String> part :
        List.<UnaryOperator<String>>of(path -> path, path -> path.replaceFirst(".*/", ""))) {
      Map<String, Deque<Entry>> byIdentity = new HashMap<>();
      unmatched.forEach(
          entry ->
              byIdentity
                  .computeIfAbsent(
                      entry.fingerprint + part.apply(String.valueOf(entry.file)),
                      key -> new ArrayDeque<>())
                  .add(entry));
      List<Result> left = new ArrayList<>();
      for (Result result : fresh) {
        if (byIdentity
                .getOrDefault(
                    Fingerprints.of(result) + part.apply(relative(file, result)),
                    new ArrayDeque<>())
                .poll()
            == null) {
          left.add(result);
        }
      }
      fresh = left;
      unmatched = byIdentity.values().stream().flatMap(Deque::stream).toList();
    }
    return fresh;
  }

  private static String relative(Path baseline, Result result) {
    Path folder = Objects.requireNonNull(baseline.toAbsolutePath().normalize().getParent());
    Path source = result.source().path().toAbsolutePath().normalize();
    return (Objects.equals(folder.getRoot(), source.getRoot()) ? folder.relativize(source) : source)
        .toString()
        .replace('\\', '/');
  }
}
