package dev.plumbline.interop.jaus.service;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.interop.jaus.service.Bench.PEER;
import static dev.plumbline.interop.jaus.service.Bench.ROBOT;
import static dev.plumbline.interop.jaus.service.Bench.SECOND;
import static dev.plumbline.interop.jaus.service.Bench.STATION;
import static dev.plumbline.interop.jaus.service.Bench.loopback;
import static dev.plumbline.interop.jaus.service.Bench.piece;

import dev.plumbline.interop.jaus.JausPacket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JoinerTest {
  private final List<String> abandoned = new ArrayList<>();
  private final Joiner joiner = new Joiner(abandoned::add);

  @Test
  void piecesJoinInAnyOrder() {
    Random random = new Random(6);
    for (int round = 0; round < 100; round++) {
      byte[] data = new byte[round == 0 ? 2 * 4080 : random.nextInt(65_537)];
      random.nextBytes(data);
      List<JausPacket> pieces = new ArrayList<>(Pieces.split(0xD100, STATION, ROBOT, data, 4080));
      Collections.shuffle(pieces, random);
      for (JausPacket piece : pieces.subList(1, pieces.size())) {
        assertThat(joiner.add(PEER, piece, 0)).isEqualTo(new Joiner.Held());
        assertThat(joiner.add(PEER, piece, 0)).isEqualTo(new Joiner.Held());
      }
      assertThat(joiner.add(PEER, pieces.get(0), 0))
          .isEqualTo(new Joiner.Whole(ByteBuffer.wrap(data)));
    }
    assertThat(abandoned).isEmpty();
  }

  @Test
  void aRetransmittedPieceReplacesTheFirstCopy() {
    add(1, 0, "aa");
    add(2, 1, "0000");
    add(4, 1, "bb");
    assertThat(add(8, 2, "cc")).isEqualTo(whole("aabbcc"));
  }

  @Test
  void aNewMessageIsNotMixedWithAnUnfinishedOne() {
    add(1, 0, "aa");
    add(8, 2, "cc");
    add(1, 0, "11");
    assertThat(add(2, 1, "22")).isEqualTo(new Joiner.Held());
    assertThat(joiner.add(loopback(5001), piece(0xD100, 8, 2, "ee"), 0))
        .isEqualTo(new Joiner.Held());
    assertThat(add(8, 2, "33")).isEqualTo(whole("112233"));
    assertThat(abandoned).hasSize(1);
  }

  @Test
  void sizeAndNumberAreBounded() {
    String full = "00".repeat(4080);
    for (int number = 1; number <= 16; number++) {
      assertThat(add(2, number, full)).isEqualTo(new Joiner.Held());
    }
    assertThat(add(2, 17, full))
        .isEqualTo(new Joiner.Rejected(Drop.TOO_LONG, "more than 65536 bytes"));
    assertThat(add(2, 1024, ""))
        .isEqualTo(new Joiner.Rejected(Drop.TOO_LONG, "more than 1024 pieces"));
    for (int port = 1; port <= 100; port++) {
      joiner.add(loopback(port), piece(0xD100, 1, 0, full), 0);
    }
    assertThat(abandoned).hasSize(100 - 32);
  }

  @Test
  void anUnfinishedMessageTimesOut() {
    add(1, 0, "aa");
    joiner.expire(3 * SECOND - 1);
    assertThat(abandoned).isEmpty();
    joiner.expire(3 * SECOND);
    assertThat(abandoned).hasSize(1);
    assertThat(add(8, 1, "bb")).isEqualTo(new Joiner.Held());
  }

  private Joiner.Result add(int flag, int number, String hex) {
    return joiner.add(PEER, piece(0xD100, flag, number, hex), 0);
  }

  private static Joiner.Whole whole(String hex) {
    return new Joiner.Whole(ByteBuffer.wrap(HexFormat.of().parseHex(hex)));
  }
}
