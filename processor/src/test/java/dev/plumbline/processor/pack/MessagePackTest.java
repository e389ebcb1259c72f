package dev.plumbline.processor.pack;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.processor.pack.Pack.at;
import static dev.plumbline.processor.pack.Pack.table;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected offsets and ranges are those of JAUS RA 3.3, MAVLink's common.xml and CDR. */
class MessagePackTest {
  @TempDir Path folder;

  @Test
  void jausOffsetsAssumePresence() throws IOException {
    JsonObject json =
        Pack.of(
                folder,
                """
                @Message(format = WireFormat.JAUS, id = 0x4402) @PresenceVector(UINT16)
                record Pose(
                  @Wire(presenceBit = 0, type = INT32, scaled = {-90, 90}, unit = "deg") @Si("rad") double lat,
                  @Wire(presenceBit = 1, type = INT32, scaled = {-180, 180}, unit = "deg") @Si("rad") double lon,
                  @Wire(presenceBit = 2, type = INT32, scaled = {-10000, 35000}) @Si("m") double alt,
                  @Wire(presenceBit = 3, type = UINT32, scaled = {0, 100}) @Si("m") double rms) {}
                """)
            .json("Pose");
    assertThat(
            table(
                json,
                "message/fields",
                "name",
                "offset",
                "varyingOffset/bytes",
                "presenceBit",
                "wireRange/min",
                "wireRange/max",
                "rawRange/min"))
        .containsExactly(
            "(presence) 0 - - - - -",
            "lat 2 - 0 -90 90 -2147483647",
            "lon - 6 1 -180 180 -2147483647",
            "alt - 10 2 -10000 35000 -2147483647",
            "rms - 14 3 0 100 0")
        .inOrder();
    assertThat(Double.valueOf(at(json, "message/fields/lat/wireRange/resolution")))
        .isEqualTo(180 / 4294967294.0);
    assertThat(Double.valueOf(at(json, "message/fields/rms/wireRange/resolution")))
        .isEqualTo(100 / 4294967295.0);
    assertThat(Double.valueOf(at(json, "message/fields/lat/range/max")))
        .isWithin(1e-15)
        .of(Math.PI / 2);
    assertThat(at(json, "message/size")).isEqualTo("-");
    assertThat(at(json, "message/minSize")).isEqualTo("2");
  }

  @Test
  void mavlinkIsSortedAndKeepsAll64Bits() throws IOException {
    JsonObject json =
        Pack.of(
                folder,
                """
                @Message(format = WireFormat.MAVLINK, id = 24)
                record GpsRawInt(@Wire(type = UINT64) long timeUsec, @Wire(type = UINT8) int fixType,
                  int lat, int lon, int alt, @Wire(type = UINT16) int eph, @Wire(type = UINT16) int epv,
                  @Wire(type = UINT16, unit = "cm/s", unknown = "65535") @Si("m/s") double vel,
                  @Wire(type = UINT16) int cog, @Wire(type = UINT8) int satellitesVisible,
                  @Wire(extension = true) int altEllipsoid) {}
                """)
            .json("GpsRawInt");
    assertThat(String.join(", ", table(json, "message/fields", "offset", "wireName")))
        .isEqualTo(
            "0 time_usec, 8 lat, 12 lon, 16 alt, 20 eph, 22 epv, 24 vel, 26 cog, 28 fix_type, 29 satellites_visible, 30 alt_ellipsoid");
    assertThat(at(json, "message/crcExtra")).isEqualTo("24");
    assertThat(at(json, "message/baseSize")).isEqualTo("30");
    assertThat(at(json, "message/fields/timeUsec/rawRange")).contains("\"18446744073709551615\"");
    assertThat(at(json, "message/fields/vel/unknown")).isEqualTo("65535");
    assertThat(at(json, "message/fields/vel/range/max")).isEqualTo("655.34");
  }

  @Test
  void cdrCountsAfreshAfterText() throws IOException {
    Pack pack =
        Pack.of(
            folder,
            """
            @Message(format = WireFormat.CDR)
            record Odometry(int sec, int nanosec, String frame, String child, double x, byte b,
                float f, @Wire(length = 36) double[] covariance, double last) {}
            """);
    JsonObject json = pack.json("Odometry");
    assertThat(
            table(
                json,
                "message/fields",
                "name",
                "offset",
                "varyingOffset/from",
                "varyingOffset/bytes",
                "size"))
        .containsExactly(
            "(encapsulation) 0 - - 4",
            "sec 4 - - 4",
            "nanosec 8 - - 4",
            "frame.(count) 12 - - 4",
            "frame 16 - - -",
            "child.(count) - child.(count) 0 4",
            "child - child.(count) 4 -",
            "x - x 0 8",
            "b - x 8 1",
            "f.(padding) - x 9 3",
            "f - x 12 4",
            "covariance - x 16 288",
            "last - x 304 8")
        .inOrder();
    // Two empty strings, each a count and a NUL, put x at byte 24 of the body.
    assertThat(at(json, "message/minSize")).isEqualTo(Integer.toString(4 + 24 + 312));
    assertThat(pack.html("Odometry")).contains("B + 304");
  }

  @Test
  void bitsCodesAndArraysOfRecords() throws IOException {
    JsonObject json =
        Pack.of(
                folder,
                """
                enum Gear { /** Held still. */ @WireCode(1) PARK, @WireCode(3) DRIVE }
                @Frame("$F") record Point(@Si("m") @Frame("$F") float x, short id) {}
                @Message(prefix = "FX") record Track(
                  @Wire(type = UINT16, bits = "0-1") Gear gear,
                  @Wire(type = UINT16, bits = "4-15") int level,
                  @Wire(length = 3, reserved = 1) List<@Frame(NED) Point> points,
                  @Wire(type = UINT8) Set<Gear> allowed) {}
                """)
            .json("Track");
    assertThat(table(json, "message/fields", "name", "offset", "size", "lowBit", "bits", "frame"))
        .containsExactly(
            "(prefix) 0 2 - - -",
            "gear 2 2 0 2 -",
            "level 2 2 4 12 -",
            "points.(reserved) 4 1 - - -",
            "points 5 18 - - NED",
            "points[] - - - - NED",
            "points[].x 5 4 - - NED",
            "points[].id 9 2 - - -",
            "allowed 23 1 - - -")
        .inOrder();
    assertThat(table(json, "message/fields/gear/codes", "code", "name", "meaning"))
        .containsExactly("1 PARK Held still.", "3 DRIVE -");
    assertThat(at(json, "message/fields/level/range/max")).isEqualTo("4095");
    assertThat(at(json, "message/example/fields/points[2].id/offset")).isEqualTo("21");
  }

  @Test
  void theExampleSaysWhatItsBytesHold() throws IOException {
    JsonObject json =
        Pack.of(
                folder,
                "@Message(bigEndian = true) record Depth(byte id, @Wire(type = INT32, unit = \"mm\") @Si(\"m\") double z) {}")
            .json("Depth");
    int millimetres =
        ByteBuffer.wrap(HexFormat.of().parseHex(at(json, "message/example/hex"))).getInt(1);
    assertThat(at(json, "message/example/fields/z/raw")).isEqualTo(Integer.toString(millimetres));
    assertThat(at(json, "message/example/fields/z/value"))
        .isEqualTo(BigDecimal.valueOf(millimetres, 3).stripTrailingZeros().toPlainString() + " m");
  }

  @Test
  void emptyAndHugeMessagesHavePages() throws IOException {
    Pack pack =
        Pack.of(
            folder,
            "@Message record Ping() {} @Message record Image(@Wire(length = 100_000_000) byte[] pixels) {}");
    assertThat(pack.html("Ping")).contains("no fields");
    assertThat(pack.html("Image")).contains("too large");
    assertThat(at(pack.json("Image"), "message/size")).isEqualTo("100000000");
  }

  @Test
  void fieldsKeepTheMessagesVariables() throws IOException {
    JsonObject json =
        Pack.of(
                folder,
                """
                @Frame("$F") record Vec(@Si("m") @Frame("$F") double x) {}
                @Message @Maps(from = "$A", to = "$B") record Move(@Frame("$B") Vec by) {}
                """)
            .json("Move");
    assertThat(at(json, "message/fields/by.x/frame")).isEqualTo("$B");
    assertThat(table(json, "frames", "name", "origin"))
        .containsExactly("$A variable", "$B variable");
  }
}
