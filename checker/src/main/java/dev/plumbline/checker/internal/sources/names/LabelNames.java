package dev.plumbline.checker.internal.sources.names;

import com.sun.tools.javac.code.Type;
import dev.plumbline.annotations.Kinds;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Kinds and frames in names: a latitude or a longitude, and the ends of {@code robotToCamera}. */
final class LabelNames {
  private static final Set<String> LATITUDES = Words.set("lat latitude");
  private static final Set<String> LONGITUDES = Words.set("lon lng longitude");

  /** What follows these is an input: {@code scaleAtLatitude}. */
  private static final Set<String> PREPOSITIONS = Words.set("per at for from by with given");

  private static final Map<String, String> FRAMES =
      Map.ofEntries(
          Map.entry("robot", "robot"),
          Map.entry("bot", "robot"),
          Map.entry("vehicle", "robot"),
          Map.entry("camera", "camera"),
          Map.entry("cam", "camera"),
          Map.entry("field", "field"),
          Map.entry("target", "target"),
          Map.entry("tag", "target"),
          Map.entry("world", "world"),
          Map.entry("body", "body"),
          Map.entry("turret", "turret"),
          Map.entry("sensor", "sensor"),
          Map.entry("odom", "odom"),
          Map.entry("map", "map"),
          Map.entry("ecef", "ecef"),
          Map.entry("enu", "enu"),
          Map.entry("ned", "ned"));

  private static final Set<String> TRANSFORMS =
      Words.set("Transform Isometry Pose Rotation Quaternion");

  private LabelNames() {}

  /**
   * The coordinate that a name speaks of, if just one. It may be a span or a count, so it conflicts
   * only with the other coordinate.
   */
  static @Nullable String coordinate(List<String> name) {
    List<String> words = name.subList(name.lastIndexOf("to") + 1, name.size());
    for (int i = 1; i < words.size(); i++) {
      words = PREPOSITIONS.contains(words.get(i)) ? words.subList(0, i) : words;
    }
    boolean latitude = !Collections.disjoint(words, LATITUDES);
    boolean longitude = !Collections.disjoint(words, LONGITUDES);
    if (latitude == longitude
        || words.contains("long")
        || !Collections.disjoint(words, VariableNames.NOT_A_MEASURE)) {
      return null;
    }
    return latitude ? Kinds.LATITUDE : Kinds.LONGITUDE;
  }

  static boolean hasBothCoordinates(List<String> words) {
    return !Collections.disjoint(words, LATITUDES) && !Collections.disjoint(words, LONGITUDES);
  }

  static boolean isTransform(@Nullable Type type) {
    return type != null
        && type.tsym != null
        && !type.isPrimitive()
        && TRANSFORMS.stream().anyMatch(type.tsym.name.toString()::contains);
  }

  /** The two frames of a name such as {@code robotToFrontCamera}, or none. */
  static List<String> ends(List<String> words) {
    int to = words.indexOf("to");
    if (to < 0
        || to != words.lastIndexOf("to")
        || words.stream().anyMatch(word -> word.matches("inv.*|rel|relative|respect"))) {
      return List.of();
    }
    List<String> from = frames(words.subList(0, to));
    List<String> into = frames(words.subList(to, words.size()));
    return from.size() == 1 && into.size() == 1 && !from.equals(into)
        ? List.of(from.get(0), into.get(0))
        : List.of();
  }

  private static List<String> frames(List<String> words) {
    return words.stream().map(FRAMES::get).filter(Objects::nonNull).toList();
  }
}
