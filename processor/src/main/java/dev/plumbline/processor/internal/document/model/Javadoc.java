package dev.plumbline.processor.internal.document.model;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A doc comment as plain text. What it does not say is empty.
 *
 * @param description paragraphs, with a line feed between them
 * @param parameters by name
 * @param result what {@code @return} says
 */
record Javadoc(String description, Map<String, String> parameters, String result) {
  private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^[ \\t]*+@(\\w+)");

  static Javadoc parse(@Nullable String comment) {
    String text = comment == null ? "" : comment;
    Map<String, String> parameters = new HashMap<>();
    String description = "";
    String result = "";
    String tag = "";
    Matcher next = BLOCK_TAG.matcher(JavadocText.withoutInlineTags(text));
    for (int from = 0; from >= 0; ) {
      boolean more = next.find();
      String body = text.substring(from, more ? next.start() : text.length());
      switch (tag) {
        case "" -> description = JavadocText.plain(body);
        case "return" -> result = JavadocText.plain(body);
        case "param" -> {
          String[] words = body.strip().split("\\s+", 2);
          parameters.put(words[0], words.length < 2 ? "" : JavadocText.plain(words[1]));
        }
        default -> {}
      }
      tag = more ? next.group(1) : "";
      from = more ? next.end() : -1;
    }
    return new Javadoc(description, Map.copyOf(parameters), result);
  }

  String parameter(CharSequence name) {
    return parameters.getOrDefault(name.toString(), "");
  }
}
