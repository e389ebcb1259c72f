package dev.plumbline.processor.message;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.processor.message.Messages.assertErrors;

import dev.plumbline.annotations.Message;
import dev.plumbline.processor.Build;
import java.io.File;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessageErrorsTest {
  @Test
  void eachFieldGetsItsOwnError() {
    assertErrors(
        """
        enum Big { @WireCode(256) A } enum Half { @WireCode(1) A, B } enum None {} record Empty() {} record Box<X>(X x) {}
        private record Hidden(int a) {} record Two(int a, int b) {}
        T_MCodec follows;
        int size = T_MCodec.SIZE;
        @Message record M(
          @Wire(type = UINT32) int a, // error: message.type
          char b, // error: message.type
          Object c, // error: message.type
          @Wire(length = 1) int[][] d, // error: message.type
          @Wire(unknown = "1") int e, // error: message.type
          @Wire(length = 1) List<?> f, // error: message.type
          Box<?> g, // error: message.type
          Box<Object> ga, // error: message.type
          @Wire(type = UINT32) Two gb, // error: message.type
          None h, // error: message.type
          Hidden i, // error: message.type
          M j, // error: message.type
          @Wire(type = FLOAT32) boolean k, // error: message.type
          @Wire(type = UINT64) Thread.State l, // error: message.type
          @Wire(unit = "cm") double m, // error: message.unit
          @Wire(unit = "s") @Si("m") double n, // error: message.unit
          @Wire(unit = "m^^") @Si("m") double o, // error: message.unit
          @Wire(type = TIMESTAMP) @Si("s") double p, // error: message.unit
          @Wire(unit = "cm") Vector3 q, // error: message.unit
          Big r, // error: message.range
          Half s, // error: message.range
          @Wire(type = INT64, scaled = {0, 1}) double t, // error: message.range
          @Wire(type = INT8, scaled = {1, 1}) double u, // error: message.range
          @Wire(type = INT16, unknown = "65535") Integer v, // error: message.range
          @Wire(type = INT8, bits = "0", unknown = "-1") Boolean w, // error: message.range
          float[] x, // error: message.layout
          OptionalInt y, // error: message.layout
          @Wire(type = UINT8, bits = "8") int z, // error: message.layout
          @Wire(type = UINT8, bits = "1-2") int fine,
          @Wire(type = UINT8, bits = "2-3") int aa, // error: message.layout
          @Wire(name = "fine") int ab, // error: message.layout
          @Wire(length = 2) int ac, // error: message.layout
          @Wire(presenceBit = 0) Integer ad, // error: message.layout
          @Wire(count = UINT8) Empty[] ae, // error: message.layout
          @Wire(length = Integer.MAX_VALUE) long[] af, // error: message.layout
          @Wire(countedBy = "a") byte[] countedByARefusedField,
          @Wire(extension = true) int ag) {} // error: message.format
        @Message record N(
          @Wire(countedBy = "n") byte[] a, // error: message.layout
          int n) {}
        @Message(format = CDR) record Ros(
          @Wire(type = UINT8, bits = "1") int a, // error: message.format
          @Wire(count = UINT8) int[] b, // error: message.format
          @Wire(type = ENGINEERING_A) double c, // error: message.format
          @Wire(reserved = 0, unit = "", bits = "") int defaults) {}
        @Message(format = MAVLINK, id = 1) record Mav(
          Vector3 a, // error: message.format
          @Wire(length = 256) byte[] b, // error: message.layout
          @Wire(extension = true) int c,
          int d) {} // error: message.layout
        """);
  }

  @Test
  void aTakenNameLeavesOtherCodecsAlone() {
    Build.assertErrors(
        """
        class T { BCodec codec; }
        class ACodec {}
        @Message record A() {} // error: message.declaration
        @Message record B() {}
        """);
  }

  @Test
  void aNameOrPrefixHasAtMost255Characters() {
    assertErrors(
        """
        @Message(name = "%1$s", prefix = "%1$s") record A() {}
        @Message(name = "%1$sx") record B() {} // error: message.declaration
        @Message(prefix = "%1$sx") record C() {} // error: message.declaration
        """
            .formatted("x".repeat(255)));
  }

  @Test
  void namesTheMissingRuntime() throws URISyntaxException {
    File annotations =
        new File(Message.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    var errors =
        Build.javac()
            .withClasspath(List.of(annotations))
            .compile(Build.source("T", "@Message record T() { static TCodec codec; }"))
            .errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0).getMessage(Locale.ROOT)).contains("plumbline-core");
  }

  @Test
  void aSharedRecordIsBlamedOnce() {
    assertErrors(
        """
        record Bad(
          char c) {} // error: message.type
        @Message record A(@Wire(count = UINT8) List<Bad> a, @Wire(count = UINT8) List<Bad> b) {}
        @Message record B(Bad a) {}
        @Message(format = MAVLINK, id = 1) record C(
          char only) {} // error: message.type
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Message class M {}",
        "@Message record M<X>(int a) {}",
        "@Message private record M() {}",
        "@Message(format = JAUS) record M() {}",
        "@Message(id = 1) record M() {}",
        "@Message(format = ROS1, bigEndian = true) record M() {}",
        "@Message(format = CDR, prefix = \"a\") record M() {}",
        "@Message(prefix = \"\u20ac\") record M() {}",
        "@Message(format = MAVLINK, id = 1) record M() {}"
      })
  void aRefusedDeclarationLeavesNoMissingClass(String declaration) {
    assertErrors(
        "T_MCodec codec; M read() { return T_MCodec.decode(new byte[0]); }\n"
            + declaration
            + " // error: message.declaration");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Message record M(Missing a) {}",
        "@Message record M(@Wire(type = MISSING) int a) {}",
        "@Message record M(@Wire(type = CDR) int a) {}",
        "@Message record M(@Wire(length = \"1\") int[] a) {}",
        "@Message record M(@Wire(type = INT8, scaled = {0, X}) int a) {}",
        "@Message(format = NONE) record M() {}",
        "@Message record M(int a, int a) {}",
        "@Message @PresenceVector record M() {}",
        "enum E { @WireCode A } @Message record M(E e) {}",
        "@Message record M(@Wire(length = 1) List<int, int> a) {}",
        "@Message record M(int hashCode) {}"
      })
  void javaErrorsAreLeftToJavac(String declaration) {
    var errors =
        Build.javac()
            .compile(Build.source("T", Messages.IMPORTS + "class T { " + declaration + " }"))
            .errors();
    assertThat(errors).isNotEmpty();
    for (var error : errors) {
      assertThat(error.getMessage(Locale.ROOT)).doesNotContain("message.fault");
      assertThat(error.getSource().getName()).endsWith("T.java");
    }
  }
}
