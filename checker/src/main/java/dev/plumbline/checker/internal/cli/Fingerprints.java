package dev.plumbline.checker.internal.cli;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Identifies findings by what is on their line, so that they stay the same when lines move. */
final class Fingerprints {
  private static final int BYTES = 8;

  private Fingerprints() {}

  /** For each result a hash of its key and line, then which such finding in its file it is. */
  static List<String> of(List<Result> results) {
    Map<String, Integer> seen = new HashMap<>();
    List<String> fingerprints = new ArrayList<>();
    for (Result result : results) {
      String hash = of(result);
      fingerprints.add(hash + ":" + seen.merge(result.location().name() + hash, 1, Integer::sum));
    }
    return fingerprints;
  }

  /** A hash of a result's key and line, without the spacing and any tags that were added to it. */
  static String of(Result result) {
    return hash(
        result.key()
            + result
                .location()
                .text()
                .replaceAll("@[\\w.]*(Si|Unit|Epoch|Kind)\\((\"[^\"]*\"|[\\w.]*)\\)|\\s", ""));
  }

  private static String hash(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)),
              0,
              BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new LinkageError("every JDK has SHA-256", e);
    }
  }
}
