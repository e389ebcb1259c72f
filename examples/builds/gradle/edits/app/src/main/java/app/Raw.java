package app;

import dev.plumbline.annotations.Unit;
import vendor.Echo;
import vendor.VendorUnits;

record Raw(@Unit(Units.RANGE) double near, @Unit(VendorUnits.RANGE) double far, Echo echo) {}
