package dev.plumbline.interop.jaus.service;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.interop.jaus.service.Bench.POSE;
import static dev.plumbline.interop.jaus.service.Bench.ROBOT;
import static dev.plumbline.interop.jaus.service.Bench.STATION;
import static dev.plumbline.interop.jaus.service.Bench.framed;
import static dev.plumbline.interop.jaus.service.Bench.loopback;
import static dev.plumbline.interop.jaus.service.Bench.packet;
import static dev.plumbline.interop.jaus.service.Bench.rover;
import static dev.plumbline.interop.jaus.service.Bench.summary;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.RigidTransform;
import dev.plumbline.geometry.Twist;
import dev.plumbline.geometry.Vector3;
import dev.plumbline.interop.jaus.JausDatagram;
import dev.plumbline.interop.jaus.JausDatagram.Framing;
import dev.plumbline.interop.jaus.QueryIdentification.Level;
import dev.plumbline.interop.jaus.ReportGlobalPose;
import dev.plumbline.interop.jaus.ReportManipulatorSpecifications;
import dev.plumbline.kinematics.Joint;
import dev.plumbline.kinematics.JointPosition;
import dev.plumbline.kinematics.Link;
import dev.plumbline.kinematics.Manipulator;
import dev.plumbline.pose.LocalEulerPose;
import dev.plumbline.pose.LocalPose;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The client and the service over real sockets. */
@Timeout(120)
class LoopbackTest {
  private static final Instant NOON = Instant.parse("2024-03-15T12:00:00.250Z");

  @Test
  void everySubjectMakesTheRoundTrip() throws IOException {
    Manipulator arm =
        new Manipulator(
            List.of(new Joint.Revolute(0.1, 0, 3), new Joint.Prismatic(0, 0, 1)),
            List.of(new Link(0.5, 0)));
    LocalPose local =
        new LocalEulerPose(new Point3(1, 2, 3), new EulerAngles(0, 0, 0)).toQuaternion();
    JausService.Builder builder =
        rover()
            .globalPoseReport(
                () -> Optional.of(ReportGlobalPose.from(POSE).at(NOON).withRms(2.5, 0.1)))
            .localPose(() -> Optional.of(local))
            .velocity(() -> Optional.of(new Twist(new Vector3(4, 5, 6), new Vector3(0, 0, 0.5))))
            .time(() -> Optional.of(NOON))
            .joints(
                () ->
                    Optional.of(
                        List.of(new JointPosition.Angle(2), new JointPosition.Offset(0.75))))
            .manipulator(
                () ->
                    Optional.of(
                        ReportManipulatorSpecifications.from(arm, RigidTransform.IDENTITY, 1, 1)))
            .pieceSize(16);
    try (JausService service = builder.port(0).start();
        JausClient client = client(service.localAddress()).framing(Framing.AS5669).open()) {
      assertThat(client.globalPose().orElseThrow().toEuler().elevation()).isWithin(1e-4).of(770);
      assertThat(client.globalPoseReport().toInstant(NOON)).hasValue(NOON);
      assertThat(client.globalPoseReport().positionRms().orElseThrow()).isWithin(1e-6).of(2.5);
      assertThat(client.localPose().orElseThrow().position().y()).isWithin(1e-4).of(2);
      assertThat(client.velocity().orElseThrow().linear().z()).isWithin(1e-6).of(6);
      assertThat(client.velocityReport().yawRate().orElseThrow()).isWithin(1e-3).of(0.5);
      assertThat(client.time()).hasValue(NOON);
      var slide = (JointPosition.Offset) client.joints(client.manipulator().toManipulator()).get(1);
      assertThat(slide.metres()).isWithin(1e-6).of(0.75);
      assertThat(client.identification(Level.SYSTEM).name()).isEqualTo("Rover");
      assertThat(client.legacyIdentification(Level.NODE).name()).isEqualTo("Rover");
    }
  }

  @Test
  void aStalledSupplierDelaysNothingElseAndCloseLeavesNoThread() throws IOException {
    JausService.Builder builder =
        rover().port(0).time(LoopbackTest::stall).supplierTimeout(Duration.ofMillis(20));
    JausService service = builder.start();
    InetSocketAddress address = service.localAddress();
    try (service;
        JausClient client = client(address).open()) {
      for (int i = 0; i < 3; i++) {
        assertThrows(JausNakException.class, client::time);
      }
      assertThat(service.counters().dropped(Drop.SUPPLIER_STALLED)).isEqualTo(3);
      assertThat(client.identification(Level.SYSTEM).name()).isEqualTo("Rover");
      assertThat(threads(address)).hasSize(2);
      assertThat(assertThrows(IOException.class, builder.bind(address)::start))
          .hasMessageThat()
          .contains(":" + address.getPort());
    }
    assertThat(threads(address)).isEmpty();
    service.close();
    builder.start().close();
  }

  @Test
  void theClientTriesThreeTimesAndForgetsLateAnswers() throws IOException {
    try (DatagramSocket silent = new DatagramSocket(loopback(0));
        JausClient client =
            client(loopback(silent.getLocalPort())).timeout(Duration.ofMillis(5)).open()) {
      assertThat(assertThrows(SocketTimeoutException.class, client::time))
          .hasMessageThat()
          .contains("3 attempts");
      assertThrows(SocketTimeoutException.class, client::globalPose);
      DatagramPacket received = new DatagramPacket(new byte[100], 100);
      List<String> queries = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        silent.receive(received);
        queries.add(
            summary(
                JausDatagram.decode(Arrays.copyOf(received.getData(), received.getLength()))
                    .packets()
                    .get(0)));
      }
      assertThat(queries).containsExactly("2011 03", "2011 03", "2011 03", "2402 ff01").inOrder();
      received.setData(framed(packet(0x4011, "00", ROBOT, STATION)));
      silent.send(received);
      assertThrows(SocketTimeoutException.class, client::time);
    }
  }

  @Test
  void aClosedClientSaysSo() throws IOException {
    try (JausService service = rover().port(0).start()) {
      JausClient client = client(service.localAddress()).open();
      client.close();
      assertThat(assertThrows(IOException.class, client::time)).hasMessageThat().contains("closed");
    }
  }

  static JausClient.Builder client(InetSocketAddress peer) {
    return JausClient.builder(STATION, peer, ROBOT).timeout(Duration.ofSeconds(20));
  }

  private static Optional<Instant> stall() {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
    return Optional.empty();
  }

  private static List<String> threads(InetSocketAddress service) {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.startsWith("jaus-" + service.getPort() + "-"))
        .toList();
  }
}
