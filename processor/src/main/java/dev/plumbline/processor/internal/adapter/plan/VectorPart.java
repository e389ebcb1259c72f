package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.Property;
import dev.plumbline.processor.internal.adapter.read.PropertyNames;
import dev.plumbline.processor.internal.adapter.read.Variable;
import dev.plumbline.processor.internal.convert.Sense;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number's place in a vector or rotation that is spread over siblings.
 *
 * @param role which component it is
 * @param stem the rest of its name, which its siblings share: {@code accel} for {@code accelX}
 */
record VectorPart(PartRole role, String stem) {
  private static final Pattern TWO_AXES =
      Pattern.compile("([icpmrs]|cov|var|sigma|std|sd)?[xyz]{2}");

  /** A name cut into the word that may give its role, and the rest. */
  record Cut(String word, String stem, boolean clear) {}

  boolean goesWith(@Nullable VectorPart other) {
    return other != null && stem.equals(other.stem) && role.family().equals(other.role.family());
  }

  /** The part of one of a structure's properties, from its kind, or its name and its siblings'. */
  static @Nullable VectorPart of(Variable property, List<Variable> siblings) {
    if (!Dimensions.isNumber(property.type())) {
      return null;
    }
    for (PartRole role : PartRole.QUATERNION) {
      if (role.name().equals(property.type().tag(Facet.KIND))) {
        boolean only =
            siblings.stream()
                    .filter(each -> role.name().equals(each.type().tag(Facet.KIND)))
                    .count()
                < 2;
        return new VectorPart(
            role,
            only ? "" : property.name().toLowerCase(Locale.ROOT).replaceFirst("_?[swxyz0-3]$", ""));
      }
    }
    if (isMatrixEntry(property.name())) {
      return onDiagonal(property);
    }
    for (Cut cut : cuts(property.name())) {
      Set<String> words = Set.copyOf(wordsBeside(cut, siblings));
      PartRole role = role(cut, words, property.type());
      if (role != null) {
        return new VectorPart(role, cut.stem());
      }
    }
    return CompassNames.part(property, siblings);
  }

  /**
   * Whether a name has two axes, as {@code covXY} and {@code ixx} do: no vector's component has.
   */
  static boolean isMatrixEntry(String name) {
    return PropertyNames.words(name).stream().anyMatch(word -> TWO_AXES.matcher(word).matches());
  }

  /** A variance such as {@code covXX} lies along its one axis. */
  private static @Nullable VectorPart onDiagonal(Variable property) {
    String name = Property.plain(property.name());
    return PartRole.VECTOR.stream()
        .filter(
            role -> Sense.of(property.type()).isSpread() && name.contains(role.word().repeat(2)))
        .map(role -> new VectorPart(role, name.replace(role.word().repeat(2), "")))
        .findFirst()
        .orElse(null);
  }

  /** What the numbers with the same stem have in the place of a word, in the order declared. */
  static List<String> wordsBeside(Cut cut, List<Variable> siblings) {
    return siblings.stream()
        .filter(sibling -> Dimensions.isNumber(sibling.type()))
        .flatMap(sibling -> cuts(sibling.name()).stream())
        .filter(other -> other.stem().equals(cut.stem()))
        .map(Cut::word)
        .toList();
  }

  private static @Nullable PartRole role(Cut cut, Set<String> words, TaggedType type) {
    int axis = List.of("x", "y", "z").indexOf(cut.word());
    long axes = Stream.of("x", "y", "z").filter(words::contains).count();
    if (axes == 3 && (words.contains("w") || words.contains("s")) && Dimensions.isPure(type)) {
      return axis >= 0 || cut.word().matches("[ws]") ? PartRole.QUATERNION.get(axis + 1) : null;
    }
    if (axis >= 0) {
      return cut.clear() || axes > 1 ? PartRole.VECTOR.get(axis) : null;
    }
    String yaw = words.contains("yaw") ? "yaw" : "heading";
    boolean angles =
        words.containsAll(List.of(yaw, "pitch", "roll"))
            && (type.tag(Facet.UNIT) == null || Dimensions.isAngle(type));
    return PartRole.EULER.stream()
        .filter(role -> angles && (role == PartRole.YAW ? yaw : role.word()).equals(cut.word()))
        .findFirst()
        .orElse(null);
  }

  /** Each word of the name; then, as in {@code vx} and {@code xacc}, its last and first letter. */
  static List<Cut> cuts(String name) {
    List<String> words = PropertyNames.words(name);
    List<Cut> cuts = new ArrayList<>();
    for (int i = words.size() - 1; i >= 0; i--) {
      List<String> rest = new ArrayList<>(words);
      cuts.add(new Cut(rest.remove(i), String.join("", rest), true));
    }
    String plain = Property.plain(name);
    int last = plain.length() - 1;
    if (last > 0) {
      cuts.add(
          new Cut(
              plain.substring(last), plain.substring(0, last), last == 1 && !plain.equals("hz")));
      cuts.add(new Cut(plain.substring(0, 1), plain.substring(1), false));
    }
    return cuts;
  }

  /**
   * The roles of the values in a list: a rotation's if their names say so, and otherwise x, y, z or
   * s, x, y, z in the order given.
   */
  static <T> List<VectorPart> ofList(List<T> own, Function<T, @Nullable VectorPart> partOf) {
    List<PartRole> roles =
        own.stream()
            .flatMap(each -> Stream.ofNullable(partOf.apply(each)))
            .map(VectorPart::role)
            .distinct()
            .toList();
    boolean named =
        roles.size() == own.size()
            && roles.get(0).isRotation()
            && roles.containsAll(roles.get(0).family());
    List<PartRole> byPlace =
        own.size() == 4 ? PartRole.QUATERNION : PartRole.VECTOR.subList(0, own.size());
    return (named ? roles : byPlace).stream().map(role -> new VectorPart(role, "")).toList();
  }
}
