package dev.plumbline.processor.pack;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.processor.pack.Pack.at;
import static java.util.stream.Collectors.joining;

import dev.plumbline.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackIndexTest {
  @TempDir Path folder;

  private String index() throws IOException {
    return Files.readString(folder.resolve("index.html"));
  }

  @Test
  void itListsEachTypeAndLinksEachFileOnce() throws IOException {
    Pack pack =
        Pack.of(
            folder,
            """
            /** A winch, e.g. Acme's &lt;b&gt;. It pulls. */
            @StandardInterface interface Winch {
              @Message(format = WireFormat.JAUS, id = 0xD400, name = "<LINE>") record Line(int out) {}
              @Message(prefix = "FX") record Note(String text) {}
            }
            """);
    assertThat(index()).contains("<p>A winch, e.g. Acme's &lt;b&gt;.</p>");
    assertThat(index())
        .contains("&lt;LINE&gt;</a></td><td>JAUS</td><td>0xD400 (54272)</td><td>4 bytes</td>");
    assertThat(index()).contains("<td>PACKED</td><td>starts 46 58</td><td>≥ 3 bytes</td>");
    assertThat(index()).contains(at(pack.json("Winch"), "interface/fingerprint"));
    String fingerprint = at(pack.json("Winch.Line"), "message/fingerprint");
    assertThat(index()).contains("<code>" + fingerprint + "</code>");
    assertThat(pack.html("Winch.Line")).contains("<code>" + fingerprint + "</code>");
    List<String> linked =
        Pattern.compile("<a href=\"\\./([^\"]*)\"")
            .matcher(index())
            .results()
            .map(link -> link.group(1))
            .toList();
    assertThat(linked)
        .containsExactlyElementsIn(
            Stream.of(folder.toFile().list()).filter(name -> !name.equals("index.html")).toList());
  }

  @Test
  void buildsOfSomeSourcesGiveTheIndexOfAll(@TempDir Path whole) throws IOException {
    Files.writeString(folder.resolve("notes.json"), "[not json");
    Files.writeString(folder.resolve("notes.html"), "");
    Pack.of(folder, "@Message record B(int x) {}");
    Pack.of(folder, "@Message record A(int x) {}");
    Pack.of(whole, "@Message record A(int x) {} @Message record B(int x) {}");
    assertThat(index()).isEqualTo(Files.readString(whole.resolve("index.html")));
  }

  @Test
  void aTypeCalledIndexKeepsItsPage() throws IOException {
    var source = Build.source("index", "@Message record index(int x) {}");
    assertThat(Build.javac("-Aplumbline.pack=" + folder).compile(source).errors()).isEmpty();
    assertThat(index()).contains("Byte layout");
    assertThat(Files.readString(folder.resolve("pack-index.html")))
        .contains("href=\"./index.html\"");
  }

  @Test
  void aPageOfTheUsersIsNeverReplaced() throws IOException {
    Files.writeString(folder.resolve("index.html"), "<h1>Our robot</h1>");
    Pack.of(folder, "@Message record A(int x) {}");
    Pack.of(folder, "@Message record Second(int x) {}");
    assertThat(index()).isEqualTo("<h1>Our robot</h1>");
    Path other = folder.resolve("pack-index.html");
    assertThat(Files.readString(other)).contains("Second.html");

    Files.writeString(other, "ours too");
    assertThat(
            Pack.compile(folder, "@Message record A(int x) {}").errors().stream()
                .map(error -> error.getMessage(Locale.ROOT))
                .collect(joining()))
        .startsWith("[pack.name] the pack's folder already has other pages");
    assertThat(Files.readString(other)).isEqualTo("ours too");
  }

  @Test
  void anIndexThatCannotBeWrittenIsOneError() throws IOException {
    Path taken = Files.createDirectory(folder.resolve("index.html"));
    assertThat(
            Pack.compile(folder, "@Message record A(int x) {}").errors().stream()
                .map(error -> error.getMessage(Locale.ROOT))
                .collect(joining()))
        .startsWith("[pack.folder] " + taken + " cannot be written");
  }
}
