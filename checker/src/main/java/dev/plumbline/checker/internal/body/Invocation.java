package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import dev.plumbline.checker.internal.declared.Bindings;
import dev.plumbline.checker.internal.declared.Conflict;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.report.Place;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.Variables;
import dev.plumbline.model.Facet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call that may involve tags. The receiver, the explicit type arguments, the arguments and last
 * the lambdas bind the method's variables; then each argument is compared with its parameter.
 */
final class Invocation {
  /** An argument and the parameter it goes to. */
  private static final class Slot {
    final int parameter;
    final Type type;
    final TagTree declared;
    Operand argument;
    boolean settled;

    Slot(int parameter, Type type, TagTree declared, Operand argument) {
      this.parameter = parameter;
      this.type = type;
      this.declared = declared;
      this.argument = argument;
    }
  }

  private final Body body;
  private final Call call;
  private final MethodSymbol method;
  private final Signature signature;
  private final Bindings bindings;
  private final List<Slot> slots = new ArrayList<>();
  private boolean alreadyReported;

  Invocation(Body body, Call call, Signature signature) {
    this.body = body;
    this.call = call;
    this.method = call.method();
    this.signature = signature;
    this.bindings = new Bindings(body.hierarchy);
  }

  /** Checks the call, and returns the tags of its result. */
  TagTree check(TagTree expected) {
    TypeSymbol owner = (TypeSymbol) method.owner;
    Type resultType = method.isConstructor() ? owner.type : method.type.getReturnType();
    bindTypeArguments(owner);
    bindReceiver(owner);
    bindings.hint(resultType, expected);
    pairArguments();
    evaluateArguments();
    compareArguments();
    for (Slot slot : slots) {
      bindings.passOrigins(slot.declared, slot.argument.value());
    }
    TagTree declared = signature.result();
    if (method.isConstructor()) {
      declared = body.hierarchy.overlay(declared, body.hierarchy.self(owner));
    }
    TagTree result = bindings.result(resultType, declared, alreadyReported);
    Operand receiver = call.receiver();
    if (receiver != null && !signature.becomes().isEmpty()) {
      TagTree after =
          signature.after(
              receiver.value(),
              bindings.resolve(Type.noType, TagTree.of(signature.becomes())).tags());
      body.storage.retag(receiver, alreadyReported ? TagTree.ALREADY_REPORTED : after, call);
      // Such a method usually returns its receiver, for chaining.
      result = result.isEmpty() && owner.equals(resultType.tsym) ? after : result;
    }
    if (body.declarations.hasGuesses() && slots.size() == 1) {
      result = atSameRate(result, slots.get(0));
    }
    return TimeUnits.converts(method) && !slots.isEmpty()
        ? converted(result, slots.get(0))
        : result;
  }

  private void bindTypeArguments(TypeSymbol owner) {
    List<TypeSymbol> inferable = new ArrayList<>();
    for (Type variable : method.type.getTypeArguments()) {
      if (inferable.size() < call.typeArguments().size()) {
        JCTree written = call.typeArguments().get(inferable.size());
        bindings.fix(variable.tsym, body.declarations.trees().ofType(written));
      }
      inferable.add(variable.tsym);
    }
    if (call.diamond()) {
      inferable.addAll(owner.getTypeParameters());
    }
    bindings.infer(inferable);
  }

  private void bindReceiver(TypeSymbol owner) {
    Operand receiver = call.receiver();
    if (receiver == null) {
      return;
    }
    alreadyReported = receiver.value().tags().isAlreadyReported();
    bindings.receiver(receiver.value(), owner);
    if (!signature.receiver().isEmpty()) {
      bindings.argument(
          owner.type, signature.receiver(), orNamedUnit(receiver, signature.receiver()));
      TagTree required = bindings.demand(owner.type, signature.receiver());
      boolean namesUnit =
          receiver.value().isEmpty()
              && required.tags().unit() != null
              && required.tags().unit().evidence().isLibrary();
      alreadyReported |=
          !namesUnit && !body.flows.check(receiver, required, Place.receiver(method));
    }
  }

  private void pairArguments() {
    List<Type> types = method.type.getParameterTypes();
    int last = types.size() - 1;
    for (Operand argument : call.arguments()) {
      int index = Math.min(slots.size(), last);
      Type type = index < 0 ? Type.noType : types.get(index);
      TagTree declared = index < 0 ? TagTree.NONE : signature.parameter(index);
      if (index == last && call.spread() && type instanceof Type.ArrayType array) {
        slots.add(new Slot(index, array.elemtype, declared.element(slots.size() - last), argument));
      } else {
        slots.add(new Slot(index, type, declared, argument));
      }
    }
  }

  private void evaluateArguments() {
    for (Slot slot : slots) {
      JCTree tree = slot.argument.tree();
      if (!slot.argument.role().isEmpty()) {
        bind(slot, slot.argument);
      } else if (function(slot) == null) {
        TagTree expected = bindings.expect(slot.type, slot.declared);
        bind(slot, new Operand(tree, body.evaluate(tree, expected)));
      }
    }
    for (Slot slot : slots) {
      JCFunctionalExpression function = function(slot);
      if (function != null) {
        TagTree given = bindings.resolve(slot.type, slot.declared);
        TagTree required = bindings.require(slot.type, slot.declared);
        bind(slot, new Operand(function, Functions.evaluate(body, function, given, required)));
        slot.settled = true;
      }
    }
  }

  private static @Nullable JCFunctionalExpression function(Slot slot) {
    return slot.argument.role().isEmpty()
            && Syntax.bare(slot.argument.tree()) instanceof JCFunctionalExpression function
        ? function
        : null;
  }

  private void bind(Slot slot, Operand argument) {
    slot.argument = argument;
    alreadyReported |= argument.value().tags().isAlreadyReported();
    bindings.argument(slot.type, slot.declared, orNamedUnit(argument, slot.declared));
  }

  /** An operand's tags, or the unit that it names if it is a constant such as {@code DEGREES}. */
  private TagTree orNamedUnit(Operand operand, TagTree declared) {
    return declared.tags().unit() != null
            && operand.role().isEmpty()
            && Syntax.symbol(operand.tree()) instanceof VarSymbol constant
            && constant.isStatic()
        ? body.hierarchy.overlay(body.declarations.unitNamedBy(constant), operand.value())
        : operand.value();
  }

  private void compareArguments() {
    for (Slot slot : slots) {
      TagTree required = slot.settled ? TagTree.NONE : required(slot);
      if (!required.isEmpty() && body.guesses != null) {
        // Only the receiver can make a place stand for a field: list.add(x) stores x in the list.
        boolean own =
            call.receiver() != null
                && slot.declared.tags().origins().isEmpty()
                && ChangingFields.ownField(call.receiver().tree()) != null;
        body.listener.store(
            slot.argument.value(),
            bindings.require(slot.type, slot.declared),
            slot.argument.tree(),
            own);
      }
      if (required.isEmpty()) {
        if (slot.argument.value().isFreshArray()) {
          body.storage.mayChange(slot.argument.tree());
        }
      } else if (body.flows.conflict(slot.argument.value(), required) == null) {
        alreadyReported |=
            !body.flows.check(slot.argument, required, Place.parameter(method, slot.parameter));
      } else {
        alreadyReported = true;
        if (!reportSwap(slot, required)) {
          TagTree needed =
              body.guesses == null
                  ? required
                  : body.guesses.fromLibrary(required, method, call.tree());
          body.flows.check(slot.argument, needed, place(slot));
        }
      }
    }
  }

  private TagTree required(Slot slot) {
    TagTree required = bindings.demand(slot.type, slot.declared);
    // A constant that names a unit has none itself, and strict code is not to ask it for one.
    boolean namesUnit =
        slot.type.isReference()
            && slot.argument.value().isEmpty()
            && slot.declared.tags().unit() != null
            && !slot.declared.tags().unit().evidence().isWritten();
    return namesUnit ? TagTree.NONE : required;
  }

  /** Two arguments in each other's place are one mistake. */
  private boolean reportSwap(Slot slot, TagTree required) {
    Conflict conflict = body.flows.conflict(slot.argument.value(), required);
    if (conflict == null || conflict.nested() || !slot.argument.role().isEmpty()) {
      return false;
    }
    for (Slot other : slots.subList(slots.indexOf(slot) + 1, slots.size())) {
      TagTree otherRequired = other.settled ? TagTree.NONE : required(other);
      if (body.flows.conflict(other.argument.value(), otherRequired) != null
          && body.flows.conflict(other.argument.value(), required) == null
          && body.flows.conflict(slot.argument.value(), otherRequired) == null) {
        other.settled = true;
        body.findings.add(
            body.findings
                .messages()
                .swapped(
                    slot.argument.tree(), other.argument.tree(), conflict.mismatch(), place(slot)));
        return true;
      }
    }
    return false;
  }

  /** Names the parameter, and if its tags are variables, the value that they were taken from. */
  private Place place(Slot slot) {
    Place place = Place.parameter(method, slot.parameter);

    Operand receiver = call.receiver();
    if (receiver != null
        && receiver.role().isEmpty()
        && !receiver.value().tags().isEmpty()
        && Variables.areShared(
            slot.declared.tags(), body.hierarchy.self((TypeSymbol) method.owner).tags())) {
      return place.matching(receiver.tree());
    }
    for (Slot earlier : slots.subList(0, slots.indexOf(slot))) {
      if (!earlier.argument.value().isEmpty()
          && Variables.areShared(slot.declared.tags(), earlier.declared.tags())) {
        return place.matching(earlier.argument.tree());
      }
    }
    return place;
  }

  /** {@code inchesToMeters} takes lengths and speeds alike, and gives what it is given. */
  private static TagTree atSameRate(TagTree result, Slot only) {
    PossibleUnits gives = result.tags().unit();
    PossibleUnits takes = only.declared.tags().unit();
    PossibleUnits given = only.argument.value().tags().unit();
    return gives == null || takes == null || given == null
        ? result
        : result.with(result.tags().with(gives.following(takes, given)));
  }

  /** A count in another unit is still on the same clock. */
  private TagTree converted(TagTree result, Slot count) {
    TagTree source = count.argument.value();
    if (alreadyReported || !count.type.isPrimitive()) {
      return result;
    }
    TagTree derived = Intrinsics.derived(result, source);
    return derived.with(
        derived
            .tags()
            .with(Facet.EPOCH, source.tags().get(Facet.EPOCH))
            .with(Facet.KIND, source.tags().get(Facet.KIND)));
  }
}
