package benchmarks.adapter;

import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** MapStruct knows no units, so it is given the conversions and checks of {@link HandAdapter}. */
@Mapper(imports = benchmarks.ByHand.class)
@SuppressWarnings("plumbline")
interface MapStructAdapter {
  @Mapping(target = "latitude", expression = "java(f.latitude() * HandAdapter.RAD_PER_E7)")
  @Mapping(target = "longitude", expression = "java(f.longitude() * HandAdapter.RAD_PER_E7)")
  @Mapping(target = "altitude", expression = "java(f.altitude() * HandAdapter.FOOT)")
  @Mapping(target = "speed", expression = "java(f.speed() * HandAdapter.KNOT)")
  @Mapping(target = "course", expression = "java(f.course() * HandAdapter.RAD_PER_CDEG)")
  @Mapping(target = "temperature", expression = "java((f.temperature() - 32) * (5.0 / 9))")
  Fix toSi(VendorFix f);

  @Mapping(
      target = "latitude",
      expression = "java(ByHand.toInt(f.latitude() * HandAdapter.E7_PER_RAD))")
  @Mapping(
      target = "longitude",
      expression = "java(ByHand.toInt(f.longitude() * HandAdapter.E7_PER_RAD))")
  @Mapping(
      target = "altitude",
      expression = "java(HandAdapter.finite(f.altitude() * (1 / HandAdapter.FOOT), f.altitude()))")
  @Mapping(
      target = "speed",
      expression = "java(HandAdapter.finite(f.speed() * (1 / HandAdapter.KNOT), f.speed()))")
  @Mapping(
      target = "course",
      expression = "java(ByHand.toShort(f.course() * HandAdapter.CDEG_PER_RAD))")
  @Mapping(
      target = "temperature",
      expression = "java(HandAdapter.finite(f.temperature() * 1.8 + 32, f.temperature()))")
  VendorFix toVendor(Fix f);
}
