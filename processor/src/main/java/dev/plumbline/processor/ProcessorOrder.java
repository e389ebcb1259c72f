package dev.plumbline.processor;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import javax.annotation.processing.Processor;

/**
 * Where this processor stands among those that the compiler discovers.
 *
 * <p>javac starts no further processor once every annotation is claimed, yet {@code
 * -Xlint:processing} warns of those that nobody claims. So the tags are claimed unless that would
 * keep the checker from starting.
 */
final class ProcessorOrder {
  private ProcessorOrder() {}

  static boolean checkerComesLater(ClassLoader loader) {
    try {
      return ServiceLoader.load(Processor.class, loader).stream()
          .map(provider -> provider.type().getName())
          .dropWhile(name -> !name.equals(PlumblineProcessor.class.getName()))
          .anyMatch(name -> name.startsWith("dev.plumbline.checker."));
    } catch (ServiceConfigurationError | LinkageError unknown) {
      return true;
    }
  }
}
