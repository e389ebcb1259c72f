package dev.plumbline.checker.internal.members;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotatedType;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCModifiers;
import com.sun.tools.javac.tree.JCTree.JCTypeApply;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeScanner;
import dev.plumbline.checker.internal.declared.TagAnnotations;
import dev.plumbline.checker.internal.report.Finding;
import dev.plumbline.checker.internal.report.Findings;
import dev.plumbline.checker.internal.tags.UnitText;
import dev.plumbline.model.Facet;
import dev.plumbline.model.InvalidUnitException;
import dev.plumbline.model.Measure;
import dev.plumbline.model.UnitConversion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reports tags that do not say anything: text that is no unit, or a name that is blank. */
final class TagSpelling extends TreeScanner {
  private final Findings findings;

  TagSpelling(Findings findings) {
    this.findings = findings;
  }

  /** Checks a member, or a class without its members. */
  void check(JCTree member) {
    if (member instanceof JCClassDecl type) {
      scan(type.mods);
      checkListIsOnArray(type.mods.annotations, null);
      scan(type.typarams);
      scan(type.extending);
      scan(type.implementing);
    } else {
      scan(member);
    }
  }

  @Override
  public void visitClassDef(JCClassDecl local) {
    // It is checked as a class of its own.
  }

  @Override
  public void visitBinary(JCBinary tree) {
    JCTree left = tree;
    for (; left instanceof JCBinary step; left = step.lhs) {
      scan(step.rhs);
    }
    scan(left);
  }

  @Override
  public void visitVarDef(JCVariableDecl tree) {
    super.visitVarDef(tree);
    checkListIsOnArray(tree.mods.annotations, tree.vartype);
  }

  @Override
  public void visitMethodDef(JCMethodDecl tree) {
    super.visitMethodDef(tree);
    checkListIsOnArray(tree.mods.annotations, tree.restype);
  }

  @Override
  public void visitTypeApply(JCTypeApply tree) {
    super.visitTypeApply(tree);
    for (JCTree argument : tree.arguments) {
      if (argument instanceof JCAnnotatedType annotated) {
        checkListIsOnArray(annotated.annotations, null);
      }
    }
  }

  private void checkListIsOnArray(List<JCAnnotation> annotations, @Nullable JCTree type) {
    for (JCAnnotation tree : annotations) {
      String text =
          Facet.setBy(TagAnnotations.nameOf(tree.attribute)).contains(Facet.UNIT)
              ? TagAnnotations.element(tree.attribute, "value")
              : null;
      if (text != null
          && UnitText.isList(text)
          && (type == null || !(type.type instanceof Type.ArrayType))) {
        findings.add(
            Finding.of(
                tree,
                "unit.invalid",
                "a list of units is for an array, and this is not one",
                "write one unit"));
      }
    }
  }

  @Override
  public void visitModifiers(JCModifiers tree) {
    super.visitModifiers(tree);
    checkOneUnit(tree.annotations);
  }

  @Override
  public void visitAnnotatedType(JCAnnotatedType tree) {
    super.visitAnnotatedType(tree);
    checkOneUnit(tree.annotations);
  }

  @Override
  public void visitAnnotation(JCAnnotation tree) {
    String name = TagAnnotations.nameOf(tree.attribute);
    if (name.equals("Becomes")) {
      checkUnit(tree, "unit", false);
      checkName(tree, "frame", "frame");
    }
    for (Facet facet : Facet.setBy(name)) {
      if (facet == Facet.UNIT) {
        checkUnit(tree, "value", name.equals("Si"));
      } else {
        checkName(tree, facet.family(), facet.element());
      }
    }
  }

  private void checkUnit(JCAnnotation tree, String element, boolean standard) {
    String text = TagAnnotations.element(tree.attribute, element);
    try {
      if (text != null && !UnitText.isStandard(text) && standard) {
        findings.add(
            Finding.of(
                tree,
                "unit.not.si",
                "@Si takes only unprefixed SI units, kg, rad, degC, rpm and 1, not \""
                    + text
                    + "\"",
                "write @Unit(\"" + text + "\"), or convert the value to SI"));
      }
    } catch (InvalidUnitException invalid) {
      String[] lines = String.valueOf(invalid.getMessage()).split("\n", 2);
      findings.add(Finding.of(tree, "unit.invalid", lines[0], lines.length > 1 ? lines[1] : ""));
    }
  }

  private void checkName(JCAnnotation tree, String family, String element) {
    String name = TagAnnotations.element(tree.attribute, element);
    if (name != null && name.isBlank()) {
      String constants = Character.toUpperCase(family.charAt(0)) + family.substring(1) + "s";
      findings.add(
          Finding.of(
              tree,
              family + ".invalid",
              "the name of this " + family + " is blank",
              "use a constant from " + constants + " or a name of your own, or remove the tag"));
    }
  }

  private void checkOneUnit(List<JCAnnotation> trees) {
    if (trees.size() < 2) {
      return;
    }
    Measure first = null;
    for (JCAnnotation tree : trees) {
      Measure unit = unitOf(tree.attribute);
      if (first != null
          && unit != null
          && !UnitConversion.between(first, unit).map(UnitConversion::isIdentity).orElse(false)) {
        findings.add(
            Finding.of(
                tree,
                "unit.invalid",
                "this is tagged both " + first + " and " + unit,
                "keep one of the two"));
      }
      first = first == null ? unit : first;
    }
  }

  private static @Nullable Measure unitOf(Attribute.@Nullable Compound annotation) {
    String name = TagAnnotations.nameOf(annotation);
    if (annotation == null || !(name.equals("Si") || name.equals("Unit"))) {
      return null;
    }
    String text = TagAnnotations.element(annotation, "value");
    try {
      return text == null ? null : Measure.parse(text);
    } catch (InvalidUnitException reportedOnItsOwn) {
      return null;
    }
  }
}
