package dev.plumbline.processor.internal.adapter.read;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How names are paired, and how messages list them. */
public final class PropertyNames {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("_+|(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

  private PropertyNames() {}

  /** The words of a name in camel case or with underscores, in lower case. */
  public static List<String> words(String name) {
    return BETWEEN_WORDS.splitAsStream(name).map(Property::plain).toList();
  }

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
