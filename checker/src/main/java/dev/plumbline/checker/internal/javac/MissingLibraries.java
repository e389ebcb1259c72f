package dev.plumbline.checker.internal.javac;

import com.sun.tools.javac.code.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of libraries whose jars are not on the class path. */
public interface MissingLibraries {
  /**
   * A field or a method.
   *
   * @param owner the class that it is known in, which may be a supertype
   * @param type a class's full name, "double[]", or empty for a number or for nothing known
   */
  record Member(String owner, String type) {}

  boolean hasClass(String name);

  /** A member of a class, which is a field if there are no parameters at all; null if unknown. */
  @Nullable Member find(String className, String name, @Nullable List<Type> parameters);
}
