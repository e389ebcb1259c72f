package dev.plumbline.checker.internal;

import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/** Finds javac's own processing environment inside the wrappers of Gradle and IntelliJ. */
final class Environments {
  private static final int MAX_WRAPPERS = 4;

  private Environments() {}

  /** javac's environment, or null under another compiler. */
  static @Nullable JavacProcessingEnvironment unwrap(ProcessingEnvironment environment) {
    Object current = environment;
    for (int i = 0; i <= MAX_WRAPPERS && current != null; i++) {
      if (current instanceof JavacProcessingEnvironment javac) {
        return javac;
      }
      current =
          delegateOf(
              Proxy.isProxyClass(current.getClass())
                  ? Proxy.getInvocationHandler(current)
                  : current);
    }
    return null;
  }

  private static @Nullable Object delegateOf(Object wrapper) {
    for (Class<?> type = wrapper.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        try {
          if (field.trySetAccessible()
              && field.get(wrapper) instanceof ProcessingEnvironment inner) {
            return inner;
          }
        } catch (IllegalAccessException closed) {
          // Another field may hold it.
        }
      }
    }
    return null;
  }
}
