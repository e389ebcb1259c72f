package app;

import dev.plumbline.annotations.Adapter;
import vendor.Vendor;

/** It needs the names of a constructor's parameters. */
@Adapter
interface Freezer {
  Vendor.Frozen freeze(Adapters.Pair pair);
}
