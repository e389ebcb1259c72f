package dev.plumbline.checker.internal.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import java.lang.annotation.Annotation;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Stands in for a round, to tell the checker of one file's classes. It asks for nothing else. */
final class OneFileRound implements RoundEnvironment {
  private final Set<Element> classes = new LinkedHashSet<>();

  OneFileRound(CompilationUnitTree file) {
    for (Tree declaration : file.getTypeDecls()) {
      if (declaration instanceof JCClassDecl type && type.sym != null) {
        classes.add(type.sym);
      }
    }
  }

  @Override
  public Set<? extends Element> getRootElements() {
    return classes;
  }

  @Override
  public boolean processingOver() {
    return false;
  }

  @Override
  public boolean errorRaised() {
    return false;
  }

  @Override
  public Set<? extends Element> getElementsAnnotatedWith(TypeElement annotation) {
    throw new UnsupportedOperationException("this is not one of javac's rounds");
  }

  @Override
  public Set<? extends Element> getElementsAnnotatedWith(Class<? extends Annotation> annotation) {
    throw new UnsupportedOperationException("this is not one of javac's rounds");
  }
}
