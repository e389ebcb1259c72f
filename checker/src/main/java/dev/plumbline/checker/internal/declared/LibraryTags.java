package dev.plumbline.checker.internal.declared;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.plumbline.checker.internal.rules.Facet;
import dev.plumbline.checker.internal.rules.Label;
import dev.plumbline.checker.internal.rules.Origin;
import dev.plumbline.checker.internal.rules.Quantity;
import dev.plumbline.checker.internal.rules.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The tags that we ship, in the notation that {@code library.tags} describes. A line is parsed when
 * its member is used. Lines go by name, not by signature, and so fit many versions of a library.
 */
public final class LibraryTags {
  private final Tables tables = new Tables();
  private final Map<Symbol, List<String>> linesByClass = new HashMap<>();
  private final Map<VarSymbol, Value> fields = new HashMap<>();

  /** The tags of a class's instances. */
  public Tags of(ClassSymbol type) {
    for (String line : lines(type)) {
      if (line.startsWith(" class |")) {
        return tag(line.substring(line.indexOf('|') + 1)).tags();
      }
    }
    return Tags.NONE;
  }

  public Value of(VarSymbol field) {
    List<String> lines = lines(field.owner);
    if (lines.isEmpty()) {
      return Value.NONE;
    }
    Value value = fields.get(field);
    if (value == null) {
      String[] columns = find(lines, "." + field.name);
      value = columns.length == 0 ? Value.NONE : tag(columns[1], field.type);
      fields.put(field, value);
    }
    return value;
  }

  public Signature of(MethodSymbol method) {
    List<String> lines = lines(method.owner);
    if (lines.isEmpty()) {
      return Signature.NONE;
    }
    List<Type> parameters = method.type.getParameterTypes();
    int numbers = 0;
    for (Type parameter : parameters) {
      numbers += parameter.isNumeric() ? 1 : 0;
    }
    String name = method.name.toString();
    String[] columns = find(lines, name, name + "/" + parameters.size(), name + "#" + numbers);
    return columns.length == 0 ? Signature.NONE : parse(columns, method);
  }

  private List<String> lines(Symbol owner) {
    List<String> lines = linesByClass.get(owner);
    if (lines == null) {
      lines = tables.linesOf(owner.getQualifiedName().toString());
      linesByClass.put(owner, lines);
    }
    return lines;
  }

  /** The columns of the first line that lists any of the names; none if no line does. */
  private static String[] find(List<String> lines, String... names) {
    for (String line : lines) {
      String listed = line.substring(0, line.indexOf('|'));
      for (String name : names) {
        if (listed.contains(" " + name + " ")) {
          return line.split("\\|", -1);
        }
      }
    }
    return new String[0];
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
      parameters.add(index < texts.length ? tag(texts[index], type) : Value.NONE);
    }
    return new Signature(
        Value.NONE, parameters, tag(columns[2], method.type.getReturnType()), null);
  }

  /** A tag, if it suits the type: one with a unit is for numbers, and any other for objects. */
  private static Value tag(String text, Type type) {
    boolean forObjects = text.strip().startsWith("object ");
    return (forObjects ? type.isReference() : type.isNumeric()) ? tag(text) : Value.NONE;
  }

  /** Reads one tag in the tables' notation, such as {@code ms@UNIX} or {@code m~ frame=$F}. */
  public static Value tag(String text) {
    Tags tags = Tags.NONE;
    for (String word : text.strip().split(" ", -1)) {
      tags = tags.orElse(word(word));
    }
    return Value.of(tags);
  }

  private static Tags word(String word) {
    if (word.isEmpty() || word.equals("_") || word.equals("object")) {
      return Tags.NONE;
    }
    if (word.equals("kept")) {
      return tag("frame=$Kept epoch=$Kept kind=$Kept").tags();
    }
    int equals = word.indexOf('=');
    if (equals > 0) {
      Facet facet = Facet.valueOf(word.substring(0, equals).toUpperCase(Locale.ROOT));
      return Tags.NONE.with(facet, new Label(word.substring(equals + 1), Origin.LIBRARY));
    }
    if (word.contains("~")) {
      return Tags.of(Rates.of(word.substring(0, word.indexOf('~')), word.endsWith("~1")));
    }
    String[] halves = word.split("@", -1);
    Label epoch = halves.length > 1 ? new Label(halves[1], Origin.LIBRARY) : null;
    return Tags.of(Quantity.parse(halves[0], Origin.LIBRARY)).with(Facet.EPOCH, epoch);
  }
}
