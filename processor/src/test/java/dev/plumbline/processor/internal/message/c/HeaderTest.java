package dev.plumbline.processor.internal.message.c;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The headers as a contractor meets them. */
class HeaderTest {
  @TempDir Path folder;

  private Delivery deliver(String members) {
    return new Delivery(folder, List.of(Delivery.source("p", members)));
  }

  @Test
  void theSelfTestFailsOnceAConstantIsCorrupted() throws Exception {
    deliver(
        """
        @Message(format = WireFormat.MAVLINK, id = 200)
        record Depth(@Wire(type = UINT16, unit = "mm") @Si("m") double depth) {}
        """);
    Path header = folder.resolve("p.T.Depth.h");
    String text = Files.readString(header);
    String test = Files.readString(folder.resolve("p.T.Depth.selftest.c"));
    assertThat(new Gcc(folder).build(Gcc.SANITIZED, test).run(""))
        .isEqualTo(new Gcc.Result(0, "ok p.T.Depth, 8 vectors\n"));
    for (String[] change :
        new String[][] {
          {"m->depth, 1000.0)", "m->depth, 100.0)", "pack gave other bytes"},
          {", 1000.0);", ", 1000.000001);", "unpack gave another m->depth"},
          {"Depth_ID 200", "Depth_ID 201", "pack gave other bytes"},
          {"0x8408u", "0x8409u", "pack gave other bytes"}
        }) {
      Files.writeString(header, text.replace(change[0], change[1]));
      Gcc.Result result = new Gcc(folder).build("gcc -std=c99", test).run("");
      assertThat(result.output()).startsWith("FAIL p.T.Depth, vector 1: " + change[2]);
      assertThat(result.status()).isEqualTo(1);
    }
  }

  @Test
  void namesAndCommentsStayHarmless() throws Exception {
    String members =
        """
        enum E { /** *&#47; #error one */ NULL, t, checked, \u00c9, u00c9 }
        /**
         * Ends *&#47; #error two &#47;* ??/
         * <p>\u202e and a backslash \\
         *
         * @param signed also \\
         */
        @Message(name = "*/ #error three \\"??/\\n\\\\", prefix = "\\0\\"??/\\3777")
        record M(
            int signed, int signed_, int NULL, int errno, int size_t, int INT8_MAX, int bool,
            int h\u00f6he, int hu00f6he_, int $, int __LINE__, int delete, E e, E e_, M.N N, M.N.O n_o) {
          @Message record N(E write, O o) { @Message record O(int linux) {} }
        }
        @Message record M_N_() {}
        @Message record Gr\u00f6\u00dfe(int m, int c, int i, int word) {}
        """;
    Delivery delivery =
        new Delivery(
            folder, List.of(Delivery.source("a.b_c", members), Delivery.source("a_b.c", members)));
    String test = CFiles.selfTest(delivery.headers());
    for (String command : List.of(Gcc.SANITIZED, "g++ -x c++ -include errno.h " + Gcc.STRICT)) {
      Gcc.Result result = new Gcc(folder).build(command, test).run("");
      assertThat(result.output().lines().filter(line -> line.startsWith("ok ")).count())
          .isEqualTo(10);
    }
    String header = Files.readString(folder.resolve("a.b_c.T.M.h"));
    assertThat(header).contains("Ends * / #error two / * ? ?/");
    assertThat(header).contains("<U+202E> and a backslash \\ */");
    assertThat(header).contains("int32_t signed_2;");
    assertThat(header).contains("int32_t signed_;");
  }

  @Test
  void aConversionThatCCannotMatchIsLeftUndone() throws Exception {
    deliver(
        """
        @Message record Turn(
            @Wire(type = INT32, unit = "1e-6 rad") @Unit("deg") int angle,
            @Wire(type = FLOAT64, unit = "s") @Unit("ns") Long time,
            @Wire(type = UINT8, scaled = {0, 100}, unit = "s") @Unit("ms") long span) {}
        """);
    String header = Files.readString(folder.resolve("p.T.Turn.h"));
    assertThat(header).contains("[IN THE WIRE'S UNIT, 1e-6 rad, and not the record's deg");
    assertThat(header).contains("  int64_t angle;");
    assertThat(header).contains("  double time;");
    assertThat(header).contains("  double span;");
    String test = Files.readString(folder.resolve("p.T.Turn.selftest.c"));
    assertThat(new Gcc(folder).build(Gcc.SANITIZED, test).run("").status()).isEqualTo(0);
    Gcc.Result fast = new Gcc(folder).compile("gcc -ffast-math", test);
    assertThat(fast.output()).contains("compile without -ffast-math");
    assertThat(fast.status()).isNotEqualTo(0);
  }

  @Test
  void refusesWhatJavaCannotEvenHold() throws Exception {
    deliver(
        """
        enum Gear { PARK, DRIVE }
        @Message record Log(
            Gear gear, Set<Gear> seen, @Wire(count = UINT8) short[] samples,
            @Wire(length = 2) String tag) {}
        """);
    String program =
        """
        #define p_T_Log_samples_CAPACITY 1 + 1
        #include "p.T.Log.h"
        #include <stdio.h>
        #define SHOW(call) status = call; printf("%d %s %d\\n", status, e.field, (int)e.offset)
        #define PACK(change) m = good; change; SHOW(p_T_Log_pack(&m, out, sizeof out, &size, &e))
        int main(void) {
          p_T_Log_t m, good = {p_T_Log_gear_DRIVE, p_T_Log_seen_DRIVE, {2, {1, 2}}, "ok"};
          uint8_t out[p_T_Log_MAX_SIZE], in[] = {0, 0, 3, 1, 0, 2, 0, 3, 0, 'o', 'k'};
          plumbline_error e = {"", 0};
          size_t size;
          int status;
          PACK((void)0);
          printf("%d of %d\\n", (int)size, (int)sizeof out);
          PACK(m.gear = 2);
          PACK(m.seen = 4);
          PACK(m.samples.count = 3);
          PACK(m.tag[2] = '!');
          PACK(memcpy(m.tag, "\\300\\200", 2));
          SHOW(p_T_Log_unpack(&m, in, sizeof in, NULL, &e));
          in[2] = 0;
          status = p_T_Log_unpack(&m, in, sizeof in, &size, NULL);
          printf("%d after %d\\n", status, (int)size);
          return 0;
        }
        """;
    assertThat(new Gcc(folder).build(Gcc.SANITIZED, program).run("").output().lines().toList())
        .containsExactly(
            "0  0",
            "9 of 9",
            "3 gear 0",
            "3 seen 1",
            "5 samples 2",
            "4 tag 7",
            "6 tag 7",
            "5 samples 2",
            "0 after 5")
        .inOrder();
  }

  @Test
  void aStreamIsSearchedForIntactFrames() throws Exception {
    new Delivery(
        folder,
        List.of(
            Delivery.source(
                "p",
                """
      @WireFraming(sync = "\\265b", length = UINT16, lengthAt = 4, checksum = "fletcher mod=256", checksumFrom = 2)
      @Message(prefix = "\\5\\1") record Ack(byte group, byte id) {}
      """)));
    String program =
        """
      #include <stdio.h>
      #include "p.T.Ack.h"
      int main(void) {
        static const uint8_t in[] = {
          '$', 0xb5, 0x62, 5, 1, 2, 0, 7, 1, 0x0f, 0x38, /* damaged */
          0xb5, 0x62, 10, 4, 0, 0, 0x0e, 0x34,           /* of another type */
          0xb5, 0x62, 5, 1, 99, 0,                       /* never ends */
          0xb5, 0x62, 5, 1, 2, 0, 6, 1, 0x0f, 0x38, 0xb5};
        size_t at = 0;
        for (int call = 0; call < 4; call++) {
          plumbline_found found = p_T_Ack_find(in + at, sizeof in - at, call >= 2);
          p_T_Ack_t ack = {0, 0};
          at += found.skipped;
          if (p_T_Ack_matches(in + at, found.size)) p_T_Ack_unpack(&ack, in + at, found.size, NULL, NULL);
          printf("%d %d %d %d;", (int)found.skipped, (int)found.size, (int)found.damaged, ack.group);
          at += found.size;
        }
        return 0;
      }
      """;
    assertThat(new Gcc(folder).build(Gcc.SANITIZED, program).run("").output())
        .isEqualTo("11 8 1 0;0 0 0 0;6 10 0 6;1 0 0 0;");
  }
}
