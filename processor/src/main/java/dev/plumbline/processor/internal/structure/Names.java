package dev.plumbline.processor.internal.structure;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How names are paired, and how messages list them. */
public final class Names {
  private Names() {}

  /** Those with exactly that name or, failing any, with that name but for case and underscores. */
  public static <T> List<T> matching(List<T> all, Function<T, String> nameOf, String name) {
    List<T> exact = all.stream().filter(each -> nameOf.apply(each).equals(name)).toList();
    String plain = Property.plain(name);
    return exact.isEmpty()
        ? all.stream().filter(each -> Property.plain(nameOf.apply(each)).equals(plain)).toList()
        : exact;
  }

  public static String quoted(Stream<String> names) {
    return names.collect(Collectors.joining("', '", "'", "'"));
  }
}
