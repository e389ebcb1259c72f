package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.util.Pair;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.Label;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.checker.internal.tags.UnitText;
import dev.plumbline.model.Facet;
import dev.plumbline.model.InvalidUnitException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns one annotation into tags. A malformed one is untagged; it is reported where it stands. */
public final class TagAnnotations {
  private static final String PACKAGE = "dev.plumbline.annotations";

  private final Map<String, Tags> units = new HashMap<>();
  private final Map<String, Tags> standardUnits = new HashMap<>();

  /** The simple name of one of our annotations, and the empty string for any other. */
  public static String nameOf(Attribute.@Nullable Compound annotation) {
    Symbol type = annotation == null || annotation.type == null ? null : annotation.type.tsym;
    return type != null
            && type.owner != null
            && type.owner.getQualifiedName().contentEquals(PACKAGE)
        ? type.name.toString()
        : "";
  }

  /** One of our declaration annotations on a symbol. */
  public static Attribute.@Nullable Compound find(Symbol symbol, String simpleName) {
    for (Attribute.Compound annotation : symbol.getRawAttributes()) {
      if (nameOf(annotation).equals(simpleName)) {
        return annotation;
      }
    }
    return null;
  }

  /** An element's text or enum constant, or null if it is absent or has a Java error. */
  public static @Nullable String element(Attribute.Compound annotation, String name) {
    for (Pair<MethodSymbol, Attribute> pair : annotation.values) {
      if (pair.fst.name.contentEquals(name)) {
        if (pair.snd instanceof Attribute.Enum constant) {
          return constant.value.name.toString();
        }
        return pair.snd instanceof Attribute.Constant text && text.value instanceof String string
            ? string
            : null;
      }
    }
    return null;
  }

  public Tags read(Attribute.@Nullable Compound annotation) {
    if (annotation == null) {
      return Tags.NONE;
    }
    String name = nameOf(annotation);
    Tags tags = Tags.NONE;
    for (Facet facet : Facet.setBy(name)) {
      String text = element(annotation, facet.element());
      boolean standard = name.equals("Si");
      tags =
          tags.orElse(
              facet == Facet.UNIT
                  ? unit(text, standard ? standardUnits : units, standard)
                  : label(facet, text));
    }
    return tags;
  }

  /** The tags that a {@code @Becomes} gives. */
  Tags becomes(Attribute.@Nullable Compound annotation) {
    return annotation == null
        ? Tags.NONE
        : unit(element(annotation, "unit"), units, false)
            .orElse(label(Facet.FRAME, element(annotation, "frame")));
  }

  private static Tags unit(@Nullable String text, Map<String, Tags> known, boolean standard) {
    if (text == null) {
      return Tags.NONE;
    }
    Tags tags = known.get(text);
    if (tags == null) {
      try {
        boolean allowed = !standard || UnitText.isStandard(text);
        tags = allowed ? UnitText.parse(text, Evidence.WRITTEN) : Tags.ALREADY_REPORTED;
      } catch (InvalidUnitException reportedAtTheAnnotation) {
        tags = Tags.ALREADY_REPORTED;
      }
      known.put(text, tags);
    }
    return tags;
  }

  /** A frame, epoch or kind that the user wrote. */
  public static Tags label(Facet facet, @Nullable String name) {
    if (name == null || name.isBlank()) {
      return Tags.NONE;
    }
    return Tags.NONE.with(facet, new Label(facet.canonical(name), Evidence.WRITTEN));
  }
}
