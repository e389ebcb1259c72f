package rover;

import dev.plumbline.annotations.Adapter;
import dev.plumbline.annotations.Rename;

/** The compiler writes {@code GpsAdapterImpl} from the tags on the two records. */
@Adapter
interface GpsAdapter {
  @Rename(from = "lat", to = "latitude")
  @Rename(from = "lon", to = "longitude")
  Fix toStandard(VendorFix fix);
}
