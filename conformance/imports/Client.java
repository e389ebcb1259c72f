import dev.plumbline.annotations.*;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.Vector3;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import own.mav.commands.Drop;
import own.mav.enums.MavFrame;
import own.ros.builtin_interfaces.Time;
import own.ros.geometry_msgs.Twist;
import own.ros.geometry_msgs.TwistStamped;
import own.ros.odd_msgs.ListCodec;
import own.ros.std_msgs.Header;

/** Uses the imports of the definitions here. A comment "refused [KEY]" holds a line that must not compile. */
public class Client {
  record Wind(@Si("m/s") double wind, @Unit("deg") double course, @Si("m/s^2") double lift) {}

  @Adapter
  interface Standard {
    Wind wind(own.mav.String message);

    @Si("m/s") @Frame("FLU") Vector3 velocity(own.ros.geometry_msgs.@Si("m/s") @Frame("FLU") Vector3 sent);

    Quaternion rotation(own.ros.geometry_msgs.Quaternion sent);
  }

  public static void main(String[] arguments) {
    mavlink(new Client_StandardImpl());
    ros(new Client_StandardImpl());
    System.out.println("the client passes");
  }

  static void mavlink(Standard standard) {
    byte[] payload = HexFormat.of().parseHex("0000c07f0000803f" + "e803" + "41" + "61620000" + "32" + "2d" + "b0" + "07ff");
    own.mav.String odd = own.mav.StringCodec.decode(payload);
    same(odd, own.mav.StringCodec.decode(payload));
    same(List.of(65, "ab", -80), List.of(odd.class_(), odd.toString_(), odd.rssi()));
    same(List.of(true, true, false, false), List.of(odd.hasWind(), odd.hasCells(0), odd.hasCells(1), odd.hasQ()));
    Wind wind = standard.wind(odd);
    same("10.00000 90.00000 9.80665", String.format(java.util.Locale.ROOT, "%.5f %.5f %.5f", wind.wind(), wind.course(), wind.lift()));
    // refused [unit.mismatch]: @Si("W") double power = odd.rssi();

    own.mav.Record place = new own.mav.Record(5, MavFrame.MAV_FRAME_LOCAL_NED, 2);
    @Frame("NED") float north = place.inLocalNed().x();
    same(2f, north);
    // refused [frame.mismatch]: @Frame("ENU") float east = place.inLocalNed().x();
    // refused [epoch.mismatch]: long age = System.nanoTime() / 1_000_000 - place.timeBootMs();
    fails("must be 'MAV_FRAME_LOCAL_NED', but is 'MAV_FRAME_BODY_FRD'", () -> new own.mav.Record(5, 12, 2).inLocalNed());
    same(200, own.mav.RecordCodec.decode(own.mav.RecordCodec.encode(new own.mav.Record(5, 200, 2))).frame());

    Drop drop = new Drop().wait_(3).latitude(50.1234567).longitude(-110.5).altitude(30);
    same(new own.mav.CommandInt(1, 2, 0, 31000, 0, 0, 3, 0, 0, Float.NaN, 501234567, -1105000000, 30), drop.toCommandInt(1, 2, 0));
    fails("needs a global frame", () -> drop.toCommandInt(1, 2, MavFrame.MAV_FRAME_LOCAL_NED));
    // refused [unit.mismatch]: drop.altitude(wind.wind());
  }

  static void ros(Standard standard) {
    var odd = new own.ros.odd_msgs.List(List.of(new own.ros.odd_msgs.List.NamesText("ab")), own.ros.odd_msgs.List.WideText.of("é"), List.of(), 1);
    String bytes = "00010000" + "01000000" + "0300000061620000" + "01000000e9000000" + "00000000" + "0000803f";
    same(bytes, HexFormat.of().formatHex(ListCodec.encode(odd)));
    same("é", ListCodec.decode(HexFormat.of().parseHex(bytes)).wide().text());
    same(List.of("a # b", -1L), List.of(own.ros.odd_msgs.List.GREETING, own.ros.odd_msgs.List.ALL));
    fails("names", () -> ListCodec.encode(new own.ros.odd_msgs.List(List.of(new own.ros.odd_msgs.List.NamesText("abcd")), odd.wide(), List.of(), 1)));
    // refused [unit.mismatch]: @Unit("ft") float depth = odd.depth();

    // The hash that ROS 2 gives std_msgs/msg/String.
    same("RIHS01_df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18", own.ros.std_msgs.StringCodec.INSTANCE.typeHash().orElseThrow());

    Twist twist = new Twist(new own.ros.geometry_msgs.Vector3(1, 2, 3), new own.ros.geometry_msgs.Vector3(0, 0, 0));
    TwistStamped stamped = new TwistStamped(new Header(new Time(0, 0), "base_link"), twist);
    same(new Vector3(1, 2, 3), standard.velocity(stamped.inBaseLink().twist().linear()));
    // refused [frame.mismatch]: @Frame("ENU") double east = stamped.inBaseLink().twist().linear().x();
    // refused [unit.mismatch]: standard.velocity(stamped.inBaseLink().twist().angular());
    fails("must be 'base_link', but is 'map'", () -> new TwistStamped(new Header(new Time(0, 0), "map"), twist).inBaseLink());
    same(new Quaternion(0, 1, 0, 0), standard.rotation(new own.ros.geometry_msgs.Quaternion(1, 0, 0, 0)));
  }

  static void same(Object expected, Object actual) {
    if (!Objects.equals(expected, actual)) {
      throw new AssertionError("expected " + expected + ", but got " + actual);
    }
  }

  static void fails(String words, Runnable action) {
    try {
      action.run();
    } catch (IllegalArgumentException | IllegalStateException e) {
      same(words, e.getMessage().contains(words) ? words : e.getMessage());
      return;
    }
    throw new AssertionError("nothing was thrown: " + words);
  }
}
