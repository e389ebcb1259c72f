package benchmarks.adapter;

import dev.plumbline.annotations.Adapter;

/** The job. Plumbline writes one implementation, and the peers are the others. */
@Adapter
interface FixAdapter {
  Fix toSi(VendorFix fix);

  VendorFix toVendor(Fix fix);
}
