package contract;

import static dev.plumbline.annotations.Epochs.DURATION;
import static dev.plumbline.annotations.Epochs.GPS;
import static dev.plumbline.annotations.Frames.FLU;
import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;

import com.acme.AcmeImu;
import com.acme.AcmeReading;
import dev.plumbline.annotations.Adapter;
import dev.plumbline.annotations.Describes;
import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Rename;
import dev.plumbline.annotations.Unit;

/** Says what the vendor's numbers mean. The compiler writes {@code AcmeAdapterImpl} from that. */
@Adapter(wraps = AcmeImu.class)
interface AcmeAdapter extends Imu {
  /** The wrapper converts each reading with this. */
  @Rename(from = "ax, ay, az", to = "acceleration")
  Sample toSample(AcmeReading reading);

  @Describes(AcmeImu.class)
  interface DriverTags {
    @Unit("degF") double temperature();

    void setInterval(@Unit("ms") @Epoch(DURATION) int interval);
  }

  @Describes(AcmeReading.class)
  interface ReadingTags {
    @Unit("s") @Epoch(GPS) double time();

    @Unit("ft/s^2") @Frame(FLU) double ax();

    @Unit("ft/s^2") @Frame(FLU) double ay();

    @Unit("ft/s^2") @Frame(FLU) double az();

    @Unit("ft") @Kind(HEIGHT_MSL) double altitude();
  }
}
