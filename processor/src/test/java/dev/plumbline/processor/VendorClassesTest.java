package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.plumbline.processor.Build.assertErrors;
import static dev.plumbline.processor.Build.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Adapters that write the classes of real libraries, and those that real processors generate. */
class VendorClassesTest {
  private static String run(String imports, String members) {
    return Build.of(source("T", imports + " class T { " + members + "}")).run();
  }

  /** The processors on the class path whose names start so, before or after ours. */
  private static List<Processor> beside(String prefix, boolean oursFirst) {
    List<Processor> all = new ArrayList<>();
    ServiceLoader.load(Processor.class).stream()
        .filter(each -> each.type().getName().startsWith(prefix))
        .forEach(each -> all.add(each.get()));
    assertThat(all).isNotEmpty();
    all.add(oursFirst ? 0 : all.size(), new PlumblineProcessor());
    return all;
  }

  @Test
  void writesAndReadsProtobuf() {
    String result =
        run(
            "import com.google.protobuf.*;",
            """
        record Lap(@Unit("min") int seconds) {}
        enum Sort { TYPE_DOUBLE, TYPE_STRING }
        record Column(String name, Sort kind, @Unit("km") double number) {}
        record Origin(String fileName) {}
        record Table(String name, Column[] fields, List<String> oneofs, Origin sourceContext) {}
        record Names(List<String> oneofs, List<Origin> fields) {}
        record Span(@Si("m") Double start, @Si("m") Double end) {}
        record Reading(@Unit("ft") double numberValue) {}
        record Readings(Map<String, Reading> fields) {}
        @Adapter interface A {
          @Describes(Duration.class) interface D { @Si("s") long seconds(); }
          @Describes(Field.class)
          @Omit({"cardinality", "typeUrl", "oneofIndex", "packed", "options", "jsonName", "defaultValue"})
          interface F { @Si("m") int number(); }
          @Describes(DescriptorProtos.DescriptorProto.ReservedRange.Builder.class)
          interface R { @Unit("mm") int start(); void setEnd(@Unit("cm") int end); }
          @Describes(Value.class)
          @Omit({"nullValue", "stringValue", "boolValue", "structValue", "listValue"})
          interface V { @Unit("in") double numberValue(); }
          @Describes(DescriptorProtos.SourceCodeInfo.Location.class)
          interface L { List<@Unit("mm") Integer> pathList(); }

          @Omit("nanos") Duration lap(Lap lap);
          @Omit({"options", "syntax", "edition"}) Type table(Table table);
          Names names(Type type);
          @Rename(from = "name", to = "fileName") Origin origin(Field field);
          DescriptorProtos.DescriptorProto.ReservedRange range(Span span);
          Struct struct(Readings readings);
          @Rename(to = "path") @Omit({"span", "leadingComments", "trailingComments", "leadingDetachedComments"})
          DescriptorProtos.SourceCodeInfo.Location location(@Si("m") double[] path);
        }
        Object run() {
          A a = new T_AImpl();
          Column[] columns = {new Column("depth", Sort.TYPE_DOUBLE, 1.5)};
          Type type = a.table(new Table("t", columns, List.of("u", "v"), null));
          var range = a.range(new Span(null, 2.0));
          return List.of(
              a.lap(new Lap(2)).getSeconds(),
              type.equals(Type.newBuilder().setName("t").addOneofs("u").addOneofs("v").addFields(
                  Field.newBuilder().setName("depth").setKind(Field.Kind.TYPE_DOUBLE).setNumber(1500)).build()),
              a.table(new Table("t", columns, List.of(), new Origin("f"))).getSourceContext().getFileName(),
              a.names(type), range.hasStart(), range.getEnd(), a.range(new Span(1.0, null)).getStart(),
              a.struct(new Readings(Map.of("k", new Reading(2)))).getFieldsOrThrow("k").getNumberValue(),
              a.location(new double[] {1, 0.25}).getPathList());
        }
        """);

    assertThat(result)
        .isEqualTo(
            "[120, true, f, Names[oneofs=[u, v], fields=[Origin[fileName=depth]]], false, 200, 1000, 24.0, [1000, 250]]");
  }

  @Test
  void ecjWritesProtobufAsJavacDoes(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("Laps.java"),
            """
        import dev.plumbline.annotations.*;
        @Adapter interface Laps {
          record Lap(int seconds) {}
          @Omit("nanos") com.google.protobuf.Duration convert(Lap lap);
        }
        """);
    List<String> arguments = List.of(file.toString());

    Compilers.Output ecj = Compilers.ECJ.compile(folder, List.of(), arguments);

    assertWithMessage(ecj.log()).that(ecj.succeeded()).isTrue();
    assertThat(ecj.files().get("LapsImpl.java")).contains("builder.setSeconds(");
    assertThat(ecj.files())
        .isEqualTo(Compilers.JAVAC.compile(folder, List.of(), arguments).files());
  }

  @Test
  void leavesNoFieldOfProtobufUnset() {
    assertErrors(
        """
        import com.google.protobuf.*;
        class T {
          record Lap(long seconds, String name) {}
          record Either(double numberValue, boolean boolValue) {}
          @Adapter interface A {
            Duration lap(Lap lap); // error: adapter.missing @Omit({"nanos"})
            SourceContext context(Lap lap); // error: adapter.missing to fill 'fileName' of
            @Omit({"nullValue", "stringValue", "structValue", "listValue"})
            Value value(Either either); // error: adapter.type just one of 'numberValue', 'boolValue'
          }
        }
        """);
  }

  @Test
  void writesAndReadsDronefleet() {
    String result =
        run(
            "import io.dronefleet.mavlink.common.*; import java.time.Instant; import dev.plumbline.geometry.*;",
            """
        enum Quality { GPS_FIX_TYPE_NO_FIX, GPS_FIX_TYPE_3D_FIX }
        record Fix(Instant time, @Unit("deg") double lat, @Unit("deg") double lon, @Unit("ft") double alt,
            @Si("m/s") @Frame(ENU) Vector3 v, Quality fixType, int ignoreFlags) {}
        record Status(Instant timeUsec, GpsFixType fixType) {}
        record Flags(long ignoreFlags, @Si("s") @Epoch(UNIX) double time) {}
        record Errors(@Frame(ENU) @Kind(COVARIANCE) @Si("m^2") double[] covariance) {}
        @Adapter interface A {
          @Describes(GpsInput.class) interface I {
            @Unit("week") @Epoch(GPS) int timeWeek(); @Unit("ms") long timeWeekMs();
            @Unit("1e-7 deg") int lat(); @Unit("1e-7 deg") int lon(); @Si("m") float alt();
            @Si("m/s") float vn(); @Si("m/s") float ve(); @Si("m/s") float vd();
          }
          @Describes(GpsRawInt.class)
          @Omit({"lat", "lon", "alt", "eph", "epv", "vel", "cog", "satellitesVisible", "altEllipsoid", "hAcc", "vAcc", "velAcc", "hdgAcc", "yaw"})
          interface R { java.math.@Unit("us") @Epoch(UNIX) BigInteger timeUsec(); }
          @Describes(Odometry.class) interface O {
            List<@Si("m^2") @Frame(NED) @Kind(COVARIANCE_UPPER) Float> poseCovariance();
          }

          @Rename(from = "time", to = "timeWeek, timeWeekMs")
          @Omit({"timeUsec", "gpsId", "fixType", "hdop", "vdop", "speedAccuracy", "horizAccuracy", "vertAccuracy", "satellitesVisible", "yaw"})
          GpsInput input(Fix fix);
          @Rename(from = "time", to = "timeUsec") GpsRawInt raw(Fix fix);
          Status status(GpsRawInt raw);
          @Rename(from = "timeWeek, timeWeekMs", to = "time") Flags flags(GpsInput input);
          @Rename(from = "poseCovariance", to = "covariance") Errors errors(Odometry odometry);
        }
        Object run() {
          A a = new T_AImpl();
          Fix fix = new Fix(Instant.parse("2021-03-17T07:06:22.250Z"), 50.13, -110.5, 1000, new Vector3(1, 2, 3), Quality.GPS_FIX_TYPE_3D_FIX, 6);
          GpsInput in = a.input(fix);
          List<Float> counting = java.util.stream.IntStream.rangeClosed(1, 21).mapToObj(i -> (float) i).toList();
          double[] c = a.errors(Odometry.builder().poseCovariance(counting).build()).covariance();
          return List.of(in.timeWeek(), in.timeWeekMs(), in.lat(), in.lon(), in.alt(), in.vn(), in.ve(), in.vd(),
              in.ignoreFlags().flagsEnabled(GpsInputIgnoreFlags.GPS_INPUT_IGNORE_FLAG_VDOP),
              a.raw(fix).timeUsec(), a.raw(fix).fixType().value(), a.status(a.raw(fix)), a.flags(in),
              Arrays.toString(Arrays.copyOf(c, 6)));
        }
        """);

    // That instant is 1 300 000 000.25 s of GPS time, which is 2149 weeks and 284 800.25 s.
    assertThat(result)
        .isEqualTo(
            "[2149, 284800250, 501300000, -1105000000, 304.8, 2.0, 1.0, -3.0, true, 1615964782250000, 3,"
                + " Status[timeUsec=2021-03-17T07:06:22.250Z, fixType=GPS_FIX_TYPE_3D_FIX],"
                + " Flags[ignoreFlags=6, time=1.61596478225E9], [7.0, 2.0, -8.0, 10.0, 9.0, -11.0]]");
  }

  @Test
  void writesIhmcsMessages() {
    String result =
        run(
            "import sensor_msgs.msg.dds.*; import dev.plumbline.geometry.*; import us.ihmc.communication.packets.Packet; import us.ihmc.euclid.tuple3D.Vector3D;",
            """
        record Stamp(int sec, long nanosec) {}
        record Head(Stamp stamp, String frameId) {}
        record Fix(Head header, @Si("rad") double latitude, @Si("rad") double longitude, @Unit("ft") double altitude,
            @Unit("cm") @Frame(NED) Covariance3 positionCovariance) {}
        record Rates(@Si("m/s") @Frame(L) Vector3 linear, @Unit("rev/s") @Frame(L) Vector3 angular) {}
        @Adapter interface A {
          @Describes(Packet.class) @Omit({"uniqueId", "source", "destination", "packetInformation"})
          interface P {}
          @Describes(NavSatFix.class) interface N {
            @Unit("deg") double latitude(); @Unit("deg") double longitude(); @Si("m") double altitude();
            @Si("m^2") @Frame(ENU) double[] positionCovariance();
          }
          @Describes(Vector3D.class)
          @Omit({"andAbsolute", "andNegate", "andNormalize"})
          interface V {}
          @Describes(geometry_msgs.msg.dds.Twist.class) interface W {
            @Si("m/s") @Frame(FLU) Vector3D linear(); @Unit("deg/s") @Frame(FLU) Vector3D angular();
          }
          @Omit({"status", "positionCovarianceType"}) NavSatFix convert(Fix fix);
          geometry_msgs.msg.dds.Twist twist(Rates rates);
        }
        Object run() {
          A a = new T_AImpl();
          NavSatFix out = a.convert(new Fix(new Head(new Stamp(7, 9), "gps"), Math.PI / 4, -Math.PI / 2, 1250, Covariance3.fromDeviations(100, 200, 300)));
          var twist = a.twist(new Rates(new Vector3(1, 2, 3), new Vector3(0, 0, 0.25)));
          return List.of(out.getHeader().getStamp().getNanosec(), out.getHeader().getFrameIdAsString(),
              out.getLatitude(), out.getLongitude(), out.getAltitude(), Arrays.toString(out.getPositionCovariance()),
              out.getUniqueId() == new NavSatFix().getUniqueId(), twist.getLinear().getY(), twist.getAngular().getZ());
        }
        """);

    assertThat(result)
        .isEqualTo(
            "[9, gps, 45.0, -90.0, 381.0, [4.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 9.0], true, -2.0, -90.0]");
  }

  @Test
  void writesAutoValue() {
    Build build =
        Build.with(
            beside("com.google.auto.value.processor", true),
            source(
                "T",
                """
        class T {
          record Raw(@Unit("ft") double depth, @Unit("degF") Double heat, @Unit("km") int[] ranges, boolean valid) {}
          @com.google.auto.value.AutoValue abstract static class Sample {
            abstract @Si("m") double getDepth();
            abstract Optional<@Si("degC") Double> getHeat();
            abstract List<@Si("m") Long> getRanges();
            abstract boolean isValid();
            static Builder builder() { return new AutoValue_T_Sample.Builder(); }
            @com.google.auto.value.AutoValue.Builder abstract static class Builder {
              abstract Builder setDepth(double depth);
              abstract Builder setHeat(double heat);
              abstract Builder setHeat(Optional<Double> heat);
              abstract Builder setRanges(List<Long> ranges);
              abstract Builder setValid(boolean valid);
              abstract Sample build();
            }
          }
          @Adapter interface A { Sample convert(Raw raw); }
          Object run() {
            A a = new T_AImpl();
            return List.of(a.convert(new Raw(1250, 212.0, new int[] {2}, true)), a.convert(new Raw(0, null, new int[0], false)));
          }
        }
        """));

    assertThat(build.run())
        .isEqualTo(
            "[Sample{depth=381.0, heat=Optional[100.0], ranges=[2000], valid=true}, Sample{depth=0.0, heat=Optional.empty, ranges=[], valid=false}]");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void writesLombokWhicheverProcessorRunsFirst(boolean oursFirst) {
    Build build =
        Build.with(
            beside("lombok.", oursFirst),
            source(
                "v.Sample",
                """
            @lombok.Value @lombok.Builder public class Sample {
              @Si("m") double depth;
              @lombok.Singular List<@Si("m") Long> ranges;
              boolean isValid;
            }
            """),
            source(
                "T",
                """
            class T {
              record Raw(@Unit("ft") double depth, @Unit("km") int[] ranges, boolean valid) {}
              @lombok.Data static class Bean { private @Unit("in") int depth; }
              @lombok.experimental.SuperBuilder @lombok.ToString static class Base { private final @Unit("yd") float depth; }
              @lombok.experimental.SuperBuilder @lombok.ToString(callSuper = true)
              static class Child extends Base { private final boolean valid; }
              @Adapter interface A { v.Sample sample(Raw raw); Raw back(v.Sample sample); Child child(Raw raw); }
              @Adapter interface B { Bean bean(Raw raw); }
              Object run() {
                A a = new T_AImpl();
                Raw raw = new Raw(3750, new int[] {2, 3}, true);
                return List.of(a.sample(raw), a.back(a.sample(raw)).ranges()[1], new T_BImpl().bean(raw), a.child(raw));
              }
            }
            """));

    assertThat(build.run())
        .isEqualTo(
            "[Sample(depth=1143.0, ranges=[2000, 3000], isValid=true), 3, T.Bean(depth=45000), T.Child(super=T.Base(depth=1250.0), valid=true)]");
  }
}
