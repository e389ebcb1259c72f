package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.plumbline.processor.Compilers.ECJ;
import static dev.plumbline.processor.Compilers.JAVAC;

import dev.plumbline.processor.Compilers.Output;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Eclipse's compiler, which VS Code uses too, must generate what javac does, to the letter. */
class EcjTest {
  private static final String[] APP = {"Adapters", "Freezer", "Messages", "Crane"};

  @TempDir Path folder;

  @Test
  void fromSources() throws Exception {
    Output ecj = agree(List.of(), sources("Vendor", "Adapters", "Messages", "Crane"));
    assertThat(ecj.files().keySet())
        .containsAtLeast("Adapters_WrapperImpl.java", "app.Crane.json", "app.Messages.Mavlink.h");
    assertRightNumbers(ecj.classes());
  }

  @Test
  void fromClassFilesOfJavac() throws Exception {
    Path library = library(JAVAC);
    assertRightNumbers(agree(List.of(library), sources(APP)).classes(), library);
  }

  @Test
  void fromClassFilesOfEcj() throws Exception {
    Path library = library(ECJ);
    Output ecj = agree(List.of(library), sources(APP));
    assertRightNumbers(ecj.classes(), library);
    assertSameFiles(ecj, JAVAC.compile(folder, List.of(library(JAVAC)), sources(APP)));
  }

  @Test
  void fromClassFilesThatTheProcessorCannotOpen() throws Exception {
    List<Path> library = List.of(library(ECJ));
    List<String> sources = sources("Adapters", "Messages");
    Output editor = Compilers.ECJ_IN_EDITOR.compile(folder, library, sources);
    assertSameFiles(editor, JAVAC.compile(folder, library, sources));
    assertRightNumbers(editor.classes(), library.get(0));
  }

  @Test
  void mistakesGetTheSameRefusals() throws IOException {
    List<String> source = sources("Mistakes");
    List<String> refusals = ECJ.compile(folder, List.of(), source).refusals();
    assertThat(refusals).isEqualTo(JAVAC.compile(folder, List.of(), source).refusals());
    assertThat(refusals.stream().map(line -> line.split(" ", 2)[0]).toList())
        .containsExactly("[adapter.missing]", "[adapter.unit]", "[message.type]");
  }

  private Path library(Compilers compiler) throws IOException {
    Output library = compiler.compile(folder, List.of(), sources("Vendor"));
    assertWithMessage(library.log()).that(library.succeeded()).isTrue();
    return library.classes();
  }

  private Output agree(List<Path> libraries, List<String> sources) throws IOException {
    Output ecj = ECJ.compile(folder, libraries, sources);
    assertSameFiles(ecj, JAVAC.compile(folder, libraries, sources));
    return ecj;
  }

  private static void assertSameFiles(Output ecj, Output javac) {
    assertWithMessage(javac.log()).that(javac.succeeded()).isTrue();
    assertWithMessage(ecj.log()).that(ecj.succeeded()).isTrue();
    assertThat(ecj.files().keySet()).isEqualTo(javac.files().keySet());
    javac
        .files()
        .forEach(
            (name, text) -> assertWithMessage(name).that(ecj.files().get(name)).isEqualTo(text));
  }

  private static void assertRightNumbers(Path... classes) throws Exception {
    URL[] urls = new URL[classes.length];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = classes[i].toUri().toURL();
    }
    try (URLClassLoader loader = new URLClassLoader(urls, EcjTest.class.getClassLoader())) {
      Object metres =
          loader.loadClass("app.Adapters").getMethod("metresIn", double.class).invoke(null, 100);
      assertThat((Double) metres).isWithin(1e-12).of(30.48);
      // 1000 cm, 100 cm, the first gear and code 5.
      Object bytes =
          loader.loadClass("app.Messages").getMethod("packed", double.class).invoke(null, 10);
      assertThat(HexFormat.of().formatHex((byte[]) bytes)).startsWith("03e8" + "0064" + "0005");
    }
  }

  private List<String> sources(String... names) throws IOException {
    List<String> paths = new ArrayList<>();
    for (String name : Stream.of(names).map(each -> each + ".java").toList()) {
      try (InputStream in = EcjTest.class.getResourceAsStream("/ecj/" + name)) {
        byte[] text = Objects.requireNonNull(in, name).readAllBytes();
        paths.add(Files.write(folder.resolve(name), text).toString());
      }
    }
    return paths;
  }
}
