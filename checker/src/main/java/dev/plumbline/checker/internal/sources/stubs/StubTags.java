package dev.plumbline.checker.internal.sources.stubs;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCParens;
import dev.plumbline.checker.internal.declared.TagAnnotations;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.Mismatch;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.checker.internal.tags.UnitText;
import dev.plumbline.model.Facet;
import dev.plumbline.model.InvalidUnitException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the annotations in one class of a stub. Those that are not our tags say nothing. */
final class StubTags {
  private static final String PACKAGE = "dev.plumbline.annotations.";
  private static final List<String> TAGS =
      List.of("Si", "Unit", "Frame", "Maps", "Epoch", "Kind", "Becomes");

  /** Stands for a constant of a library that is absent. It is a valid unit and a valid name. */
  private static final String UNKNOWN = "1";

  private final Imports imports;
  private final Constants constants;
  private final @Nullable ClassSymbol inside;

  /** The class is null if it is absent. */
  StubTags(Imports imports, @Nullable ClassSymbol inside) {
    this.imports = imports;
    this.constants = new Constants(imports);
    this.inside = inside;
  }

  /** The tags of annotations that stand together. */
  Tags read(List<JCAnnotation> trees) {
    Tags all = Tags.NONE;
    for (JCAnnotation tree : trees) {
      Tags tags = read(tree);
      Mismatch clash = Mismatch.inFlow(tags, all, true);
      if (clash != null) {
        String message = "this has two " + clash.facet().family() + "s\nkeep one of the two";
        throw new StubMistake(tree, "stub.tag", message);
      }
      all = all.orElse(tags);
    }
    return all;
  }

  private Tags read(JCAnnotation tree) {
    String name = tagName(tree);
    List<Facet> facets = Facet.setBy(name);
    Tags tags = Tags.NONE;
    for (Facet facet : facets) {
      String text = element(tree, facet.element(), facets.size());
      tags =
          tags.orElse(
              facet == Facet.UNIT
                  ? unit(tree, text, name.equals("Si"))
                  : TagAnnotations.label(facet, text));
    }
    return tags;
  }

  /** The tags that a {@code @Becomes} among a method's annotations gives. */
  Tags becomes(List<JCAnnotation> trees) {
    Tags tags = Tags.NONE;
    for (JCAnnotation tree : trees) {
      for (JCExpression argument :
          tagName(tree).equals("Becomes") ? tree.args : List.<JCExpression>of()) {
        String name = argument instanceof JCAssign pair ? pair.lhs.toString() : "";
        if (!name.equals("unit") && !name.equals("frame")) {
          throw new StubMistake(
              tree,
              "stub.tag",
              "this tag has the wrong elements\nwrite @Becomes(unit = ..., frame = ...), or one of the two");
        }
        String text = element(tree, name, tree.args.size());
        tags =
            tags.orElse(
                name.equals("unit")
                    ? unit(tree, text, false)
                    : TagAnnotations.label(Facet.FRAME, text));
      }
    }
    return tags;
  }

  /** Which tag an annotation is, and the empty string if it is somebody else's. */
  private String tagName(JCAnnotation tree) {
    String written = tree.annotationType.toString();
    String simple = written.substring(written.lastIndexOf('.') + 1);
    String meant = TAGS.stream().filter(tag -> resembles(simple, tag)).findFirst().orElse("");
    if (meant.isEmpty()) {
      return "";
    }
    List<String> fullNames = imports.typeNames(written);
    boolean ours = fullNames.contains(PACKAGE + simple);
    if (ours && meant.equals(simple)) {
      return meant;
    }
    boolean spelledOut = !written.equals(simple) || imports.names(simple);
    boolean foreign =
        spelledOut
            ? fullNames.stream().noneMatch(name -> name.startsWith("dev.plumbline."))
            : fullNames.stream().anyMatch(name -> isAnnotation(imports.find(name)));
    if (foreign || tree.args.isEmpty()) {
      return "";
    }
    throw new StubMistake(
        tree,
        "stub.tag",
        meant.equals(simple)
            ? "@" + simple + " is not imported\nadd: import " + PACKAGE + simple + ";"
            : "there is no tag @" + simple + "\nwrite @" + meant);
  }

  private static boolean isAnnotation(@Nullable ClassSymbol type) {
    return type != null && type.isAnnotationType();
  }

  /** Whether two names are the same but for case or a plural, as {@code SI} or {@code Units}. */
  private static boolean resembles(String name, String tag) {
    return name.equalsIgnoreCase(tag)
        || name.equalsIgnoreCase(tag + "s")
        || tag.equalsIgnoreCase(name + "s");
  }

  private static Tags unit(JCAnnotation tree, String text, boolean standard) {
    try {
      if (standard && !UnitText.isStandard(text)) {
        throw new StubMistake(
            tree,
            "stub.unit",
            "@Si takes only unprefixed SI units, kg, rad, degC, rpm and 1, not \"%s\"\nwrite @Unit(\"%s\")"
                .formatted(text, text));
      }
      return UnitText.parse(text, Evidence.WRITTEN);
    } catch (InvalidUnitException invalid) {
      throw new StubMistake(tree, "stub.unit", String.valueOf(invalid.getMessage()));
    }
  }

  /** The text of one element of an annotation that must have so many. */
  private String element(JCAnnotation tree, String name, int count) {
    for (JCExpression argument : tree.args) {
      String given = argument instanceof JCAssign pair ? pair.lhs.toString() : "value";
      if (given.equals(name) && tree.args.size() == count) {
        String text = text(argument instanceof JCAssign pair ? pair.rhs : argument);
        if (text.isBlank()) {
          throw new StubMistake(argument, "stub.tag", "this tag is blank\nfill it in or remove it");
        }
        if (text.indexOf('\uFFFD') >= 0) {
          throw new StubMistake(
              argument, "stub.file", "this tag is not UTF-8 text\nsave the file as UTF-8");
        }
        return text;
      }
    }
    String form = count == 1 ? "(\"...\")" : "(from = ..., to = ...)";
    throw new StubMistake(
        tree, "stub.tag", "this tag has the wrong elements\nwrite @" + tree.annotationType + form);
  }

  private String text(JCExpression tree) {
    if (tree instanceof JCLiteral literal && literal.value instanceof String text) {
      return text;
    }
    if (tree instanceof JCParens parens) {
      return text(parens.expr);
    }
    if (tree instanceof JCBinary sum && sum.hasTag(JCTree.Tag.PLUS)) {
      String left = text(sum.lhs);
      String right = text(sum.rhs);
      boolean unknown = inside == null && (left.equals(UNKNOWN) || right.equals(UNKNOWN));
      return unknown ? UNKNOWN : left + right;
    }
    if (!tree.hasTag(JCTree.Tag.IDENT) && !tree.hasTag(JCTree.Tag.SELECT)) {
      throw new StubMistake(tree, "stub.tag", "a tag takes a string or a String constant");
    }
    String name = tree.toString();
    String value = constants.valueOf(name, inside);
    if (value == null && (inside != null || constants.isMeantAsOurs(name))) {
      throw new StubMistake(
          tree,
          "stub.constant",
          "no String constant " + name + " is in sight\nimport it, or put a name in quotes");
    }
    return value == null ? UNKNOWN : value;
  }
}
