package dev.plumbline.interop.jaus.service;

import static dev.plumbline.annotations.Frames.L;

import dev.plumbline.annotations.Frame;
import dev.plumbline.geometry.Twist;
import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausDatagram.Framing;
import dev.plumbline.interop.jaus.LegacyQueryIdentification;
import dev.plumbline.interop.jaus.LegacyQueryIdentificationCodec;
import dev.plumbline.interop.jaus.LegacyReportIdentificationCodec;
import dev.plumbline.interop.jaus.QueryGlobalPose;
import dev.plumbline.interop.jaus.QueryGlobalPoseCodec;
import dev.plumbline.interop.jaus.QueryIdentification;
import dev.plumbline.interop.jaus.QueryIdentification.Level;
import dev.plumbline.interop.jaus.QueryIdentificationCodec;
import dev.plumbline.interop.jaus.QueryJointPositions;
import dev.plumbline.interop.jaus.QueryJointPositionsCodec;
import dev.plumbline.interop.jaus.QueryLocalPose;
import dev.plumbline.interop.jaus.QueryLocalPoseCodec;
import dev.plumbline.interop.jaus.QueryManipulatorSpecifications;
import dev.plumbline.interop.jaus.QueryManipulatorSpecificationsCodec;
import dev.plumbline.interop.jaus.QueryTime;
import dev.plumbline.interop.jaus.QueryTimeCodec;
import dev.plumbline.interop.jaus.QueryVelocityState;
import dev.plumbline.interop.jaus.QueryVelocityStateCodec;
import dev.plumbline.interop.jaus.ReportGlobalPose;
import dev.plumbline.interop.jaus.ReportGlobalPoseCodec;
import dev.plumbline.interop.jaus.ReportIdentification;
import dev.plumbline.interop.jaus.ReportIdentificationCodec;
import dev.plumbline.interop.jaus.ReportJointPositionsCodec;
import dev.plumbline.interop.jaus.ReportLocalPose;
import dev.plumbline.interop.jaus.ReportLocalPoseCodec;
import dev.plumbline.interop.jaus.ReportManipulatorSpecifications;
import dev.plumbline.interop.jaus.ReportManipulatorSpecificationsCodec;
import dev.plumbline.interop.jaus.ReportTimeCodec;
import dev.plumbline.interop.jaus.ReportVelocityState;
import dev.plumbline.interop.jaus.ReportVelocityStateCodec;
import dev.plumbline.kinematics.JointPosition;
import dev.plumbline.kinematics.Manipulator;
import dev.plumbline.pose.LocalPose;
import dev.plumbline.pose.WorldPose;
import dev.plumbline.wire.JausCodec;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Queries one JAUS system, and gives its answers as standard types.
 *
 * <pre>{@code
 * try (JausClient rover = JausClient.builder(self, host, JausAddress.parse("7:1:1:1")).open()) {
 *   Optional<WorldPose> pose = rover.globalPose();
 * }
 * }</pre>
 *
 * <p>A value is empty if the report lacks a field that it needs. Every query throws {@link
 * JausNakException} for a NAK, {@link java.net.SocketTimeoutException} after three unanswered
 * attempts, and {@link java.net.ProtocolException} for a report that cannot be read. Threads that
 * share a client take turns.
 */
public final class JausClient implements AutoCloseable {
  private final ClientSocket socket;

  private JausClient(ClientSocket socket) {
    this.socket = socket;
  }

  /**
   * Begins a client.
   *
   * @param self the client's own address
   * @param peer the host and port to ask; datagrams from any other are ignored
   * @param destination the component to ask; with wildcards, the first to answer is taken
   */
  public static Builder builder(JausAddress self, InetSocketAddress peer, JausAddress destination) {
    if (!destination.isValid()) {
      throw new IllegalArgumentException("the destination " + destination + " has a 0");
    }
    if (Settings.remote(peer).getAddress().isMulticastAddress()
        || peer.getAddress().isAnyLocalAddress()) {
      throw new IllegalArgumentException("a client asks one host, but " + peer + " names none");
    }
    return new Builder(new Inquiry.Route(Settings.own(self), peer, destination));
  }

  /** The pose on WGS84. */
  public Optional<WorldPose> globalPose() throws IOException {
    return globalPoseReport().toPose();
  }

  /** Whichever fields of the global pose the peer has, with their time and RMS errors. */
  public ReportGlobalPose globalPoseReport() throws IOException {
    return query(
        QueryGlobalPoseCodec.INSTANCE, QueryGlobalPose.ALL, ReportGlobalPoseCodec.INSTANCE);
  }

  /** The pose in the peer's local frame, which JAUS does not name: tag the result with it. */
  public Optional<LocalPose> localPose() throws IOException {
    return localPoseReport().toPose();
  }

  /** Whichever fields of the local pose the peer has, with their time and RMS errors. */
  public ReportLocalPose localPoseReport() throws IOException {
    return query(QueryLocalPoseCodec.INSTANCE, QueryLocalPose.ALL, ReportLocalPoseCodec.INSTANCE);
  }

  /**
   * The velocity along the vehicle's own axes. The RMS errors, which JAUS++ garbles, are not asked
   * for.
   */
  public Optional<@Frame(L) Twist> velocity() throws IOException {
    return query(
            QueryVelocityStateCodec.INSTANCE,
            new QueryVelocityState(0b0111_0111),
            ReportVelocityStateCodec.INSTANCE)
        .toTwist();
  }

  /** Whichever fields of the velocity the peer has, with their time and RMS errors. */
  public ReportVelocityState velocityReport() throws IOException {
    return query(
        QueryVelocityStateCodec.INSTANCE,
        QueryVelocityState.ALL,
        ReportVelocityStateCodec.INSTANCE);
  }

  /** The peer's clock. */
  public Optional<Instant> time() throws IOException {
    return query(QueryTimeCodec.INSTANCE, QueryTime.ALL, ReportTimeCodec.INSTANCE).toInstant();
  }

  /** The manipulator's geometry and its mount. */
  public ReportManipulatorSpecifications manipulator() throws IOException {
    return query(
        QueryManipulatorSpecificationsCodec.INSTANCE,
        new QueryManipulatorSpecifications(),
        ReportManipulatorSpecificationsCodec.INSTANCE);
  }

  /**
   * The joints' positions. Only the manipulator tells which are angles and which are offsets.
   *
   * @throws IllegalArgumentException if the peer reports another number of joints
   */
  public List<JointPosition> joints(Manipulator manipulator) throws IOException {
    return query(
            QueryJointPositionsCodec.INSTANCE,
            new QueryJointPositions(),
            ReportJointPositionsCodec.INSTANCE)
        .toPositions(manipulator);
  }

  /** The peer's name and type, asked with the code of RA 3.3. */
  public ReportIdentification identification(Level level) throws IOException {
    return socket.ask(
        QueryIdentificationCodec.INSTANCE,
        new QueryIdentification(level),
        ReportIdentificationCodec.INSTANCE,
        report -> report.queryType() == level);
  }

  /** The same, asked with the code that 3.2-era peers know. */
  public ReportIdentification legacyIdentification(Level level) throws IOException {
    return socket
        .ask(
            LegacyQueryIdentificationCodec.INSTANCE,
            new LegacyQueryIdentification(new QueryIdentification(level)),
            LegacyReportIdentificationCodec.INSTANCE,
            legacy -> legacy.report().queryType() == level)
        .report();
  }

  /** Sends any message, your own included, and waits for one of the answering type. */
  public <Q, R> R query(JausCodec<Q> codec, Q query, JausCodec<R> report) throws IOException {
    return socket.ask(codec, query, report, any -> true);
  }

  /** Frees the port. A query that is waiting ends with an {@link IOException}. */
  @Override
  public void close() throws IOException {
    socket.close();
  }

  /** A client's options. */
  public static final class Builder {
    private final Inquiry.Route route;
    private InetSocketAddress bind;
    private Framing framing = Framing.JAUS01;
    private Duration timeout = Duration.ofSeconds(1);

    private Builder(Inquiry.Route route) {
      this.route = route;
      InetAddress host = route.peer().getAddress();
      bind = host.isLoopbackAddress() ? new InetSocketAddress(host, 0) : new InetSocketAddress(0);
    }

    /** Where to listen; any free port if unset. OpenJAUS answers only to port 3794. */
    public Builder bind(InetSocketAddress local) {
      bind = Settings.resolved(local);
      return this;
    }

    /** The framing of queries; {@code JAUS01} if unset. Answers are read in either. */
    public Builder framing(Framing framing) {
      this.framing = Objects.requireNonNull(framing, "framing");
      return this;
    }

    /** How long each of the three attempts waits; one second if unset. */
    public Builder timeout(Duration timeout) {
      this.timeout = Settings.span("the timeout", timeout);
      return this;
    }

    /** Opens the socket. Nothing is sent until the first query. */
    public JausClient open() throws IOException {
      return new JausClient(new ClientSocket(route, bind, framing, timeout));
    }
  }
}
