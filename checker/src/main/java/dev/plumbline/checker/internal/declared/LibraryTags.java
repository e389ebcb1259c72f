package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.plumbline.checker.internal.rules.Facet;
import dev.plumbline.checker.internal.rules.Label;
import dev.plumbline.checker.internal.rules.Origin;
import dev.plumbline.checker.internal.rules.Quantity;
import dev.plumbline.checker.internal.rules.Tags;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The tags of the JDK, from {@code library.tags}. A line is parsed when its method is called. */
public final class LibraryTags {
  private final Map<String, List<String>> linesByClass = new HashMap<>();

  public LibraryTags() {
    String[] owners = {};
    for (String line : read().split("\n", -1)) {
      if (line.startsWith("[")) {
        owners = line.substring(1, line.length() - 1).split(" ", -1);
        for (String owner : owners) {
          linesByClass.putIfAbsent(owner, new ArrayList<>());
        }
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        for (String owner : owners) {
          Objects.requireNonNull(linesByClass.get(owner)).add(" " + line);
        }
      }
    }
  }

  public Signature of(MethodSymbol method) {
    List<String> lines = linesByClass.get(method.owner.getQualifiedName().toString());
    if (lines == null) {
      return Signature.NONE;
    }
    String any = " " + method.name + " ";
    String exact = " " + method.name + "/" + method.type.getParameterTypes().size() + " ";
    for (String line : lines) {
      String names = line.substring(0, line.indexOf('|'));
      if (names.contains(any) || names.contains(exact)) {
        return parse(line.split("\\|", -1), method);
      }
    }
    return Signature.NONE;
  }

  private static Signature parse(String[] columns, MethodSymbol method) {
    String second = columns[1].strip();
    if (second.startsWith("=")) {
      Rule rule = Rule.valueOf(second.substring(1).strip());
      return new Signature(Value.NONE, List.of(), Value.NONE, rule);
    }
    String[] texts = second.split(",", -1);
    List<Value> parameters = new ArrayList<>();
    for (Type type : method.type.getParameterTypes()) {
      int index = parameters.size();
      parameters.add(index < texts.length && type.isNumeric() ? tag(texts[index]) : Value.NONE);
    }
    Value result = method.type.getReturnType().isNumeric() ? tag(columns[2]) : Value.NONE;
    return new Signature(Value.NONE, parameters, result, null);
  }

  /** Reads the table's notation: {@code ms}, or {@code ms@UNIX} with an epoch. */
  public static Value tag(String text) {
    String[] halves = text.strip().split("@", -1);
    if (halves[0].isEmpty() || halves[0].equals("_")) {
      return Value.NONE;
    }
    Label epoch = halves.length > 1 ? new Label(halves[1], Origin.LIBRARY) : null;
    return Value.of(Tags.of(Quantity.parse(halves[0], Origin.LIBRARY)).with(Facet.EPOCH, epoch));
  }

  private static String read() {
    try (InputStream in = LibraryTags.class.getResourceAsStream("library.tags")) {
      byte[] bytes = Objects.requireNonNull(in, "library.tags is not in the jar").readAllBytes();
      return new String(bytes, StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
