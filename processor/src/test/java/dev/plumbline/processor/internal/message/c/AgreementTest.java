package dev.plumbline.processor.internal.message.c;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.JavaFileObjects;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.wire.Codec;
import dev.plumbline.wire.MalformedMessageException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives the same random values and bytes to the C headers and to the generated Java codecs. */
class AgreementTest {
  private static final int ROUNDS = 300;

  @TempDir static Path folder;
  private static Delivery delivery;
  private static Map<String, MessageLayout> headers;

  private final Random random = new Random(5);
  private final List<String> commands = new ArrayList<>();
  private final List<String> answers = new ArrayList<>();

  @BeforeAll
  static void deliver() throws Exception {
    List<JavaFileObject> sources = Delivery.interop();
    sources.add(Delivery.kitchenSink());
    sources.add(
        JavaFileObjects.forSourceString("sink.Enveloped", Delivery.resource("Enveloped.txt")));
    delivery = new Delivery(folder, sources);
    headers = delivery.headers();
    assertThat(headers.values())
        .containsExactlyElementsIn(
            delivery.layouts.stream().filter(m -> !(m.format() instanceof Format.Ros)).toList());
  }

  @Test
  void agreesOnValuesBytesAndRefusals() throws Exception {
    // Pose2D's constructor wraps its angle, and C reads the angle as it was sent.
    Map<String, MessageLayout> most = new TreeMap<>(headers);
    most.keySet().removeIf(file -> file.contains(".rrfc4.Pose2D"));
    compare(new Gcc(folder).build(Gcc.SANITIZED, Driver.source(most)), most);
  }

  /**
   * Where the processor can fuse a multiplication and an addition, these options make gcc do so.
   */
  @Test
  void agreesWhenOptimized() throws Exception {
    Map<String, MessageLayout> some = new TreeMap<>(headers);
    some.keySet().removeIf(file -> !file.matches("sink.T.(Reals|Scaled|Notation|Integers).h"));
    String command = "gcc -std=gnu99 -O2 -march=native -ffp-contract=fast " + Gcc.STRICT;
    compare(new Gcc(folder).build(command, Driver.source(some)), some);
  }

  @Test
  void everyHeaderPassesItsSelfTestAsCpp() throws Exception {
    String command = "g++ -x c++ -std=c++11 -Wconversion " + Gcc.STRICT;
    Gcc.Result result = new Gcc(folder).build(command, CFiles.selfTest(headers)).run("");
    assertWithMessage("%s", result.output()).that(result.status()).isEqualTo(0);
    assertThat(result.output().lines().filter(line -> line.startsWith("ok ")).count())
        .isEqualTo(headers.size());
  }

  private void compare(Gcc gcc, Map<String, MessageLayout> messages) throws Exception {
    int index = 0;
    for (MessageLayout layout : messages.values()) {
      ask(index++, layout);
    }
    Gcc.Result result = gcc.run(String.join("\n", commands) + "\n");
    List<String> lines = result.output().lines().toList();
    assertWithMessage("%s", lines.subList(Math.max(0, lines.size() - 40), lines.size()))
        .that(result.status())
        .isEqualTo(0);
    assertThat(lines).hasSize(answers.size());
    List<String> files = List.copyOf(messages.keySet());
    Map<String, String> differences = new TreeMap<>();
    int beyondCapacity = 0;
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).equals("capacity")) {
        beyondCapacity++;
      } else if (!lines.get(i).equals(answers.get(i))) {
        String file = files.get(Integer.parseInt(commands.get(i).split(" ", 2)[0], 16));
        differences.putIfAbsent(
            file,
            "%s: %s\n  Java %s\n  C    %s\n"
                .formatted(file, commands.get(i), answers.get(i), lines.get(i)));
      }
    }
    assertThat(differences).isEmpty();
    assertThat(beyondCapacity).isLessThan(lines.size() / 100);
    assertThat(answers.stream().filter(answer -> answer.startsWith("refused")).count())
        .isGreaterThan(lines.size() / 20);
  }

  @SuppressWarnings("unchecked")
  private void ask(int index, MessageLayout layout) throws ReflectiveOperationException {
    Codec<Object> codec = delivery.codec(layout);
    var enveloped =
        (Function<Object, Object>)
            delivery.load("sink.Enveloped").getConstructor(Codec.class).newInstance(codec);
    RandomValues values = new RandomValues(delivery, layout.format(), random);
    String start = Integer.toHexString(index);
    int sent = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Object message;
      try {
        message = values.make(layout.body(), Map.of());
      } catch (InvocationTargetException refusedByConstructor) {
        continue;
      }
      // 0 is the bare message, and 1 and 2 are a packet, or the two versions of a frame.
      int form = layout.format() instanceof Format.Packed ? 0 : round % 3;
      commands.add(start + " 0 " + form + Values.words(layout.body(), layout.format(), message));
      byte[] bytes;
      try {
        bytes =
            form == 0 ? codec.encode(message) : (byte[]) enveloped.apply(List.of(form, message));
      } catch (IllegalArgumentException e) {
        String place = e.getMessage().substring(codec.name().length());
        refused(
            place.startsWith(" needs MAVLink 2")
                ? "version"
                : place.replaceAll("^\\.|(?s):.*", ""));
        continue;
      }
      sent++;
      answers.add("ok" + words(bytes));
      for (byte[] input : List.of(bytes, damaged(bytes), damaged(damaged(bytes)))) {
        read(start + " 1 " + form, layout, input, form == 0 ? codec::decode : enveloped::apply);
      }
    }
    assertWithMessage("messages of %s", layout.name()).that(sent).isGreaterThan(ROUNDS / 20);
  }

  private void read(
      String command, MessageLayout layout, byte[] bytes, Function<byte[], Object> decode) {
    try {
      answers.add("ok" + Values.words(layout.body(), layout.format(), decode.apply(bytes)));
    } catch (MalformedMessageException e) {
      for (Throwable cause = e.getCause(); cause != null; cause = cause.getCause()) {
        if (Arrays.stream(cause.getStackTrace())
            .anyMatch(at -> at.getMethodName().equals("<init>"))) {
          return; // A record's constructor has rules that C does not know.
        }
      }
      // C names a packet's header, and what follows a frame's header, as one part.
      if (e.messageName().equals("JausHeader") && layout.format() instanceof Format.Jaus) {
        refused("header");
      } else if (e.messageName().equals("MAVLink frame")) {
        refused(e.field().replaceAll("signature|checksum", "payload"));
      } else {
        refused(e.field());
      }
    }
    commands.add(command + words(bytes));
  }

  private void refused(String field) {
    answers.add("refused " + field.replaceAll("\\[\\d+]", "[]"));
  }

  private byte[] damaged(byte[] bytes) {
    if (bytes.length == 0 || random.nextInt(4) == 0) {
      return Arrays.copyOf(bytes, random.nextInt(bytes.length + 3));
    }
    byte[] copy = bytes.clone();
    int at = random.nextInt(copy.length);
    copy[at] = (byte) (random.nextBoolean() ? random.nextInt() : copy[at] ^ 1 << random.nextInt(8));
    return copy;
  }

  private static String words(byte[] bytes) {
    return " "
        + Integer.toHexString(bytes.length)
        + HexFormat.of().withPrefix(" ").formatHex(bytes);
  }
}
