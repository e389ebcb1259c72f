package dev.plumbline.checker.internal.sources.names;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.plumbline.checker.internal.declared.DeclarationPositions;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagSource;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.Label;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.model.Facet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tags that declarations take from their names, where nothing else gives them a unit. */
public final class NameTags implements TagSource {
  private static final Set<String> BOXES =
      Words.set(
          "java.lang.Double java.lang.Float java.lang.Long java.lang.Integer java.lang.Short java.lang.Byte");

  private final DeclarationPositions positions;
  private final Map<String, List<String>> words = new HashMap<>();
  private final Map<String, Optional<UnitGuess>> guesses = new HashMap<>();

  public NameTags(DeclarationPositions positions) {
    this.positions = positions;
  }

  @Override
  public TagTree ofField(VarSymbol field, TagTree found) {
    return isInJdk(field) || isCode(field) ? TagTree.NONE : ofLocal(field, found);
  }

  /** A constant called just METERS or SECONDS selects a unit, or converts to one. */
  private static boolean isCode(VarSymbol field) {
    return field.isStatic()
        && (field.flags() & Flags.FINAL) != 0
        && Words.of(field.name.toString()).size() == 1;
  }

  @Override
  public TagTree ofLocal(VarSymbol variable, TagTree found) {
    // An array named for both coordinates often has a height too.
    boolean mixed =
        variable.type instanceof Type.ArrayType && LabelNames.hasBothCoordinates(words(variable));
    TagTree unit =
        isNumeric(variable.type) && !hasUnit(found) && !mixed
            ? value(guess(variable), variable, variable.type)
            : TagTree.NONE;
    return labelled(unit, variable, variable.type);
  }

  /** Adds what a name says of a number's kind, or of a transform's frames. */
  private TagTree labelled(TagTree tags, Symbol named, @Nullable Type type) {
    boolean number = isNumeric(type) && !(type instanceof Type.ArrayType);
    if (!number && !(words(named).contains("to") && LabelNames.isTransform(type))) {
      return tags;
    }
    List<String> words = words(named);
    String kind = number ? LabelNames.coordinate(words) : null;
    List<String> ends = number ? List.of() : LabelNames.ends(words);
    if (kind != null) {
      return tags.with(
          tags.tags().with(Facet.KIND, new Label(kind, evidence(named, kind), null, true)));
    }
    if (ends.isEmpty()) {
      return tags;
    }
    Evidence evidence = evidence(named, String.join(" to ", ends));
    return TagTree.of(
        Tags.NONE
            .with(Facet.MAPS_FROM, new Label(ends.get(0), evidence))
            .with(Facet.MAPS_TO, new Label(ends.get(1), evidence)));
  }

  private Evidence evidence(Symbol named, String tag) {
    return Evidence.of(new Clue(Clue.Source.NAME, named.name.toString(), tag, positions.of(named)));
  }

  private List<String> words(Symbol named) {
    return words.computeIfAbsent(named.name.toString(), Words::of);
  }

  @Override
  public Signature ofMethod(MethodSymbol method, Signature found) {
    Signature units = units(method, found);
    if (isInJdk(method) || found.rule() != null) {
      return units;
    }
    List<VarSymbol> declared = method.getParameters();
    boolean setter = declared.size() == 1 && method.name.toString().startsWith("set");
    List<TagTree> parameters = new ArrayList<>();
    for (VarSymbol parameter : declared) {
      TagTree own = labelled(units.parameter(parameters.size()), parameter, parameter.type);
      parameters.add(
          setter && own.equals(units.parameter(0)) ? labelled(own, method, parameter.type) : own);
    }
    return new Signature(
        TagTree.NONE,
        parameters,
        setter ? units.result() : labelled(units.result(), method, method.type.getReturnType()),
        null);
  }

  private Signature units(MethodSymbol method, Signature tags) {
    Type returned = method.type.getReturnType();
    List<Type> types = method.type.getParameterTypes();
    long numbers = types.stream().filter(NameTags::isNumeric).count();
    boolean known = isInJdk(method) && (tags.isTagged() || !types.isEmpty());
    if (known || tags.rule() != null || (numbers == 0 && !isNumeric(returned))) {
      return Signature.NONE;
    }
    List<TagTree> parameters = new ArrayList<>();
    MethodNames names = MethodNames.read(words(method), isNumeric(returned));
    for (VarSymbol parameter : method.getParameters()) {
      int index = parameters.size();
      UnitGuess input =
          index == 0 && (numbers == 1 || names.result() != null) ? names.input() : null;
      UnitGuess own = isNumeric(parameter.type) ? guess(parameter) : null;
      if (hasUnit(tags.parameter(index))) {
        parameters.add(TagTree.NONE);
      } else if (own == null && numbers > 1) {
        // Any of several parameters may be the one that is converted.
        parameters.add(TagTree.NONE);
      } else if (own == null || (input != null && input.unit().equals(own.unit()))) {
        parameters.add(value(input, method, parameter.type));
      } else {
        boolean converted = numbers == 1 && names.convertsRates();
        parameters.add(value(converted ? own.widened() : own, parameter, parameter.type));
      }
    }
    TagTree result =
        hasUnit(tags.result()) ? TagTree.NONE : value(names.result(), method, returned);
    return new Signature(TagTree.NONE, parameters, result, null);
  }

  /**
   * A member's value as read from an object. An angle type may hold a rate, and then the name of
   * {@code velocity.getRadians()} tells only half of the unit.
   */
  @Override
  public TagTree readFrom(Symbol holder, TagTree member) {
    PossibleUnits unit = member.tags().unit();
    if (unit == null
        || unit.evidence().isWritten()
        || unit.evidence().guesses().size() != 1
        || !VariableNames.isRate(words(holder))) {
      return member;
    }
    Clue name = unit.evidence().guesses().get(0);
    boolean bare =
        name.source() == Clue.Source.NAME && name.subject().matches("(get|in|to)?\\p{L}\\p{Ll}+");
    return bare
        ? member.with(
            member
                .tags()
                .with(UnitGuess.of(name.tag()).widened().toUnits(name.subject(), name.position())))
        : member;
  }

  private @Nullable UnitGuess guess(VarSymbol variable) {
    return guesses
        .computeIfAbsent(
            variable.name.toString(),
            name -> Optional.ofNullable(VariableNames.readVariable(words(variable))))
        .orElse(null);
  }

  private TagTree value(@Nullable UnitGuess guess, Symbol named, Type type) {
    if (guess == null || !isNumeric(type)) {
      return TagTree.NONE;
    }
    return type instanceof Type.ArrayType array
        ? TagTree.array(value(guess, named, array.elemtype))
        : TagTree.of(Tags.of(guess.toUnits(named.name.toString(), positions.of(named))));
  }

  /** A tag that could not be read counts too: its author did not mean the name to stand in. */
  public static boolean hasUnit(TagTree value) {
    return value.tags().unit() != null
        || !value.tags().byIndex().isEmpty()
        || value.tags().isAlreadyReported()
        || (!value.element().isEmpty() && hasUnit(value.element()));
  }

  /** Whether a type can have a unit: a number, its box, or an array of those. */
  public static boolean isNumeric(@Nullable Type type) {
    if (type instanceof Type.ArrayType array) {
      // An array of bytes is an encoding, not a series of measurements.
      return !array.elemtype.hasTag(TypeTag.BYTE) && isNumeric(array.elemtype);
    }
    return type != null
        && (type.hasTag(TypeTag.CLASS)
            ? BOXES.contains(type.tsym.getQualifiedName().toString())
            : type.isNumeric() && !type.hasTag(TypeTag.CHAR));
  }

  private static boolean isInJdk(Symbol member) {
    return member.owner.getQualifiedName().toString().startsWith("java.");
  }
}
