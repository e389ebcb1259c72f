package station;

import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;
import static dev.plumbline.annotations.Kinds.LATITUDE;
import static dev.plumbline.annotations.Kinds.LONGITUDE;
import static mav.enums.MavAutopilot.MAV_AUTOPILOT_INVALID;
import static mav.enums.MavFrame.MAV_FRAME_GLOBAL;
import static mav.enums.MavType.MAV_TYPE_GCS;

import dev.plumbline.annotations.Adapter;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.wire.MavlinkCodec;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.Locale;
import mav.CommandAck;
import mav.CommandInt;
import mav.CommandIntCodec;
import mav.CommandLong;
import mav.CommandLongCodec;
import mav.GlobalPositionInt;
import mav.Heartbeat;
import mav.HeartbeatCodec;
import mav.commands.DoChangeSpeed;
import mav.commands.DoReposition;
import mav.enums.MavCmd;
import mav.enums.MavResult;

/** A ground station for the vehicle on a loopback port, with the key in MAVLINK_KEY. */
public final class Station {
  record Position(
      @Unit("deg") @Kind(LATITUDE) double lat,
      @Unit("deg") @Kind(LONGITUDE) double lon,
      @Si("m") @Kind(HEIGHT_MSL) double alt) {}

  @Adapter
  interface Telemetry {
    Position read(GlobalPositionInt message);
  }

  public static void main(String[] arguments) throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    InetSocketAddress vehicle = new InetSocketAddress(loopback, Integer.parseInt(arguments[0]));
    byte[] key = HexFormat.of().parseHex(System.getenv("MAVLINK_KEY"));
    try (Link link = new Link(new InetSocketAddress(loopback, 0), vehicle, key)) {
      Heartbeat own = new Heartbeat(MAV_TYPE_GCS, MAV_AUTOPILOT_INVALID, 0, 0, 0, 3);
      link.ask(HeartbeatCodec.INSTANCE, own, Heartbeat.class, any -> true);
      Position start = position(link);

      changeSpeed(link, 100);
      changeSpeed(link, 10);

      @Unit("ft") double climb = 100;
      CommandInt go =
          new DoReposition()
              .speed(-1)
              .latitude(start.lat() + 0.001)
              .longitude(start.lon())
              .altitude(start.alt() + climb * 0.3048)
              .toCommandInt(1, 1, MAV_FRAME_GLOBAL);
      command(link, CommandIntCodec.INSTANCE, go, go.command());
      position(link);
      System.out.println("frames refused for their signature: " + link.counts().badSignatures());
    }
  }

  private static void changeSpeed(Link link, @Unit("kn") double speed) throws IOException {
    CommandLong change = new DoChangeSpeed().speed(speed * 1852 / 3600).throttle(-1).toCommandLong(1, 1);
    command(link, CommandLongCodec.INSTANCE, change, change.command());
  }

  private static <C> void command(Link link, MavlinkCodec<C> codec, C message, int code) throws IOException {
    CommandAck ack = link.ask(codec, message, CommandAck.class, it -> it.command() == code);
    System.out.println(MavCmd.nameOf(code) + ": " + MavResult.nameOf(ack.result()));
  }

  private static Position position(Link link) throws IOException {
    GlobalPositionInt message =
        link.await(GlobalPositionInt.class, any -> true).orElseThrow(() -> new IOException("no position came"));
    Position position = new Station_TelemetryImpl().read(message);
    System.out.printf(Locale.ROOT, "at %.7f deg, %.7f deg, %.2f m%n", position.lat(), position.lon(), position.alt());
    return position;
  }
}
