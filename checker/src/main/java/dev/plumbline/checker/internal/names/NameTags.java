package dev.plumbline.checker.internal.names;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.plumbline.checker.internal.declared.Declarations;
import dev.plumbline.checker.internal.declared.FallbackTags;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.Value;
import dev.plumbline.checker.internal.rules.Origin;
import dev.plumbline.checker.internal.rules.Quantity;
import dev.plumbline.checker.internal.rules.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tags that declarations take from their names, where nothing else gives them a unit. */
public final class NameTags implements FallbackTags {
  private static final Set<String> BOXES =
      Words.set(
          "java.lang.Double java.lang.Float java.lang.Long java.lang.Integer java.lang.Short java.lang.Byte");

  private final Declarations written;
  private final Map<String, Optional<Guess>> guesses = new HashMap<>();
  private final Map<VarSymbol, Value> fields = new HashMap<>();

  /** Creates the tags that give way to those in {@code written}. */
  public NameTags(Declarations written) {
    this.written = written;
  }

  @Override
  public Value field(VarSymbol field) {
    return fields.computeIfAbsent(
        field, key -> isInJdk(key) || isCode(key) ? Value.NONE : variable(key, written.field(key)));
  }

  /** A constant called just METERS or SECONDS selects a unit, or converts to one. */
  private static boolean isCode(VarSymbol field) {
    return field.isStatic()
        && (field.flags() & Flags.FINAL) != 0
        && Words.of(field.name.toString()).size() == 1;
  }

  /** What a variable's name adds to the tags that are written on it. */
  public Value variable(@Nullable VarSymbol variable, Value tags) {
    if (variable == null || !isNumeric(variable.type) || hasUnit(tags)) {
      return Value.NONE;
    }
    return value(guess(variable), variable, variable.type);
  }

  /**
   * What a parameter must hold inside its method. The method's name says only what it starts as:
   * the {@code angle} of {@code setDegrees} may be converted in place.
   */
  public Value parameter(MethodSymbol method, int index, VarSymbol parameter) {
    Value named = variable(parameter, written.signature(method).parameter(index));
    return written.hierarchy().overlay(written.written(method).parameter(index), named);
  }

  @Override
  public Signature method(MethodSymbol method) {
    Signature tags = written.signature(method);
    Type returned = method.type.getReturnType();
    List<Type> types = method.type.getParameterTypes();
    long numbers = types.stream().filter(NameTags::isNumeric).count();
    boolean known = isInJdk(method) && (tags.isTagged() || !types.isEmpty());
    if (known || tags.rule() != null || (numbers == 0 && !isNumeric(returned))) {
      return Signature.NONE;
    }
    List<Value> parameters = new ArrayList<>();
    MethodNames names = MethodNames.read(Words.of(method.name.toString()), isNumeric(returned));
    for (VarSymbol parameter : method.getParameters()) {
      int index = parameters.size();
      Guess input = index == 0 && (numbers == 1 || names.result() != null) ? names.input() : null;
      Guess own = isNumeric(parameter.type) ? guess(parameter) : null;
      if (hasUnit(tags.parameter(index))) {
        parameters.add(Value.NONE);
      } else if (own == null && numbers > 1) {
        // Any of several parameters may be the one that is converted.
        parameters.add(Value.NONE);
      } else if (own == null || (input != null && input.unit().equals(own.unit()))) {
        parameters.add(value(input, method, parameter.type));
      } else {
        boolean converted = numbers == 1 && names.convertsRates();
        parameters.add(value(converted ? own.widened() : own, parameter, parameter.type));
      }
    }
    Value result = hasUnit(tags.result()) ? Value.NONE : value(names.result(), method, returned);
    return new Signature(Value.NONE, parameters, result, null);
  }

  /**
   * A member's value as read from an object. An angle type may hold a rate, and then the name of
   * {@code velocity.getRadians()} tells only half of the unit.
   */
  public Value through(@Nullable Symbol holder, Value member) {
    Quantity unit = member.tags().unit();
    if (holder == null
        || unit == null
        || unit.origin().isWritten()
        || unit.origin().names().size() != 1
        || !VariableNames.isRate(Words.of(holder.name.toString()))) {
      return member;
    }
    Origin.Name name = unit.origin().names().get(0);
    boolean bare = name.name().matches("(get|in|to)?\\p{L}\\p{Ll}+");
    return bare
        ? member.with(member.tags().with(Guess.of(name.unit()).widened().quantity(name.name())))
        : member;
  }

  private @Nullable Guess guess(VarSymbol variable) {
    return guesses
        .computeIfAbsent(
            variable.name.toString(),
            name -> Optional.ofNullable(VariableNames.read(Words.of(name))))
        .orElse(null);
  }

  private static Value value(@Nullable Guess guess, Symbol named, Type type) {
    if (guess == null || !isNumeric(type)) {
      return Value.NONE;
    }
    return type instanceof Type.ArrayType array
        ? Value.array(value(guess, named, array.elemtype))
        : Value.of(Tags.of(guess.quantity(named.name.toString())));
  }

  /** A tag that could not be read counts too: its author did not mean the name to stand in. */
  private static boolean hasUnit(Value value) {
    return value.tags().unit() != null
        || value.tags().isSpoiled()
        || (!value.element().isEmpty() && hasUnit(value.element()));
  }

  private static boolean isNumeric(@Nullable Type type) {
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
