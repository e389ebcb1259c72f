package dev.plumbline.interop.jaus.service;

import dev.plumbline.interop.jaus.ConfirmComponentControlCodec;
import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausHeader;
import dev.plumbline.interop.jaus.LegacyQueryIdentificationCodec;
import dev.plumbline.interop.jaus.QueryGlobalPoseCodec;
import dev.plumbline.interop.jaus.QueryIdentification;
import dev.plumbline.interop.jaus.QueryIdentificationCodec;
import dev.plumbline.interop.jaus.QueryJointPositionsCodec;
import dev.plumbline.interop.jaus.QueryLocalPoseCodec;
import dev.plumbline.interop.jaus.QueryManipulatorSpecificationsCodec;
import dev.plumbline.interop.jaus.QueryTimeCodec;
import dev.plumbline.interop.jaus.QueryVelocityStateCodec;
import dev.plumbline.interop.jaus.ReleaseComponentControlCodec;
import dev.plumbline.interop.jaus.ReportIdentification;
import dev.plumbline.interop.jaus.RequestComponentControlCodec;
import dev.plumbline.interop.jaus.service.ReportServices.Supported;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the service says of itself. A node manager asks for a subsystem's name, then its
 * configuration, then each component's name and services, and repeats each question until it has an
 * answer. The robot is one component, with the same name at every level.
 */
final class Discovery {
  private static final int HIGHEST_AUTHORITY = 255;
  private static final int CORE_SERVICE = 0;
  private static final int FIRST_STANDARD_COMPONENT = 32;
  private static final int LAST_STANDARD_COMPONENT = 59;

  /** The number in the RA's dictionary of the service that answers a query. */
  private static final Map<Integer, Integer> SERVICES =
      Map.of(
          QueryGlobalPoseCodec.ID,
          38,
          QueryLocalPoseCodec.ID,
          41,
          QueryVelocityStateCodec.ID,
          42,
          QueryManipulatorSpecificationsCodec.ID,
          49,
          QueryJointPositionsCodec.ID,
          51);

  /** The presence bits of a query, which its report shares. */
  private static final Map<Integer, Integer> FIELDS =
      Map.of(
          QueryGlobalPoseCodec.ID,
          0x1FF,
          QueryLocalPoseCodec.ID,
          0x1FF,
          QueryVelocityStateCodec.ID,
          0x1FF,
          QueryTimeCodec.ID,
          0b11);

  private final Settings settings;

  Discovery(Settings settings) {
    this.settings = settings;
  }

  /** Whether a packet asks the manager of the service's node, for which the service stands in. */
  boolean standsIn(JausHeader header) {
    JausAddress own = settings.address();
    return header.destination().reaches(new JausAddress(own.subsystem(), own.node(), 1, 1))
        && (header.code() == QueryIdentificationCodec.ID
            || header.code() == LegacyQueryIdentificationCodec.ID
            || header.code() == QueryConfigurationCodec.ID);
  }

  ReportIdentification identification(QueryIdentification query) {
    return ReportIdentification.of(
        query.queryType(), HIGHEST_AUTHORITY, settings.type(), settings.name());
  }

  ReportConfiguration configuration() {
    JausAddress own = settings.address();
    var component = new ReportConfiguration.Component(own.component(), own.instance());
    return new ReportConfiguration(
        List.of(new ReportConfiguration.Node(own.node(), List.of(component))));
  }

  ReportServices services(List<Subject> subjects) {
    Map<Integer, ReportServices.Service> services = new TreeMap<>();
    services.put(
        CORE_SERVICE,
        new ReportServices.Service(
            CORE_SERVICE,
            new ArrayList<>(
                List.of(
                    new Supported(RequestComponentControlCodec.ID, 0),
                    new Supported(ReleaseComponentControlCodec.ID, 0),
                    new Supported(CreateEventCodec.ID, 0xFF & ~CreateEvent.BOUNDARY_BITS),
                    new Supported(CancelEventCodec.ID, 0b11))),
            new ArrayList<>(
                List.of(
                    new Supported(ConfirmComponentControlCodec.ID, 0),
                    new Supported(ConfirmEventRequestCodec.ID, 1),
                    new Supported(RejectEventRequestCodec.ID, 1),
                    new Supported(EventCodec.ID, 0)))));
    for (Subject subject : subjects) {
      int query = subject.query().id();
      int fields = FIELDS.getOrDefault(query, 0);
      ReportServices.Service service =
          services.computeIfAbsent(
              serviceOf(query),
              type -> new ReportServices.Service(type, new ArrayList<>(), new ArrayList<>()));
      service.inputs().add(new Supported(query, fields));
      service.outputs().add(new Supported(subject.report().id(), fields));
    }
    return new ReportServices(List.copyOf(services.values()));
  }

  /** A component with one of the RA's ids may list only the core service and that of its id. */
  private int serviceOf(int query) {
    int component = settings.address().component();
    int service = SERVICES.getOrDefault(query, CORE_SERVICE);
    boolean standard =
        component >= FIRST_STANDARD_COMPONENT && component <= LAST_STANDARD_COMPONENT;
    return standard && service != component ? CORE_SERVICE : service;
  }
}
