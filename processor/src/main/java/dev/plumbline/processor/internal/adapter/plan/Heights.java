package dev.plumbline.processor.internal.adapter.plan;

import static dev.plumbline.processor.internal.adapter.read.KnownTypes.METRES;
import static dev.plumbline.processor.internal.adapter.read.KnownTypes.RADIANS;

import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.convert.Sense;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts between heights above sea level and above the ellipsoid, given a geoid. */
final class Heights {

  private Heights() {}

  static boolean applies(Source from, Target to) {
    return (Kinds.HEIGHT_MSL.equals(from.tag(Facet.KIND))
            && Kinds.HEIGHT_ELLIPSOID.equals(to.tag(Facet.KIND)))
        || (Kinds.HEIGHT_ELLIPSOID.equals(from.tag(Facet.KIND))
            && Kinds.HEIGHT_MSL.equals(to.tag(Facet.KIND)));
  }

  static Expr convert(Source from, Target to, Scope scope) {
    String problem =
        "%s is %s but %s is %s".formatted(from, from.tag(Facet.KIND), to, to.tag(Facet.KIND));
    Source geoid =
        scope.inputs.only(
            each ->
                each.type.classId() != null
                    && scope.structures().isSubclass(each.type, KnownTypes.GEOID),
            "be the geoid");
    Expr place = place(from, to, scope);
    if (geoid == null || place == null) {
      List<String> remedies = new ArrayList<>();
      if (geoid == null) {
        remedies.add(scope.inputs.add("Geoid geoid"));
      }
      if (place == null) {
        remedies.add(
            scope.inputs.add("LatLon place")
                + ", or tag one LATITUDE and one LONGITUDE beside the height");
      }
      throw new Refusal(
          Key.ADAPTER_KIND,
          problem + ", which needs the geoid's height at the position",
          String.join("; ", remedies));
    }
    Expr separation = scope.use(geoid).read().call("separation", place);
    char operator = Kinds.HEIGHT_MSL.equals(from.tag(Facet.KIND)) ? '+' : '-';
    return Scalars.nullable(
        from,
        to,
        Scalars.into(
            to, from, METRES, new Expr.Infix(Scalars.as(METRES, from, to), operator, separation)));
  }

  /** A {@code LatLon} from the extra inputs, or else from the nearest latitude and longitude. */
  private static @Nullable Expr place(Source from, Target to, Scope scope) {
    Source given =
        scope.inputs.only(each -> each.type.isSameType(KnownTypes.LAT_LON), "be the place");
    if (given != null) {
      return scope.use(given).read();
    }
    for (Source owner = from.parent; owner != null; owner = owner.parent) {
      List<Source> near = SourceMembers.of(owner, scope);
      List<Source> within =
          near.stream().flatMap(each -> SourceMembers.of(each, scope).stream()).toList();
      for (List<Source> candidates : List.of(near, within)) {
        List<Source> latitudes = ofKind(candidates, Kinds.LATITUDE);
        List<Source> longitudes = ofKind(candidates, Kinds.LONGITUDE);
        if (!latitudes.isEmpty() || !longitudes.isEmpty()) {
          return latitudes.size() == 1 && longitudes.size() == 1
              ? new Expr.New(
                  KnownTypes.LAT_LON,
                  Stream.of(latitudes.get(0), longitudes.get(0))
                      .map(each -> Scalars.as(RADIANS, each, to.named(each)))
                      .toList())
              : null;
        }
      }
    }
    return null;
  }

  private static List<Source> ofKind(List<Source> sources, String kind) {
    return sources.stream()
        .filter(each -> Dimensions.isNumber(each.type) && kind.equals(each.tag(Facet.KIND)))
        .filter(each -> !Sense.of(each.type).isRelative())
        .toList();
  }
}
