package dev.plumbline.processor.message;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.plumbline.processor.message.Messages.IMPORTS;
import static dev.plumbline.processor.message.Messages.run;
import static java.util.stream.Collectors.joining;

import dev.plumbline.processor.Build;
import dev.plumbline.processor.PlumblineProcessor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnusualJavaTest {
  @Test
  void componentsMayHaveAnyName() {
    List<String> names =
        List.of(
            "in out value at e message start java dev size hash origin i word presence yield var record Int NAME Encoding LIMITS_1 $ a$L _x \u8ddd\u79bb \ud835\udc65"
                .split(" ", -1));
    List<String> forms =
        List.of(
            "@Wire(type = UINT8, scaled = {0, 1}) int %s",
            "@Wire(count = UINT8) String[] %s",
            "@Wire(unknown = \"1\") Optional<Byte> %s",
            "Inner %s",
            "@Wire(length = 1) List<Inner> %s");
    StringBuilder members = new StringBuilder("record Inner(String s) {}");
    for (String form : forms) {
      members.append(
          "@Message record M%d(%s) {}\n"
              .formatted(
                  forms.indexOf(form), names.stream().map(form::formatted).collect(joining(", "))));
    }
    run(
        members.toString(),
        "travels(new M0(1%s), \"ff\".repeat(%d));"
            .formatted(", 1".repeat(names.size() - 1), names.size()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "code.", "message.in."})
  void classesMayHaveAnyName(String prefix) {
    List<JavaFileObject> sources = new ArrayList<>();
    StringBuilder fields = new StringBuilder();
    for (String name :
        "Codec Encoding Decoding Fault String ID Jaus Override Double RuntimeException ByteBuffer Class A$B \u8ddd\u79bb"
            .split(" ", -1)) {
      sources.add(
          Build.source(
              prefix + name,
              "@Message(format = WireFormat.JAUS, id = 1) record "
                  + name
                  + "(java.lang.String s, @Wire(unknown = \"1\") double d) {}"));
      fields.append(name + " f" + name + ", ");
    }
    for (String name : "NAME SIZE value bits set Collections Enum".split(" ", -1)) {
      sources.add(Build.source(prefix + name, "enum " + name + " { A }"));
      fields.append("%1$s %1$s, Set<%1$s> all%1$s, ".formatted(name));
    }
    sources.add(Build.source(prefix + "All", "@Message record All(" + fields + "int last) {}"));
    Build.of(sources.toArray(JavaFileObject[]::new));
  }

  @Test
  void aCodecIsPublicIfItsRecordIs() throws ClassNotFoundException {
    Build build =
        Build.of(
            Build.source(
                "p.T", "public class T { @Message public record A() {} @Message record B() {} }"));
    assertThat(Modifier.isPublic(build.loadClass("p.T_ACodec").getModifiers())).isTrue();
    assertThat(Modifier.isPublic(build.loadClass("p.T_BCodec").getModifiers())).isFalse();
  }

  @Test
  void textStaysText() {
    run(
        "@Message(name = \"*/ \\\" $L \\\\u000a\\n\", prefix = \"\\\"*/$\\\\\u00ff\\n\\r\\0\") record M() {}",
        "travels(new M(), \"22 2a 2f 24 5c ff 0a 0d 00\"); same(T_MCodec.NAME, \"*/ \\\" $L \\\\u000a\\n\");");
  }

  @Test
  void theLimitsCanBeReachedButNotPassed() {
    String wide =
        IntStream.range(0, 249)
            .mapToObj(
                i ->
                    "@Wire(type = INT16, unit = \"cm\", unknown = \"-1\", count = UINT8) List<Optional<@Si(\"m\") Integer>> f"
                        + i)
            .collect(joining(", ", "record W(", ") {}"));
    String deep =
        IntStream.range(1, 17)
            .mapToObj(i -> "record D%d(D%d d) {}".formatted(i, i - 1))
            .collect(joining(" ", "record D0(byte b) {}", ""));
    run(
        wide + deep + "@Message record M(W a, W b, W c, W d) {} @Message record Deep(D15 d) {}",
        "same(T_MCodec.encode(T_MCodec.decode(new byte[996])), new byte[996]); same(T_DeepCodec.SIZE, 1);");
    Messages.assertErrors(
        wide
            + "\n@Message record M(W a, W b, W c, W d, int e) {} // error: message.layout 1000 fields");
    Messages.assertErrors(
        deep + " // error: message.type 16 records\n@Message record Deep(D16 d) {}");
  }

  @Test
  void recordsComeFromClassFiles(@TempDir Path folder) throws IOException {
    Build.ofLibrary(
            Build.source(
                "lib.L",
                IMPORTS
                    + """
            public class L {
              public enum E { @WireCode(9) A }
              @PresenceVector(UINT8) public record R<X>(X x, E e, @Wire(presenceBit = 1, type = UINT8, unit = "dm") Optional<@Si("m") Double> d) {}
            }"""))
        .then(
            folder,
            Build.source(
                "T",
                IMPORTS
                    + """
            class T {
              @Message record M(lib.L.R<Short> r) {}
              void run() { travels(new M(new lib.L.R<>((short) 1, lib.L.E.A, Optional.of(0.5))), "02 0100 09 05"); }
            }"""))
        .call("T", "run");
  }

  @Test
  void waitsForTypesOfALaterRound() {
    var compilation =
        Build.javac()
            .withProcessors(new Late(), new PlumblineProcessor())
            .compile(
                Build.source(
                    "T",
                    "@Message record T(Later later) { static int size() { return TCodec.SIZE; } }"));
    assertThat(compilation).succeededWithoutWarnings();
    assertThat(compilation)
        .generatedSourceFile("TCodec")
        .contentsAsUtf8String()
        .contains("SIZE = 8;");
  }

  @Test
  void outputIsTheSameEveryTime() throws IOException {
    JavaFileObject source =
        Build.source(
            "T",
            IMPORTS
                + "@Message record T(JausDate a, Set<Thread.State> b, Thread.State c, @Wire(type = INT8, scaled = {0, 1}) Vector3 d) {}");
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      texts.add(
          Build.of(source)
              .compilation
              .generatedSourceFile("TCodec")
              .orElseThrow()
              .getCharContent(true)
              .toString());
    }
    assertThat(texts.get(0)).isEqualTo(texts.get(1));
  }

  @SupportedAnnotationTypes("*")
  private static final class Late extends AbstractProcessor {
    private boolean done;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!done) {
        done = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("Later").openWriter()) {
          out.write("record Later(long a) {}");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
