package dev.plumbline.processor.pack;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.processor.pack.Pack.at;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackTextTest {
  @TempDir Path folder;

  @Test
  void hostileTextStaysText() throws IOException {
    Pack pack =
        Pack.of(
            folder,
            """
            /**
             * <script>alert("x")</script> *&#47; &amp;lt; &lt;img src=x&gt; &bogus; %s $1 C:\\dir &#0; &#xD800; &#x1F600;
             * @param x </td></table><style>{@code <b>&amp;</b>}
             */
            @Message(name = "</title><script>")
            record Bad(@Wire(name = "\\"><script>") @Frame("</svg><script>") @Kind("\\u202E") int x) {}
            """);
    String html = pack.html("Bad");
    assertThat(html).doesNotContainMatch("<script|<img|\\x00|\\u202E");
    assertThat(html).contains("&lt;script&gt;alert(&quot;x&quot;)&lt;/script&gt; */ &amp;lt;");
    assertThat(html).contains("&lt;/td&gt;&lt;/table&gt;&lt;style&gt;&lt;b&gt;&amp;amp;&lt;/b&gt;");
    JsonObject json = pack.json("Bad");
    assertThat(at(json, "meaning"))
        .isEqualTo(
            "<script>alert(\"x\")</script> */ &lt; <img src=x> &bogus; %s $1 C:\\dir \0 \uFFFD \uD83D\uDE00");
    assertThat(at(json, "message/fields/x/frame")).isEqualTo("</svg><script>");
  }

  @Test
  void javadocReadsAsItsText() throws IOException {
    Pack pack =
        Pack.of(
            folder,
            """
            /**
             * A {@code Map<K, {V}>} by {@link java.util.List#size()} or {@link #a(int, int) <b>this</b> one}.
             *
             * <p>In m<sup>2</sup>; write to a@b.
             * <pre>{@code
             * @Override
             * }</pre>
             * <ul><li>one<li>two</ul>
             * Never closed: {@code x
             * @since 1
             */
            @StandardInterface interface Doc {}
            """);
    assertThat(at(pack.json("Doc"), "meaning"))
        .isEqualTo(
            "A Map<K, {V}> by java.util.List.size() or this one.\nIn m^2; write to a@b.\n@Override\n- one\n- two\nNever closed: {@code x");
  }

  @Test
  void tablesLinksListsAndCodeReadAsText() throws IOException {
    Pack pack =
        Pack.of(
            folder,
            """
            /**
             * See <A class=x HREF="https://example.org/?a=1&amp;b=2">the
             * spec</A>, <a href='javascript:go()'>this</a>, <a href="#top">that</a> and
             * <a href="http://example.org">http://example.org</a>.<!-- not for <b>them</b> -->
             * <table border="1"><caption>States</caption>
             *   <tr><th>code<th>state
             *   <tr><td>1</td><td><p>ready | <i>idle</i></td></tr>
             *   <tr><td></td><td><table><tr><td>in<td>side</table></td></tr>
             * </table>
             * <ol start="3"><li><p>three<ul><li>inner</ul><li>four</ol>
             * <pre>{@code
             * if (a<b) {
             *   c = "&amp;";
             * }
             * }</pre>
             * A List<A> or Set<U> if a<b and c>d. <img src="http://example.org/x.png" alt="a plot">
             */
            @Message record State(byte code) {}
            """);
    assertThat(at(pack.json("State"), "meaning"))
        .isEqualTo(
            """
            See the spec (https://example.org/?a=1&b=2), this, that and http://example.org.
            States
            | code | state |
            | 1 | ready \\| idle |
            |  | in side |
            3. three
              - inner
            4. four
                if (a<b) {
                  c = "&amp;";
                }
            A List<A> or Set<U> if a<b and c>d. [image a plot]\
            """);
    String html = pack.html("State");
    assertThat(html).contains("<tr><td>1</td><td>ready | idle</td></tr>");
    assertThat(html).contains("<pre>if (a&lt;b) {\n  c = &quot;&amp;amp;&quot;;\n}\n</pre>");
    assertThat(html).doesNotContainMatch("(?i)<a |<img|href|javascript");
    assertThat(Files.readString(folder.resolve("p.State.h"))).contains(" * | code | state |\n");
  }

  /** The characters are those that Python's html.unescape gives. */
  @Test
  void entitiesAreTheirCharacters() throws IOException {
    Pack pack =
        Pack.of(
            folder,
            "/** &eacute;&Eacute;&Omega;&frac12;&thetasym;&rarr;&euro;&check;&deg;&micro;&sup2;&le;&minus;&#176;&#X3b1;&#150; &#9999999; */"
                + " @StandardInterface interface Doc {}");
    assertThat(at(pack.json("Doc"), "meaning")).isEqualTo("éÉΩ½ϑ→€✓°µ²≤−°α– &#9999999;");
  }

  @Test
  void aPageNeedsNothingElseAndNeverChanges() throws IOException {
    String source =
        "@Message record Fix(@Si(\"m\") @Frame(NED) @Epoch(GPS) double x, String note) {}";
    Pack first = Pack.of(folder.resolve("first"), source);
    Pack second = Pack.of(folder.resolve("second"), source);
    assertThat(first.html("Fix")).doesNotContainMatch("<script|<link|src=|href=|url\\(|@import");
    assertThat(first.html("Fix")).isEqualTo(second.html("Fix"));
    assertThat(first.json("Fix")).isEqualTo(second.json("Fix"));
  }
}
