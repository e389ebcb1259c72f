package app;

import dev.plumbline.annotations.Adapter;
import dev.plumbline.annotations.Unit;
import dev.plumbline.geodesy.LatLon;

@Adapter
public interface Sonar {
  record Echo(@Unit("ft") double range) {}

  record Degrees(@Unit("deg") double latitude, @Unit("deg") double longitude) {}

  Gap toStandard(Echo echo);

  /** The result's tags are in a jar on the module path. */
  LatLon toStandard(Degrees place);
}
