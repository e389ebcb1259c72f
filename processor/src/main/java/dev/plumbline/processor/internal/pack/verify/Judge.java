package dev.plumbline.processor.internal.pack.verify;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.plumbline.processor.internal.pack.PackMessage;
import dev.plumbline.processor.internal.pack.codec.PackCodec;
import dev.plumbline.processor.internal.pack.vectors.TestVector;
import dev.plumbline.processor.internal.pack.vectors.VectorFile;
import dev.plumbline.processor.internal.pack.verify.Verdict.Finding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Puts the vectors of one message to an implementation. */
final class Judge {
  /** Of one field, so that wrong arrays do not fill the memory. */
  private static final int MAX_FAILURES = 5000;

  private final PackCodec codec;
  private final VectorFile file;
  private final UnaryOperator<String> implementation;
  private final List<Finding> findings = new ArrayList<>();
  private int checks;
  private int failed;

  private Judge(PackMessage message, VectorFile file, UnaryOperator<String> implementation) {
    this.codec = PackCodec.of(message);
    this.file = file;
    this.implementation = implementation;
  }

  /**
   * The implementation answers a line with a line. Throws an {@link ExchangeException} if it does
   * not.
   */
  static Verdict judge(PackMessage message, VectorFile file, UnaryOperator<String> implementation) {
    Judge judge = new Judge(message, file, implementation);
    boolean decodes = judge.direction(false);
    boolean encodes = judge.direction(true);
    return new Verdict(judge.checks, judge.failed, decodes, encodes, judge.findings);
  }

  /** Returns whether anything was tested. */
  private boolean direction(boolean encoding) {
    Map<String, List<Failure>> byField = new LinkedHashMap<>();
    int before = checks;
    boolean refusesTypical = false;
    for (TestVector vector : file.vectors()) {
      if (encoding ? !vector.check().encodes() : !vector.check().decodes()) {
        continue;
      }
      boolean first = checks == before;
      Reply reply = ask(vector, encoding);
      if (first && reply.unsupported()) {
        return false;
      }
      List<Failure> failures =
          reply.unsupported()
              ? List.of(
                  new Failure(
                      vector,
                      vector.field(),
                      "left a case out",
                      "only a whole direction may be unsupported",
                      null))
              : new Marker(codec, file.tolerances(), vector).mark(reply);
      checks++;
      failed += failures.isEmpty() ? 0 : 1;
      // All the others are variations of the first, so its refusal says enough for theirs.
      boolean refused = reply.refused() != null;
      List<Failure> telling = refused && refusesTypical ? List.of() : failures;
      refusesTypical |= first && refused;
      for (Failure failure : telling) {
        List<Failure> same =
            byField.computeIfAbsent(
                failure.path().replaceAll("\\[\\d+]", "[]"), key -> new ArrayList<>());
        if (same.size() < MAX_FAILURES) {
          same.add(failure);
        }
      }
    }
    byField.forEach((field, failures) -> findings.add(finding(field, encoding, failures)));
    return checks > before;
  }

  private Reply ask(TestVector vector, boolean encoding) {
    JsonObject request = new JsonObject();
    request.addProperty("op", encoding ? "encode" : "decode");
    request.addProperty("message", file.name());
    request.add(
        encoding ? "values" : "hex",
        encoding ? vector.values() : new JsonPrimitive(requireNonNull(vector.hex())));
    try {
      return Reply.parse(implementation.apply(VectorFile.line(request)), encoding);
    } catch (ExchangeException e) {
      throw new ExchangeException(
          "asked to %s \"%s\": %s"
              .formatted(encoding ? "encode" : "decode", title(vector), e.getMessage()));
    }
  }

  private static Finding finding(String field, boolean encoding, List<Failure> failures) {
    List<Failure> numeric = failures.stream().filter(each -> each.numbers() != null).toList();
    Failure shown = (numeric.isEmpty() ? failures : numeric).get(0);
    String slip =
        Slips.of(numeric.stream().map(each -> requireNonNull(each.numbers())).toList(), encoding);
    return new Finding(
        field,
        encoding,
        slip == null ? shown.slip() : slip,
        title(shown.vector()) + ": " + shown.detail());
  }

  private static String title(TestVector vector) {
    return (vector.field().isEmpty() ? "" : vector.field() + ", ") + vector.name();
  }
}
