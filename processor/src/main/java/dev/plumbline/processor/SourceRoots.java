package dev.plumbline.processor;

import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * The roots of a round that are sources. To generate a file anew, Gradle hands a processor the
 * unchanged origin as a class file, whose tags have to be read in another way.
 */
final class SourceRoots {
  private static final int MAX_WRAPPERS = 6;

  private SourceRoots() {}

  static Set<Element> of(RoundEnvironment round, ProcessingEnvironment environment) {
    Set<Element> roots = new LinkedHashSet<>(round.getRootElements());
    ProcessingEnvironment layer = environment;
    for (int i = 0; i <= MAX_WRAPPERS && layer != null; i++) {
      if (layer.getClass().getName().startsWith("com.sun.tools.javac.")) {
        Trees trees = Trees.instance(layer);
        roots.removeIf(root -> trees.getTree(root) == null);
        break;
      }
      layer = wrappedBy(layer);
    }
    return roots;
  }

  private static @Nullable ProcessingEnvironment wrappedBy(ProcessingEnvironment wrapper) {
    try {
      for (Field field : wrapper.getClass().getDeclaredFields()) {
        if (field.trySetAccessible() && field.get(wrapper) instanceof ProcessingEnvironment inner) {
          return inner;
        }
      }
      return null;
    } catch (IllegalAccessException opaque) {
      return null;
    }
  }
}
