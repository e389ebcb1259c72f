package dev.plumbline.checker.internal.javac;

import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/** Sees through the wrappers that Gradle and IntelliJ put around environments and processors. */
public final class UnwrapHack {
  private static final int MAX_WRAPPERS = 6;

  private UnwrapHack() {}

  /** javac's environment, or null under another compiler. */
  public static @Nullable JavacProcessingEnvironment unwrap(ProcessingEnvironment environment) {
    for (ProcessingEnvironment layer : layers(environment, ProcessingEnvironment.class)) {
      if (layer instanceof JavacProcessingEnvironment javac) {
        return javac;
      }
    }
    return null;
  }

  /** An object, then the one of the same kind that it wraps, and so on. */
  static <T> List<T> layers(T outermost, Class<T> kind) {
    List<T> layers = new ArrayList<>();
    for (T layer = outermost;
        layer != null && layers.size() <= MAX_WRAPPERS;
        layer = delegateOf(layer, kind)) {
      layers.add(layer);
    }
    return layers;
  }

  private static <T> @Nullable T delegateOf(Object layer, Class<T> kind) {
    Object wrapper =
        Proxy.isProxyClass(layer.getClass()) ? Proxy.getInvocationHandler(layer) : layer;
    try {
      for (Class<?> type = wrapper.getClass(); type != null; type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          Object value = field.trySetAccessible() ? field.get(wrapper) : null;
          if (kind.isInstance(value)) {
            return kind.cast(value);
          }
        }
      }
      return null;
    } catch (IllegalAccessException | LinkageError opaque) {
      return null;
    }
  }
}
