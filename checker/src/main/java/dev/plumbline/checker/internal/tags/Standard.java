package dev.plumbline.checker.internal.tags;

import dev.plumbline.annotations.Epochs;
import dev.plumbline.annotations.Frames;
import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Facet;
import dev.plumbline.model.Measure;
import dev.plumbline.model.TagNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tags that each profile of {@code @StandardInterface} allows. */
public enum Standard {
  DRDC("the DRDC standard", String.join(", ", Frames.W, Frames.W_UTM, Frames.L, Frames.JAUS)),
  ROS("REP 103", String.join(", ", Frames.ENU, Frames.FLU, Frames.OPTICAL, Frames.NED));

  /**
   * How tags fall short.
   *
   * @param problem a predicate, such as "is in ft, but ..."
   */
  public record Breach(String problem, String remedy) {}

  private static final String CONVERT =
      "convert it inside the component, by hand or with an @Adapter";

  private final String title;
  private final String frames;

  Standard(String title, String frames) {
    this.title = title;
    this.frames = frames;
  }

  /**
   * The first way in which tags fall short, or null.
   *
   * @param needsUnit whether they are a {@code float}'s or a {@code double}'s
   */
  public @Nullable Breach breach(Tags tags, boolean needsUnit) {
    for (int i = 0; i < tags.byIndex().size(); i++) {
      Breach element = breach(tags.atIndex(i), needsUnit);
      if (element != null || i == tags.byIndex().size() - 1) {
        return element;
      }
    }
    PossibleUnits unit = tags.unit();
    if (unit == null && needsUnit && !tags.isAlreadyReported()) {
      return new Breach(
          "has no unit, but " + title + " needs one on every float and double",
          "tag it with @Si, or with @Si(\"1\") if it is a pure number");
    }
    Label kind = tags.get(Facet.KIND);
    Breach breach = unit == null ? null : inUnit(unit, kind == null ? "" : kind.name());
    if (breach == null && this == ROS && kind != null && kind.name().equals(Kinds.HEIGHT_MSL)) {
      return wrong("is a height above sea level", "heights above the ellipsoid");
    }
    return breach != null ? breach : inLabels(tags);
  }

  private @Nullable Breach inUnit(PossibleUnits unit, String kind) {
    String text = unit.derivation().text();
    if (text == null) {
      return null;
    }
    if (this == ROS && (kind.equals(Kinds.LATITUDE) || kind.equals(Kinds.LONGITUDE))) {
      boolean degrees =
          UnitCandidate.close(unit.derivation().base().scale(), UnitCandidate.DEGREE)
              && unit.dimension().isOne();
      return degrees ? null : wrong("is in " + text, "latitude and longitude in deg");
    }
    return Measure.parse(text).traits().standard()
        ? null
        : wrong("is in " + text, "a unit that @Si takes");
  }

  private @Nullable Breach inLabels(Tags tags) {
    for (Facet facet : List.of(Facet.FRAME, Facet.MAPS_FROM, Facet.MAPS_TO)) {
      Label frame = tags.get(facet);
      if (frame != null
          && !TagNames.isVariable(frame.name())
          && !List.of(frames.split(", ", -1)).contains(frame.name())) {
        return wrong("uses frame " + frame.name(), "one of " + frames);
      }
    }
    Label epoch = tags.get(Facet.EPOCH);
    return epoch != null
            && epoch.isInstant()
            && !epoch.name().equals(Epochs.UNIX)
            && !TagNames.isVariable(epoch.name())
        ? wrong("is " + epoch.name() + " time", "UNIX time")
        : null;
  }

  private Breach wrong(String state, String wanted) {
    return new Breach(state + ", but " + title + " needs " + wanted, CONVERT);
  }
}
