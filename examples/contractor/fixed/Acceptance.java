package contract;

import com.acme.AcmeImu;
import dev.plumbline.geometry.Vector3;
import java.util.HexFormat;
import java.util.Locale;

/** Uses the vendor's part through the standard interface. */
public final class Acceptance {
  private Acceptance() {}

  public static void main(String[] arguments) {
    AcmeImu part = new AcmeImu();
    Imu imu = new AcmeAdapterImpl(part);

    Sample sample = imu.read();
    Vector3 force = sample.acceleration();
    print("Unix time: %.3f s", sample.time());
    print("altitude: %.2f m", sample.altitude());
    print(
        "acceleration: %.3f forward, %.3f right, %.3f down, in m/s^2",
        force.x(), force.y(), force.z());
    print("temperature: %.1f degC", imu.temperature());

    imu.setInterval(0.02);
    print("asked for 0.020 s between samples; the part is set to %d ms", part.getInterval());

    ImuReport report = new ImuReport(sample.time(), force, sample.altitude(), imu.temperature());
    print("report: %s", HexFormat.of().formatHex(ImuReportCodec.encode(report)));
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
