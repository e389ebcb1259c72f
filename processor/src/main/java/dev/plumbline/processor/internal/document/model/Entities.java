package dev.plumbline.processor.internal.document.model;

import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import java.nio.charset.Charset;
import java.util.Map;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** HTML's character references, by name or by number. */
final class Entities {
  /** Those that most comments make do with. A no-break space is an ordinary one in plain text. */
  private static final Map<String, String> COMMON =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", " ");

  private static @Nullable JavacTask javac;

  private Entities() {}

  /**
   * What stands between the ampersand and the semicolon, as characters. Null if it is not known.
   */
  static @Nullable String characters(String name) {
    if (!name.startsWith("#")) {
      return COMMON.containsKey(name) ? COMMON.get(name) : fromJdk(name);
    }
    boolean hex = Character.isLetter(name.charAt(1));
    int code = Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10);
    if (code >= 0x80 && code < 0xA0) {
      // HTML reads these as Windows does, not as control characters.
      return new String(new byte[] {(byte) code}, Charset.forName("windows-1252"));
    }
    return Character.isValidCodePoint(code) ? Character.toString(code) : null;
  }

  /**
   * The JDK has HTML's whole list. It is asked through an idle javac of our own, since the compiler
   * that runs the processor may be ecj, or wrapped by a build tool.
   */
  private static synchronized @Nullable String fromJdk(String name) {
    if (javac == null) {
      JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
      if (compiler == null) {
        return null;
      }
      javac = (JavacTask) compiler.getTask(null, null, null, null, null, null);
    }
    DocTrees trees = DocTrees.instance(javac);
    return trees.getCharacters(
        trees.getDocTreeFactory().newEntityTree(javac.getElements().getName(name)));
  }
}
