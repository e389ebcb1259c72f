package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.model.Expr;
import dev.plumbline.processor.internal.adapter.model.Known;
import dev.plumbline.processor.internal.convert.Sense;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts between heights above sea level and above the ellipsoid, given a geoid. */
final class Heights {
  private static final TaggedType METRES = Known.DOUBLE.with(Facet.UNIT, "m");
  private static final TaggedType RADIANS = Known.DOUBLE.with(Facet.UNIT, "rad");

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
        scope.data.only(
            each ->
                each.type.classId() != null
                    && scope.structures().isSubclass(each.type, Known.GEOID),
            "be the geoid");
    Expr place = place(from, to, scope);
    if (geoid == null || place == null) {
      List<String> remedies = new ArrayList<>();
      if (geoid == null) {
        remedies.add(scope.data.add("Geoid geoid"));
      }
      if (place == null) {
        remedies.add(
            scope.data.add("LatLon place")
                + ", or tag one LATITUDE and one LONGITUDE beside the height");
      }
      throw new Refusal(
          Key.ADAPTER_KIND,
          problem + ", which needs the geoid's height at the position",
          String.join("; ", remedies));
    }
    Expr separation = scope.use(geoid).read().call("separation", place);
    char operator = Kinds.HEIGHT_MSL.equals(from.tag(Facet.KIND)) ? '+' : '-';
    return Numbers.nullable(
        from,
        to,
        Numbers.into(
            to, from, METRES, new Expr.Infix(Numbers.as(METRES, from, to), operator, separation)));
  }

  /** A {@code LatLon} from the data, or else from the nearest latitude and longitude. */
  private static @Nullable Expr place(Source from, Target to, Scope scope) {
    Source given = scope.data.only(each -> each.type.isSameType(Known.LAT_LON), "be the place");
    if (given != null) {
      return scope.use(given).read();
    }
    for (Source owner = from.parent; owner != null; owner = owner.parent) {
      List<Source> near = Members.of(owner, scope);
      List<Source> within =
          near.stream().flatMap(each -> Members.of(each, scope).stream()).toList();
      for (List<Source> candidates : List.of(near, within)) {
        List<Source> latitudes = ofKind(candidates, Kinds.LATITUDE);
        List<Source> longitudes = ofKind(candidates, Kinds.LONGITUDE);
        if (!latitudes.isEmpty() || !longitudes.isEmpty()) {
          return latitudes.size() == 1 && longitudes.size() == 1
              ? new Expr.New(
                  Known.LAT_LON,
                  Stream.of(latitudes.get(0), longitudes.get(0))
                      .map(each -> Numbers.as(RADIANS, each, to.named(each)))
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
