package dev.plumbline.interop.jaus.service;

import static dev.plumbline.annotations.Frames.L;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Si;
import dev.plumbline.geometry.Twist;
import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausDatagram;
import dev.plumbline.interop.jaus.JausDatagram.Framing;
import dev.plumbline.interop.jaus.JausPacket;
import dev.plumbline.interop.jaus.QueryIdentification.Level;
import dev.plumbline.interop.jaus.QueryJointPositionsCodec;
import dev.plumbline.interop.jaus.QueryManipulatorSpecificationsCodec;
import dev.plumbline.interop.jaus.ReportGlobalPose;
import dev.plumbline.interop.jaus.ReportIdentification;
import dev.plumbline.interop.jaus.ReportJointPositions;
import dev.plumbline.interop.jaus.ReportJointPositionsCodec;
import dev.plumbline.interop.jaus.ReportLocalPose;
import dev.plumbline.interop.jaus.ReportManipulatorSpecifications;
import dev.plumbline.interop.jaus.ReportManipulatorSpecificationsCodec;
import dev.plumbline.interop.jaus.ReportVelocityState;
import dev.plumbline.kinematics.JointPosition;
import dev.plumbline.pose.LocalPose;
import dev.plumbline.pose.WorldPose;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * Presents a robot to JAUS systems as one system. It answers requests for information from the
 * application's suppliers, and denies control and commands.
 *
 * <pre>{@code
 * try (JausService service =
 *     JausService.builder(JausAddress.parse("7:1:1:1"), "Rover")
 *         .globalPose(() -> Optional.ofNullable(latest.get()))
 *         .start()) {
 *   drive();
 * }
 * }</pre>
 *
 * <p>A supplier returns empty while it has no value. Each is called on a thread of its own, when a
 * query or an event needs it. The service keeps the JVM alive until it is closed, and is
 * thread-safe.
 */
public final class JausService implements AutoCloseable {
  private final Endpoint endpoint;

  private JausService(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  /**
   * Begins a service that will listen on port 3794 of the loopback interface.
   *
   * @throws IllegalArgumentException if the address has a 0 or a 255, or the name is not up to 79
   *     characters of printable ASCII
   */
  public static Builder builder(JausAddress address, String name) {
    return new Builder(address, name);
  }

  /** Where it listens, with the port that the system chose if 0 was asked for. */
  public InetSocketAddress localAddress() {
    return endpoint.localAddress();
  }

  /** What it has received, sent and dropped so far. */
  public JausCounters counters() {
    return endpoint.counters();
  }

  /**
   * Frees the port, interrupts the suppliers and waits for the threads to end. A supplier that
   * ignores the interrupt is left after two seconds, on a daemon thread.
   */
  @Override
  public void close() {
    endpoint.close();
  }

  /** A service's suppliers and options. A second supplier of one subject replaces the first. */
  public static final class Builder {
    private final JausAddress address;
    private final String name;
    private final Map<Integer, Topic<?, ?, ?>> topics = new LinkedHashMap<>();
    private final Map<InetSocketAddress, Framing> announceTo = new LinkedHashMap<>();
    private int type = 10_001;
    private InetSocketAddress bind =
        new InetSocketAddress(InetAddress.getLoopbackAddress(), JausDatagram.PORT);
    private OptionalInt replyPort = OptionalInt.empty();
    private Optional<Settings.Group> multicast = Optional.empty();
    private int repliesPerSecond = 1000;
    private int maxPeers = 64;
    private int maxEvents = 32;
    private int maxEventRate = 25;
    private int pieceSize = JausPacket.MAX_DATA_SIZE;
    private Duration heartbeatInterval = Duration.ofSeconds(1);
    private Duration peerTimeout = Duration.ofSeconds(5);
    private Duration supplierTimeout = Duration.ofMillis(500);

    private Builder(JausAddress address, String name) {
      this.address = Settings.own(address);
      this.name = ReportIdentification.of(Level.SYSTEM, 0, type, name).name();
    }

    /** Serves the pose on WGS84. */
    public Builder globalPose(Supplier<Optional<WorldPose>> supplier) {
      return serve(Topic.globalPose(supplier, ReportGlobalPose::from));
    }

    /** Serves a global pose with its own time and RMS errors, or with only some of its fields. */
    public Builder globalPoseReport(Supplier<Optional<ReportGlobalPose>> supplier) {
      return serve(Topic.globalPose(supplier, report -> report));
    }

    /** Serves the pose in a local frame, which JAUS leaves to you and your peers to agree on. */
    public Builder localPose(Supplier<Optional<@Frame("$F") LocalPose>> supplier) {
      return serve(Topic.localPose(supplier, ReportLocalPose::from));
    }

    /** Serves a local pose with its own time and RMS errors, or with only some of its fields. */
    public Builder localPoseReport(Supplier<Optional<@Frame("$F") ReportLocalPose>> supplier) {
      return serve(Topic.localPose(supplier, report -> report));
    }

    /** Serves the velocity along the vehicle's own axes. */
    public Builder velocity(Supplier<Optional<@Frame(L) Twist>> supplier) {
      return serve(Topic.velocity(supplier, ReportVelocityState::from));
    }

    /** Serves a velocity with its own time and RMS errors, or with only some of its fields. */
    public Builder velocityReport(Supplier<Optional<ReportVelocityState>> supplier) {
      return serve(Topic.velocity(supplier, report -> report));
    }

    /** Serves the robot's clock. */
    public Builder time(Supplier<Optional<Instant>> supplier) {
      return serve(Topic.time(supplier));
    }

    /** Serves the joints' positions, from the base outward. */
    public Builder joints(Supplier<Optional<List<JointPosition>>> supplier) {
      return serve(
          Topic.whole(
              QueryJointPositionsCodec.INSTANCE,
              ReportJointPositionsCodec.INSTANCE,
              supplier,
              ReportJointPositions::from));
    }

    /** Serves a manipulator's geometry; see {@link ReportManipulatorSpecifications#from}. */
    public Builder manipulator(Supplier<Optional<ReportManipulatorSpecifications>> supplier) {
      return serve(
          Topic.whole(
              QueryManipulatorSpecificationsCodec.INSTANCE,
              ReportManipulatorSpecificationsCodec.INSTANCE,
              supplier,
              report -> report));
    }

    /**
     * The {@linkplain ReportIdentification#type type} to identify as; 10001, a vehicle, if unset.
     */
    public Builder type(int type) {
      this.type = Settings.inRange("the type", type, 1, 59_999);
      return this;
    }

    /** Where to listen. Port 0 lets the system choose. */
    public Builder bind(InetSocketAddress local) {
      bind = Settings.resolved(local);
      return this;
    }

    /** The port to listen on, keeping the interface. Port 0 lets the system choose. */
    public Builder port(int port) {
      return bind(new InetSocketAddress(bind.getAddress(), port));
    }

    /** Replies to this port of a sender's host, as OpenJAUS does with 3794, not to its own port. */
    public Builder replyPort(int port) {
      replyPort = OptionalInt.of(Settings.inRange("the reply port", port, 1, 65535));
      return this;
    }

    /** Sends heartbeats to a peer whether or not it has been heard, so that it finds the robot. */
    public Builder announceTo(InetSocketAddress peer, Framing framing) {
      announceTo.put(Settings.remote(peer), Objects.requireNonNull(framing, "framing"));
      return this;
    }

    /**
     * Joins a group, such as 224.1.0.1 with port 3794, and sends heartbeats to it. Only a service
     * that is {@linkplain #bind bound} to the wildcard address and the group's port can hear it.
     */
    public Builder multicast(InetSocketAddress group, NetworkInterface via, Framing framing) {
      if (!Settings.remote(group).getAddress().isMulticastAddress()) {
        throw new IllegalArgumentException(group + " is not a multicast group");
      }
      multicast.ifPresent(replaced -> announceTo.remove(replaced.address()));
      multicast = Optional.of(new Settings.Group(group, Objects.requireNonNull(via, "via")));
      return announceTo(group, framing);
    }

    /** How many of one peer's packets are answered in a second, or in a burst; 1000 if unset. */
    public Builder repliesPerSecond(int limit) {
      repliesPerSecond = Settings.inRange("the reply limit", limit, 1, Integer.MAX_VALUE);
      return this;
    }

    /** The size of the table of peers; 64 if unset. */
    public Builder maxPeers(int limit) {
      maxPeers = Settings.inRange("the number of peers", limit, 1, 4096);
      return this;
    }

    /** The most data in a packet, from 16 to the default of 4080. Longer reports are split. */
    public Builder pieceSize(int bytes) {
      pieceSize = Settings.inRange("the piece size", bytes, 16, JausPacket.MAX_DATA_SIZE);
      return this;
    }

    /** How many subscriptions to events there may be at once, from 0 to 256; 32 if unset. */
    public Builder maxEvents(int limit) {
      maxEvents = Settings.inRange("the number of events", limit, 0, 256);
      return this;
    }

    /** How often a subscription may call its supplier and be sent, from 1 to 50; 25 if unset. */
    public Builder maxEventRate(@Si("Hz") int limit) {
      maxEventRate = Settings.inRange("the rate of events", limit, 1, 50);
      return this;
    }

    /** The time between heartbeats; one second if unset. */
    public Builder heartbeatInterval(Duration interval) {
      heartbeatInterval = Settings.span("the heartbeat interval", interval);
      return this;
    }

    /** The silence after which a peer is forgotten; five seconds if unset. */
    public Builder peerTimeout(Duration timeout) {
      peerTimeout = Settings.span("the peer timeout", timeout);
      return this;
    }

    /** How long a query waits for its supplier; half a second if unset. */
    public Builder supplierTimeout(Duration timeout) {
      supplierTimeout = Settings.span("the supplier timeout", timeout);
      return this;
    }

    /**
     * Opens the socket and starts answering.
     *
     * @throws IOException if it cannot bind, as when the port is taken
     * @throws IllegalStateException if a multicast group could not be heard at the bound address
     */
    public JausService start() throws IOException {
      return new JausService(Endpoint.open(settings()));
    }

    Settings settings() {
      if (multicast.isPresent()) {
        InetSocketAddress group = multicast.get().address();
        if (!bind.getAddress().isAnyLocalAddress() || bind.getPort() != group.getPort()) {
          throw new IllegalStateException(
              "%s cannot hear the group %s: use bind(new InetSocketAddress(%d))"
                  .formatted(bind, group, group.getPort()));
        }
      }
      return new Settings(
          address,
          name,
          type,
          bind,
          replyPort,
          multicast,
          Map.copyOf(announceTo),
          repliesPerSecond,
          maxPeers,
          pieceSize,
          maxEvents,
          maxEventRate,
          heartbeatInterval,
          peerTimeout,
          supplierTimeout,
          List.copyOf(topics.values()));
    }

    private Builder serve(Topic<?, ?, ?> topic) {
      topics.put(topic.query().id(), topic);
      return this;
    }
  }
}
