package dev.plumbline.checker.internal.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Unified diffs that {@code git apply} takes, whatever a file's encoding and line ends. */
public final class Diffs {
  private static final int CONTEXT_LINES = 3;

  private Diffs() {}

  /** The diff's bytes, or null for text that git takes for binary, as it does UTF-16. */
  public static byte @Nullable [] between(String path, byte[] before, byte[] after) {
    // In this encoding each byte is one character, so the bytes come out as they went in.
    String old = new String(before, ISO_8859_1);
    if (old.indexOf('\0') >= 0) {
      return null;
    }
    String name = new String(path.getBytes(UTF_8), ISO_8859_1) + (path.contains(" ") ? "\t" : "");
    List<String> lines = lines(old);
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            "a/" + name,
            "b/" + name,
            lines,
            DiffUtils.diff(lines, lines(new String(after, ISO_8859_1))),
            CONTEXT_LINES);
    return (String.join("\n", diff) + "\n").getBytes(ISO_8859_1);
  }

  private static List<String> lines(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    String last = lines.remove(lines.size() - 1);
    if (!last.isEmpty()) {
      lines.add(last + "\n\\ No newline at end of file");
    }
    return lines;
  }
}
