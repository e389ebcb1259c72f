package vehicle;

import io.dronefleet.mavlink.Mavlink2Message;
import io.dronefleet.mavlink.MavlinkConnection;
import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandInt;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.MavResult;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Locale;

/** A vehicle that knows nothing of Plumbline. It prints its port, and stops once it has been moved. */
public final class Vehicle {
  private static final Instant SIGNING_EPOCH = Instant.parse("2015-01-01T00:00:00Z");
  private static final int MOST_DATAGRAMS = 20;
  private static final float TOP_SPEED = 20;

  private final byte[] key = HexFormat.of().parseHex(System.getenv("MAVLINK_KEY"));
  private final ByteArrayOutputStream replies = new ByteArrayOutputStream();
  private final MavlinkConnection sender = MavlinkConnection.create(InputStream.nullInputStream(), replies);
  private long timestamp = Duration.between(SIGNING_EPOCH, Instant.now()).toMillis() * 100;
  private boolean moved;

  public static void main(String[] arguments) throws IOException {
    Vehicle vehicle = new Vehicle();
    try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      socket.setSoTimeout(30_000);
      System.out.println(socket.getLocalPort());
      for (int i = 0; i < MOST_DATAGRAMS && !vehicle.moved; i++) {
        DatagramPacket packet = new DatagramPacket(new byte[512], 512);
        socket.receive(packet);
        packet.setData(vehicle.answer(new ByteArrayInputStream(packet.getData(), 0, packet.getLength())));
        socket.send(packet);
      }
    }
  }

  private byte[] answer(InputStream datagram) throws IOException {
    replies.reset();
    if (!(MavlinkConnection.create(datagram, OutputStream.nullOutputStream()).next() instanceof Mavlink2Message<?> message
        && message.isSigned()
        && message.validateSignature(key))) {
      throw new IOException("a message is not signed with the key");
    }
    if (message.getPayload() instanceof Heartbeat) {
      send(Heartbeat.builder().type(MavType.MAV_TYPE_QUADROTOR).autopilot(MavAutopilot.MAV_AUTOPILOT_GENERIC).build(), key);
      // A forgery, which the station must not believe.
      send(position(0, 0, 0), new byte[32]);
      send(position(502_700_000, -1_111_800_000, 770), key);
    } else if (message.getPayload() instanceof CommandLong speed) {
      System.out.printf(Locale.ROOT, "%s to %.3f m/s%n", speed.command().entry(), speed.param2());
      acknowledge(speed.command().entry(), speed.param2() <= TOP_SPEED);
    } else if (message.getPayload() instanceof CommandInt go) {
      System.out.printf(
          Locale.ROOT, "%s to %d, %d, %.2f m in %s%n", go.command().entry(), go.x(), go.y(), go.z(), go.frame().entry());
      acknowledge(go.command().entry(), true);
      send(position(go.x(), go.y(), go.z()), key);
      moved = true;
    }
    return replies.toByteArray();
  }

  private void acknowledge(MavCmd command, boolean accepted) throws IOException {
    MavResult result = accepted ? MavResult.MAV_RESULT_ACCEPTED : MavResult.MAV_RESULT_DENIED;
    send(CommandAck.builder().command(command).result(result).build(), key);
  }

  private void send(Object payload, byte[] signingKey) throws IOException {
    sender.send2(1, 1, payload, 0, ++timestamp, signingKey);
  }

  private static GlobalPositionInt position(int lat, int lon, float metres) {
    return GlobalPositionInt.builder().lat(lat).lon(lon).alt(Math.round(metres * 1000)).build();
  }
}
