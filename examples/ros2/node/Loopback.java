package node;

import com.eprosima.xmlschemas.fastrtps_profiles.BuiltinAttributesType;
import com.eprosima.xmlschemas.fastrtps_profiles.LocatorListType;
import com.eprosima.xmlschemas.fastrtps_profiles.Udpv4LocatorType;
import java.io.IOException;
import java.net.InetAddress;
import us.ihmc.pubsub.attributes.ParticipantProfile;
import us.ihmc.ros2.ROS2NodeInterface;

/** Keeps Fast DDS on 127.0.0.1. Left alone, it announces itself by multicast on every interface. */
final class Loopback {
  private static final String ADDRESS = "127.0.0.1";

  private Loopback() {}

  static ParticipantProfile participant(int domain) throws IOException {
    ParticipantProfile profile =
        ROS2NodeInterface.createParticipantAttributes(domain, /* useSharedMemory= */ false, InetAddress.getByName(ADDRESS));
    // With a unicast locator of its own and a list of peers, it neither joins a group nor sends to one.
    BuiltinAttributesType discovery = profile.getProfile().getRtps().getBuiltin();
    discovery.setMetatrafficUnicastLocatorList(locators());
    discovery.setInitialPeersList(locators());
    return profile;
  }

  private static LocatorListType locators() {
    Udpv4LocatorType udp = new Udpv4LocatorType();
    udp.setAddress(ADDRESS);
    LocatorListType.Locator locator = new LocatorListType.Locator();
    locator.getUdpv4().add(udp);
    LocatorListType list = new LocatorListType();
    list.getLocator().add(locator);
    return list;
  }
}
