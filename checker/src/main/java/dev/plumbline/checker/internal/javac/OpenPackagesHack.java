package dev.plumbline.checker.internal.javac;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Opens javac's internal packages to the checker, in this process only, so that a build needs no
 * {@code --add-opens} flags. The JDK has no supported way to do that from inside.
 */
public final class OpenPackagesHack {
  private static final String PREFIX = "com.sun.tools.javac.";
  private static final List<String> PACKAGES =
      List.of(
          "api", "code", "comp", "file", "main", "model", "parser", "processing", "tree", "util");

  /** Its first field lies where {@link AccessibleObject} keeps its "is accessible" flag. */
  @SuppressWarnings("UnusedVariable")
  private static final class LayoutProbe {
    boolean first;
    volatile Object second = "";
  }

  private OpenPackagesHack() {}

  /**
   * Makes the packages accessible, unless they are already.
   *
   * @return empty on success, and otherwise a message with the flags to add
   */
  public static Optional<String> open() {
    Optional<Module> compiler = ModuleLayer.boot().findModule("jdk.compiler");
    if (compiler.isEmpty()) {
      return Optional.of(
          "Plumbline's checker needs javac, and this runtime has no jdk.compiler module");
    }
    Module own = OpenPackagesHack.class.getModule();
    List<String> closed = new ArrayList<>();
    for (String name : PACKAGES) {
      if (!compiler.get().isExported(PREFIX + name, own)) {
        closed.add(PREFIX + name);
      }
    }
    try {
      for (String name : closed) {
        addOpens(compiler.get(), name);
      }
      return Optional.empty();
    } catch (ReflectiveOperationException | RuntimeException refused) {
      return Optional.of(advice());
    }
  }

  /** As {@link #open}, and also lets reflection into one of the packages. */
  static boolean openToReflection(String name) {
    if (open().isPresent()) {
      return false;
    }
    Module compiler = ModuleLayer.boot().findModule("jdk.compiler").orElseThrow();
    try {
      if (!compiler.isOpen(PREFIX + name, OpenPackagesHack.class.getModule())) {
        addOpens(compiler, PREFIX + name);
      }
      return true;
    } catch (ReflectiveOperationException | RuntimeException refused) {
      return false;
    }
  }

  private static void addOpens(Module compiler, String name) throws ReflectiveOperationException {
    Method addOpens = Module.class.getDeclaredMethod("implAddOpens", String.class, Module.class);
    makeAccessible(addOpens);
    addOpens.invoke(compiler, name, OpenPackagesHack.class.getModule());
  }

  private static void makeAccessible(Method method) throws ReflectiveOperationException {
    Class<?> type = Class.forName("sun.misc.Unsafe");
    Field instance = type.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    Object unsafe = instance.get(null);
    Object offset =
        type.getMethod("objectFieldOffset", Field.class)
            .invoke(unsafe, LayoutProbe.class.getDeclaredField("first"));
    type.getMethod("putBoolean", Object.class, long.class, boolean.class)
        .invoke(unsafe, method, offset, true);
  }

  private static String advice() {
    List<String> flags = new ArrayList<>();
    for (String name : PACKAGES) {
      flags.add("--add-opens=jdk.compiler/" + PREFIX + name + "=ALL-UNNAMED");
    }
    return "this JDK does not let Plumbline open javac's packages, so give the compiler's JVM these flags"
        + "\njavac, on the command line:\n  -J"
        + String.join(" -J", flags)
        + "\nMaven, in .mvn/jvm.config:\n  "
        + String.join("\n  ", flags)
        + "\nGradle, in gradle.properties:\n  org.gradle.jvmargs="
        + String.join(" ", flags);
  }
}
