package dev.plumbline.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.plumbline.processor.Build.source;

import com.google.common.truth.StringSubject;
import com.google.testing.compile.Compilation;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

class GeneratedSourceTest {
  private static final JavaFileObject ADAPTER =
      source(
          "p.A", "@Adapter interface A { @Si(\"m\") double metres(@Unit(\"ft\") double feet); }");

  @Test
  void importsNothingFromJavaLang() {
    generated("p.AImpl", ADAPTER).doesNotContain("import java.lang");
  }

  @Test
  void importsWhatAClassOfThePackageWouldHide() {
    StringSubject text = generated("p.AImpl", ADAPTER, source("p.Override", "class Override {}"));

    text.contains("import java.lang.Override;");
    text.doesNotContain("import java.lang.SuppressWarnings;");
  }

  /** JDK 17 would print this limit as 1.9999999999999998E23. */
  @Test
  void aNumberIsWrittenAlikeOnEveryJdk() {
    String message =
        """
        @Message(format = WireFormat.JAUS, id = 0xD001)
        record Big(@Wire(type = WireType.UINT16, scaled = {0, 2e23}) double v) {}
        """;

    generated("p.BigCodec", source("p.Big", message)).contains("0.0, 2.0E23)");
  }

  private static StringSubject generated(String name, JavaFileObject... sources) {
    Compilation compilation = Build.javac().compile(sources);
    assertThat(compilation).succeeded();
    return assertThat(compilation).generatedSourceFile(name).contentsAsUtf8String();
  }
}
