package dev.plumbline.processor.internal.pack.verify;

import com.google.gson.JsonObject;
import dev.plumbline.processor.internal.pack.JsonText;
import dev.plumbline.processor.internal.pack.Node;
import dev.plumbline.processor.internal.pack.PackException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An implementation's answer. Just one of the components is set. */
record Reply(
    @Nullable JsonObject values,
    @Nullable String hex,
    @Nullable String refused,
    boolean unsupported) {
  /** A string, or what Python and C print for a number that JSON lacks. */
  private static final Pattern NOT_FINITE =
      Pattern.compile(
          "\"(?:[^\"\\\\]++|\\\\.)*+\"?|(-?nan)|(-?)inf(?:inity)?", Pattern.CASE_INSENSITIVE);

  /** Throws an {@link ExchangeException} if the line is no answer to such a request. */
  static Reply parse(String line, boolean toEncode) {
    String json =
        NOT_FINITE
            .matcher(line)
            .replaceAll(
                found ->
                    found.group(1) != null
                        ? "\"NaN\""
                        : found.group(2) != null ? "\"$2Infinity\"" : "$0");
    try {
      Node reply = JsonText.parse("its reply", json);
      if (reply.at("unsupported").flag()) {
        return new Reply(null, null, null, true);
      }
      if (reply.at("refused").isPresent()) {
        return new Reply(null, null, reply.at("refused").text(), false);
      }
      if (toEncode) {
        return new Reply(null, reply.at("hex").hex(), null, false);
      }
      if (reply.at("values").json() instanceof JsonObject values) {
        return new Reply(values, null, null, false);
      }
      throw reply.at("values").expected("an object");
    } catch (PackException e) {
      throw new ExchangeException(
          e.getMessage()
              + "; the line was: "
              + Node.brief(line)
              + " (anything but replies belongs on standard error)");
    }
  }
}
