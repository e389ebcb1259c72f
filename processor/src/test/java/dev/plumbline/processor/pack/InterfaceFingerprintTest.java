package dev.plumbline.processor.pack;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.processor.pack.Pack.at;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterfaceFingerprintTest {
  @TempDir Path folder;

  /** The fingerprint of an interface with each of these bodies. */
  private List<String> of(String... bodies) throws IOException {
    Pack pack =
        Pack.of(
            folder,
            IntStream.range(0, bodies.length)
                .mapToObj(i -> "@StandardInterface interface I" + i + " {" + bodies[i] + "}")
                .collect(joining("\n")));
    List<String> all = new ArrayList<>();
    for (int i = 0; i < bodies.length; i++) {
      all.add(at(pack.json("I" + i), "interface/fingerprint"));
      assertThat(pack.html("I" + i)).contains("<code>" + all.get(i) + "</code>");
    }
    return all;
  }

  /** The text was put together in Python, and its CRC-64 taken by liblzma. */
  @Test
  void itIsTheSameInEveryRelease() throws IOException {
    assertThat(of("@Si(\"m\") @Frame(NED) double depth();")).containsExactly("07546111fde57908");
  }

  @Test
  void proseOrderAndSpellingDoNotChangeIt() throws IOException {
    assertThat(
            new HashSet<>(
                of(
                    "void pull(@Si(\"N\") double force); enum Mode {A, B} class Box {}",
                    "class Box { /** Empty. */ public Box() {} } enum Mode {B, /** First. */ A} /** Pulls. */ void pull(@Si(\"kg m/s^2\") double f);")))
        .hasSize(1);
  }

  @Test
  void signaturesAndTagsDo() throws IOException {
    assertThat(
            of(
                "void f(double x);",
                "void g(double x);",
                "void f(float x);",
                "double f(double x);",
                "default void f(double x) {}",
                "void f(double x) throws Exception;",
                "void f(@Si(\"m\") double x);",
                "void f(@Si(\"1/s\") double x);",
                "void f(@Si(\"rad/s\") double x);",
                "void f(@Frame(\"A\") double x);",
                "void f(@Kind(\"A\") double x);",
                "void f(Map<@Si(\"m\") Double, Double> x);",
                "void f(Map<Double, @Si(\"m\") Double> x);",
                "record P(int x, int y) {}",
                "record P(int y, int x) {}"))
        .containsNoDuplicates();
  }
}
