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
    Trees trees = treesOf(environment);
    if (trees != null) {
      roots.removeIf(root -> trees.getTree(root) == null);
    }
    return roots;
  }

  /** javac's trees, from behind a build tool's wrappers. Null under another compiler. */
  static @Nullable Trees treesOf(ProcessingEnvironment environment) {
    ProcessingEnvironment layer = environment;
    for (int i = 0; i <= MAX_WRAPPERS && layer != null; i++) {
      if (layer.getClass().getName().startsWith("com.sun.tools.javac.")) {
        return Trees.instance(layer);
      }
      layer = wrappedBy(layer);
    }
    return null;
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
