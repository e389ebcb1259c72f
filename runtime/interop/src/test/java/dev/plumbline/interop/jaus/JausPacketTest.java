package dev.plumbline.interop.jaus;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.kinematics.JointPosition;
import dev.plumbline.wire.JausCodec;
import dev.plumbline.wire.MalformedMessageException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class JausPacketTest {
  private static final JausAddress ROBOT = JausAddress.parse("1:2:38:4");
  private static final JausAddress CONSOLE = JausAddress.parse("9:8:7:6");
  private static final String QUERY = "0602 0224 04260201 06070809 0200 0000 ff01";
  private static final String OPC = "4a41555330312e30";

  private final JausPacket query =
      JausPacket.of(QueryGlobalPoseCodec.INSTANCE, QueryGlobalPose.ALL, CONSOLE, ROBOT);

  @Test
  void eachFramingHasItsPrefix() {
    var opc = JausDatagram.of(JausDatagram.Framing.JAUS01, query);
    var sae = JausDatagram.of(JausDatagram.Framing.AS5669, query);
    assertThat(opc.encode()).isEqualTo(hex(OPC + QUERY));
    assertThat(sae.encode()).isEqualTo(hex("01 0000 0012" + QUERY));
    assertThat(JausDatagram.decode(hex(OPC + QUERY))).isEqualTo(opc);
    assertThat(JausDatagram.decode(hex("01 0000 0012" + QUERY))).isEqualTo(sae);
    assertThat(JausDatagram.decode(hex(OPC + QUERY + QUERY)).packets())
        .containsExactly(query, query);
  }

  @Test
  void aFaultIsPlacedInTheDatagram() {
    assertThat(fault("")).startsWith("JausDatagram.framing at byte 0");
    assertThat(fault("4a41555330322e30" + QUERY)).startsWith("JausDatagram.framing at byte 5");
    assertThat(fault("0200")).contains("SAE JAUS");
    assertThat(fault("01 0001 0012" + QUERY))
        .startsWith("JausDatagram.packets[0].compression at byte 1");
    assertThat(fault("01 0000 0013" + QUERY))
        .endsWith("length at byte 3: is 19, but the packet has 18 bytes");
    assertThat(fault(OPC + QUERY + QUERY.replace("ff01", "ff")))
        .isEqualTo("JausDatagram.packets[1].data at byte 42: needs 2 bytes, but 1 remain");
    assertThat(fault(OPC + QUERY.replace("0200", "f10f"))).contains("up to 4080 bytes");
    assertThat(fault(OPC + QUERY.replace("0602", "3602"))).contains("an ACK or NAK has no data");
  }

  @Test
  void anAcknowledgementTurnsTheHeaderRoundAndHasNoBody() {
    JausPacket ack = query.wantingAck(0x0102).ack(ROBOT);
    assertThat(query.wantingAck(0x0102).encode())
        .isEqualTo(hex("1602 0224 04260201 06070809 0200 0201 ff01"));
    assertThat(ack.encode()).isEqualTo(hex("3602 0224 06070809 04260201 0000 0201"));
    assertThat(query.nak(ROBOT).encode()).isEqualTo(hex("2602 0224 06070809 04260201 0000 0000"));
    assertThat(query.holds(QueryGlobalPoseCodec.INSTANCE)).isTrue();
    assertThat(ack.holds(QueryGlobalPoseCodec.INSTANCE)).isFalse();
    assertThat(bodyFault(ack, QueryGlobalPoseCodec.INSTANCE)).isEqualTo("header.ackNak");
  }

  @Test
  void onlyAWholeMessageOfTheCodecsCodeIsABody() {
    assertThat(bodyFault(query, QueryLocalPoseCodec.INSTANCE)).isEqualTo("header.code");
    JausPacket piece = JausPacket.decode(hex(QUERY.replace("0200", "0210")));
    assertThat(bodyFault(piece, QueryGlobalPoseCodec.INSTANCE)).isEqualTo("header.dataFlag");
  }

  @Test
  void sizesMustAgreeAndFit() {
    assertThrows(IllegalArgumentException.class, () -> JausPacket.of(query.header(), new byte[3]));
    assertThrows(
        IllegalArgumentException.class,
        () -> JausPacket.of(JausHeader.of(1, ROBOT, CONSOLE, 4081), new byte[4081]));
    assertThrows(MalformedMessageException.class, () -> JausPacket.decode(hex(QUERY + "00")));
  }

  @Test
  void reservedPropertyBitsAreIgnored() {
    assertThat(JausPacket.decode(hex(QUERY.replace("0602", "06c2")))).isEqualTo(query);
  }

  @Test
  void messagesThatShareDataHaveTheirOwnCodes() {
    var level = QueryIdentification.Level.NODE;
    var report = new LegacyReportIdentification(ReportIdentification.of(level, 5, 40001, "ab"));
    assertThat(sent(LegacyReportIdentificationCodec.INSTANCE, report))
        .isEqualTo(hex("8602 a5d4 0305419c616200"));
    assertThat(
            sent(
                LegacyQueryIdentificationCodec.INSTANCE,
                new LegacyQueryIdentification(new QueryIdentification(level))))
        .isEqualTo(hex("8602 a4d2 03"));
    assertThat(LegacyReportIdentificationCodec.decode(hex("0305419c6162"))).isEqualTo(report);
    var clock = ReportTime.from(Instant.parse("2001-02-03T00:00:00.005Z"));
    assertThat(sent(SetTimeCodec.INSTANCE, new SetTime(clock)))
        .isEqualTo(hex("0602 1100 03 05000018 4302"));
    var target = ReportJointPositions.from(List.of(new JointPosition.Offset(10)));
    assertThat(sent(SetJointPositionsCodec.INSTANCE, new SetJointPositions(target)))
        .isEqualTo(hex("0602 0206 01 ffffff7f"));
  }

  @Test
  void aLongNameIsReadButNotMade() {
    assertThat(ReportIdentificationCodec.decode(hex("02000000" + "61".repeat(200))).name())
        .hasLength(200);
    assertThrows(
        IllegalArgumentException.class,
        () -> ReportIdentification.of(QueryIdentification.Level.NODE, 0, 0, "a".repeat(80)));
  }

  @Test
  void eachPartOfAnAddressIsAWildcardAlone() {
    assertThat(ROBOT.toString()).isEqualTo("1:2:38:4");
    assertThat(JausAddress.parse("1:255:38:4").reaches(ROBOT)).isTrue();
    assertThat(JausAddress.parse("1:255:38:4").isBroadcast()).isTrue();
    assertThat(JausAddress.parse("255:255:1:4").reaches(ROBOT)).isFalse();
    assertThat(ROBOT.reaches(JausAddress.parse("1:255:38:4"))).isFalse();
    assertThat(new JausAddress(1, 0, 1, 1).isValid()).isFalse();
    for (String bad : List.of("1:2:3", "1:2:3:256", "0:1:1:1", "1.2.3.4", "")) {
      assertThrows(IllegalArgumentException.class, () -> JausAddress.parse(bad));
    }
  }

  /** The properties, the code and the data. */
  private static <T> byte[] sent(JausCodec<T> codec, T message) {
    String packet =
        HexFormat.of().formatHex(JausPacket.of(codec, message, ROBOT, CONSOLE).encode());
    return hex(packet.substring(0, 8) + packet.substring(32));
  }

  private static String bodyFault(JausPacket packet, JausCodec<?> codec) {
    return assertThrows(MalformedMessageException.class, () -> packet.body(codec)).field();
  }

  private static String fault(String datagram) {
    return assertThrows(MalformedMessageException.class, () -> JausDatagram.decode(hex(datagram)))
        .getMessage();
  }

  static byte[] hex(String text) {
    return HexFormat.of().parseHex(text.replace(" ", ""));
  }
}
