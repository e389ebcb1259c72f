package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import dev.plumbline.checker.internal.declared.BuiltInRule;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.model.Facet;
import java.util.List;

/**
 * {@code DoubleStream}, {@code OptionalDouble} and their kin. They have no type argument to carry
 * tags, so the object's own tags are those of its elements.
 */
final class PrimitiveStreams {
  private PrimitiveStreams() {}

  static boolean handles(BuiltInRule rule) {
    return switch (rule) {
      case ELEMENTS, SELECT, TOTAL, MAP, VISIT -> true;
      default -> false;
    };
  }

  static TagTree apply(Body body, Call call, BuiltInRule rule) {
    TagTree element = elementOf(body, call);
    TagTree last = TagTree.NONE;
    for (Operand argument : call.arguments()) {
      if (!argument.role().isEmpty()) {
        last = rule == BuiltInRule.ELEMENTS ? argument.value().element() : TagTree.NONE;
      } else if (Syntax.bare(argument.tree()) instanceof JCFunctionalExpression function) {
        last = Functions.resultFor(body, function, element);
      } else {
        TagTree value = body.evaluate(argument.tree());
        last =
            rule == BuiltInRule.ELEMENTS && !call.spread()
                ? body.hierarchy.join(last, value.element())
                : TagTree.NONE;
      }
    }
    Tags tags = element.tags();
    TagTree result =
        switch (rule) {
          case SELECT -> element;
          case TOTAL ->
              tags.isAlreadyReported()
                  ? element
                  : TagTree.of(Tags.of(tags.unit()).with(Facet.FRAME, tags.get(Facet.FRAME)));
          case VISIT -> TagTree.NONE;
          default -> last;
        };
    return wrap(result, call.method().type.getReturnType());
  }

  private static TagTree elementOf(Body body, Call call) {
    Operand receiver = call.receiver();
    TypeSymbol owner = (TypeSymbol) call.method().owner;
    if (receiver == null || receiver.value().tags().isAlreadyReported()) {
      return receiver == null ? TagTree.NONE : TagTree.ALREADY_REPORTED;
    }
    return owner.type.isParameterized()
        ? body.hierarchy.view(receiver.value(), owner).part(0)
        : TagTree.of(receiver.value().tags());
  }

  private static TagTree wrap(TagTree element, Type container) {
    if (container instanceof Type.ArrayType) {
      return TagTree.array(element).asFreshArray(true);
    }
    return container.isParameterized() ? TagTree.of(container.tsym, List.of(element)) : element;
  }
}
