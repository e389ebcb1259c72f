package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import dev.plumbline.checker.internal.declared.Rule;
import dev.plumbline.checker.internal.declared.Value;
import dev.plumbline.checker.internal.rules.Facet;
import dev.plumbline.checker.internal.rules.Tags;
import java.util.List;

/**
 * {@code DoubleStream}, {@code OptionalDouble} and their kin. They have no type argument to carry
 * tags, so the object's own tags are those of its elements.
 */
final class PrimitiveStreams {
  private PrimitiveStreams() {}

  static boolean handles(Rule rule) {
    return switch (rule) {
      case ELEMENTS, SELECT, TOTAL, MAP, VISIT -> true;
      default -> false;
    };
  }

  static Value apply(Body body, Call call, Rule rule) {
    Value element = elementOf(body, call);
    Value last = Value.NONE;
    for (Operand argument : call.arguments()) {
      if (!argument.role().isEmpty()) {
        last = rule == Rule.ELEMENTS ? argument.value().element() : Value.NONE;
      } else if (Syntax.bare(argument.tree()) instanceof JCFunctionalExpression function) {
        last = Functions.resultFor(body, function, element);
      } else {
        Value value = body.evaluate(argument.tree());
        last =
            rule == Rule.ELEMENTS && !call.spread()
                ? body.hierarchy.join(last, value.element())
                : Value.NONE;
      }
    }
    Tags tags = element.tags();
    Value result =
        switch (rule) {
          case SELECT -> element;
          case TOTAL ->
              tags.isSpoiled()
                  ? element
                  : Value.of(Tags.of(tags.unit()).with(Facet.FRAME, tags.get(Facet.FRAME)));
          case VISIT -> Value.NONE;
          default -> last;
        };
    return wrap(result, call.method().type.getReturnType());
  }

  private static Value elementOf(Body body, Call call) {
    Operand receiver = call.receiver();
    TypeSymbol owner = (TypeSymbol) call.method().owner;
    if (receiver == null || receiver.value().tags().isSpoiled()) {
      return receiver == null ? Value.NONE : Value.SPOILED;
    }
    return owner.type.isParameterized()
        ? body.hierarchy.view(receiver.value(), owner).part(0)
        : Value.of(receiver.value().tags());
  }

  private static Value wrap(Value element, Type container) {
    if (container instanceof Type.ArrayType) {
      return Value.array(element).loose(true);
    }
    return container.isParameterized() ? Value.of(container.tsym, List.of(element)) : element;
  }
}
