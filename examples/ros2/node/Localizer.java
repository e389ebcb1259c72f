package node;

import static dev.plumbline.annotations.Frames.ENU;

import dev.plumbline.annotations.Frame;
import dev.plumbline.geodesy.Geodetic;
import dev.plumbline.geodesy.TangentPlane;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.RigidTransform;
import dev.plumbline.interop.ros.RosPose;
import dev.plumbline.interop.ros2.Header;
import dev.plumbline.interop.ros2.NavSatFix;
import dev.plumbline.interop.ros2.NavSatFixCodec;
import dev.plumbline.interop.ros2.PoseStamped;
import dev.plumbline.interop.ros2.PoseStampedCodec;
import dev.plumbline.time.Timestamp;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import us.ihmc.pubsub.DomainFactory;
import us.ihmc.pubsub.common.MatchingInfo.MatchingStatus;
import us.ihmc.ros2.ROS2Node;
import us.ihmc.ros2.ROS2QosProfile;

/** Turns each fix on /fix into a position on /pose. It ends when the fixes' publisher leaves, or after 40 seconds. */
public final class Localizer {
  private static final TangentPlane MAP = TangentPlane.at(Geodetic.ofDegrees(50.27, -111.18, 770));

  public static void main(String[] arguments) throws IOException, InterruptedException {
    ROS2Node node =
        new ROS2Node(
            DomainFactory.getDefaultDomain(),
            "localizer",
            "",
            Loopback.participant(Integer.parseInt(arguments[0])));
    ROS2QosProfile kept = ROS2QosProfile.KEEP_HISTORY(10);
    CountDownLatch left = new CountDownLatch(1);
    var poses = node.createPublisher(new CodecType<>(PoseStampedCodec.INSTANCE, 1024), "/pose", kept);
    node.createSubscription(
        new CodecType<>(NavSatFixCodec.INSTANCE, 1024),
        fixes -> {
          AtomicReference<NavSatFix> sample = new AtomicReference<>();
          while (fixes.takeNextData(sample, null)) {
            locate(sample.get()).map(AtomicReference::new).ifPresent(poses::publish);
          }
        },
        (fixes, match) -> {
          if (match.getStatus() == MatchingStatus.REMOVED_MATCHING) {
            left.countDown();
          }
        },
        "/fix",
        kept);
    boolean inTime = left.await(40, TimeUnit.SECONDS);
    node.destroy();
    System.exit(inTime ? 0 : 1);
  }

  private static Optional<PoseStamped> locate(NavSatFix fix) {
    try {
      fix.header().requireFrame("gps");
    } catch (IllegalStateException otherFrame) {
      System.out.println("refused: " + otherFrame.getMessage());
      return Optional.empty();
    }
    return fix.toGeodetic().map(position -> onMap(fix.header(), position));
  }

  /** The position and the stamp are the DRDC standard's: radians, metres, and seconds with microseconds. */
  private static PoseStamped onMap(Header header, Geodetic position) {
    Timestamp time = header.toTimestamp();
    System.out.printf(
        Locale.ROOT,
        "fix: %d.%06d s, %.9f rad, %.9f rad, %.2f m%n",
        time.seconds(),
        time.microseconds(),
        position.latitude(),
        position.longitude(),
        position.height());
    @Frame(ENU) Point3 point = MAP.toEnu(position);
    return new PoseStamped(new Header(header.stamp(), "map"), RosPose.of(new RigidTransform(Quaternion.IDENTITY, point)));
  }
}
