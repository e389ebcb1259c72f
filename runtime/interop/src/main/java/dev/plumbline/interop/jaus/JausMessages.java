package dev.plumbline.interop.jaus;

import dev.plumbline.wire.JausCodec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The codecs of this package's messages, for code that takes whatever arrives. */
public final class JausMessages {
  private static final List<JausCodec<?>> ALL =
      List.of(
          RequestComponentControlCodec.INSTANCE,
          ReleaseComponentControlCodec.INSTANCE,
          ConfirmComponentControlCodec.INSTANCE,
          RejectComponentControlCodec.INSTANCE,
          SetTimeCodec.INSTANCE,
          SetWrenchEffortCodec.INSTANCE,
          SetGlobalWaypointCodec.INSTANCE,
          SetJointPositionsCodec.INSTANCE,
          QueryTimeCodec.INSTANCE,
          QueryHeartbeatPulseCodec.INSTANCE,
          QueryGlobalPoseCodec.INSTANCE,
          QueryLocalPoseCodec.INSTANCE,
          QueryVelocityStateCodec.INSTANCE,
          QueryManipulatorSpecificationsCodec.INSTANCE,
          QueryJointPositionsCodec.INSTANCE,
          QueryIdentificationCodec.INSTANCE,
          ReportTimeCodec.INSTANCE,
          ReportHeartbeatPulseCodec.INSTANCE,
          ReportGlobalPoseCodec.INSTANCE,
          ReportLocalPoseCodec.INSTANCE,
          ReportVelocityStateCodec.INSTANCE,
          ReportManipulatorSpecificationsCodec.INSTANCE,
          ReportJointPositionsCodec.INSTANCE,
          ReportIdentificationCodec.INSTANCE,
          LegacyQueryIdentificationCodec.INSTANCE,
          LegacyReportIdentificationCodec.INSTANCE);

  private static final Map<Integer, JausCodec<?>> BY_CODE =
      ALL.stream().collect(Collectors.toUnmodifiableMap(JausCodec::id, codec -> codec));

  private JausMessages() {}

  /** Every codec, in the order of their command codes. */
  public static List<JausCodec<?>> all() {
    return ALL;
  }

  /** The codec for a command code, or empty if none is declared here. */
  public static Optional<JausCodec<?>> codec(int code) {
    return Optional.ofNullable(BY_CODE.get(code));
  }
}
