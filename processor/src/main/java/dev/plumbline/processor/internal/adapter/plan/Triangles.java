package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Frames;
import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Axes;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.Containers;
import dev.plumbline.processor.internal.adapter.read.KnownTypes;
import dev.plumbline.processor.internal.adapter.read.Property;
import dev.plumbline.processor.internal.adapter.read.PropertyNames;
import dev.plumbline.processor.internal.convert.Operand;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Covariances of which one triangle is kept: in an array that says which, or as six named numbers.
 */
final class Triangles {
  /** The ways to name three axes, each with the frame that it implies, if any. */
  private record Letters(String axes, @Nullable String frame) {}

  private static final List<Letters> LETTERS =
      List.of(
          new Letters("xyz", null),
          new Letters("ned", Frames.NED),
          new Letters("enu", Frames.ENU),
          new Letters("012", null),
          new Letters("123", null));

  /** Each of six numbers' place in the upper triangle, and the tags of an array that holds that. */
  private record Layout(List<Integer> places, TaggedType array) {}

  private Triangles() {}

  static boolean isTriangle(TaggedType entry) {
    return Kinds.COVARIANCE_UPPER.equals(entry.tag(Facet.KIND))
        || Kinds.COVARIANCE_LOWER.equals(entry.tag(Facet.KIND));
  }

  /** Whether one is an entry of a triangle, and the other is not of the same triangle. */
  static boolean differ(TaggedType a, TaggedType b) {
    return (isTriangle(a) || isTriangle(b))
        && !Objects.equals(a.tag(Facet.KIND), b.tag(Facet.KIND));
  }

  /** A call to {@code fromTriangle} or {@code toTriangle} if the entry's kind calls for one. */
  static Expr reshaped(String method, Expr entries, TaggedType entry, Target to) {
    return isTriangle(entry)
        ? Expr.call(
            KnownTypes.ENTRIES,
            method,
            entries,
            Expr.literal(Kinds.COVARIANCE_UPPER.equals(entry.tag(Facet.KIND))),
            to.text())
        : entries;
  }

  /** A source's length is checked at run time, but only a tag says how long a target is. */
  static void requireLayout(Source from, Target to) {
    TaggedType source = Containers.innermost(from.type);
    TaggedType target = Containers.innermost(to.type());
    if (isTriangle(source)
        && Containers.isIndexed(to.type())
        && !isTriangle(target)
        && (!Kinds.COVARIANCE.equals(target.tag(Facet.KIND)) || target.tags().kindFromName())) {
      throw new Refusal(
          Key.ADAPTER_KIND,
          "%s is a covariance's triangle, and nothing says which entries %s holds"
              .formatted(from, to),
          "tag it @Kind(COVARIANCE) for the whole matrix, or @Kind(COVARIANCE_UPPER) or @Kind(COVARIANCE_LOWER) for a triangle");
    }
    if (isTriangle(target)
        && Containers.isIndexed(from.type)
        && source.tag(Facet.KIND) != null
        && !Covariances.isEntry(source)) {
      throw new Refusal(
          Key.ADAPTER_KIND,
          "%s is %s but %s is a covariance's triangle".formatted(from, source.tag(Facet.KIND), to),
          "pair it with a covariance");
    }
  }

  static boolean isSix(List<TaggedType> types) {
    return types.size() == 6 && types.stream().allMatch(Dimensions::isNumber);
  }

  /** Six numbers as an array of the upper triangle. */
  static Source join(List<Source> six, Scope scope) {
    String name = six.stream().map(each -> each.name).collect(Collectors.joining(", "));
    Layout layout = layout(six.stream().map(each -> new Operand(each.key, each.type)).toList());
    TaggedType entry = Dimensions.doubleIn(Containers.element(layout.array()));
    Target whole = new Target(name, "", "", null, entry, null);
    List<Expr> entries =
        IntStream.range(0, 6)
            .mapToObj(place -> six.get(layout.places().indexOf(place)))
            .map(each -> Scalars.as(entry, each, whole.named(each)))
            .toList();
    return Source.root(
        name,
        "triangle",
        layout.array(),
        scope.let(layout.array(), "triangle", new Expr.ArrayOf(layout.array(), entries)),
        true);
  }

  /** The values for six targets, in their order. */
  static List<Source> split(Source from, List<Target> six, Scope scope) {
    Layout layout = layout(six.stream().map(each -> new Operand(each.key(), each.type())).toList());
    Target whole = six.get(0).step(layout.array());
    Source given = from.made(from.type, scope.required(from));
    Expr entries = scope.let(layout.array(), "triangle", scope.convert(given, whole));
    scope.add(
        new Statement.Do(
            Expr.call(
                KnownTypes.ADAPTING,
                "requireLength",
                new Expr.Field(entries, "length"),
                Expr.literal(6),
                whole.text())));
    TaggedType entry = Dimensions.doubleIn(Containers.element(layout.array()));
    return layout.places().stream()
        .map(
            place ->
                Source.root(
                    from.name, from.key, entry, new Expr.Index(entries, Expr.literal(place)), true))
        .toList();
  }

  private static Layout layout(List<Operand> six) {
    TaggedType first = six.get(0).type();
    String names = PropertyNames.quoted(six.stream().map(Operand::name));
    for (Letters letters : LETTERS) {
      List<Integer> places = six.stream().map(each -> place(each.name(), letters.axes())).toList();
      if (places.contains(-1) || Set.copyOf(places).size() < 6) {
        continue;
      }
      String tagged = first.tag(Facet.FRAME);
      String implied = letters.frame();
      if (six.stream()
              .anyMatch(
                  each ->
                      !Objects.equals(each.tag(Facet.FRAME), tagged)
                          || each.tag(Facet.MAPS_TO) != null)
          || (implied != null && tagged != null && Axes.between(tagged, implied) == null)) {
        throw new Refusal(
            Key.ADAPTER_FRAME,
            names + " are not all in one frame that agrees with their names",
            "give all six, or their structure, the same @Frame");
      }
      // A name such as covNE says more than the frame of the structure that holds it.
      TaggedType entry =
          Dimensions.doubleIn(first).with(Facet.FRAME, implied != null ? implied : tagged);
      return new Layout(places, KnownTypes.arrayOf(entry.with(Facet.KIND, Kinds.COVARIANCE_UPPER)));
    }
    throw new Refusal(
        Key.ADAPTER_RENAME,
        "the names " + names + " do not say which entry of a covariance each is",
        "end each name in its two axes, as in covXY, covNE or c12; tag an array @Kind(COVARIANCE_UPPER) or @Kind(COVARIANCE_LOWER); or compute it with via");
  }

  /** The place in the upper triangle for a name that ends in two of the axes, or else −1. */
  private static int place(String name, String axes) {
    String plain = "  " + Property.plain(name);
    int a = axes.indexOf(plain.charAt(plain.length() - 2));
    int b = axes.indexOf(plain.charAt(plain.length() - 1));
    int row = Math.min(a, b);
    return row < 0 ? -1 : row * (5 - row) / 2 + Math.max(a, b);
  }
}
