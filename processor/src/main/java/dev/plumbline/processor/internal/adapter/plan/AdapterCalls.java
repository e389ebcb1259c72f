package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.AdapterMethod;
import dev.plumbline.processor.internal.adapter.read.Containers;
import dev.plumbline.processor.internal.adapter.read.PropertyNames;
import dev.plumbline.processor.internal.adapter.read.Signature;
import dev.plumbline.processor.internal.adapter.read.Structures;
import dev.plumbline.processor.internal.adapter.read.Variable;
import dev.plumbline.processor.internal.convert.Conversions;
import dev.plumbline.processor.internal.convert.Sense;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.TaggedType.Form;
import dev.plumbline.processor.internal.types.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls the adapter's own methods for parts of a conversion. */
final class AdapterCalls {
  private AdapterCalls() {}

  /** A call to the method whose types and tags are those of a pair, if there is one. */
  static @Nullable Expr matching(Source from, Target to, Scope scope) {
    if (SenseNames.asWritten(from.type).equals(SenseNames.asWritten(to.type())) || to.isStep()) {
      return null;
    }
    List<AdapterMethod> found =
        scope.planner.methods.stream().filter(method -> matches(method, from, to, scope)).toList();
    if (found.size() > 1) {
      // Abstract methods that say nothing of their own all do what is done without them.
      found = found.stream().filter(each -> each.isDefault() || each.hasRules()).toList();
    }
    if (found.size() > 1) {
      List<AdapterMethod> alike =
          found.stream()
              .filter(each -> senseOf(each, scope).isRelative() == senseOf(from, to).isRelative())
              .toList();
      found = alike.isEmpty() ? found : alike;
    }
    if (found.size() > 1) {
      throw new Refusal(
          Key.ADAPTER_METHOD,
          "%s could each convert %s to %s"
              .formatted(PropertyNames.quoted(found.stream().map(AdapterMethod::name)), from, to),
          "choose one with @Rename(via = \"...\")");
    }
    if (found.isEmpty()) {
      return null;
    }
    AdapterMethod method = found.get(0);
    Sense sense = senseOf(from, to);
    if (!method.isDefault()
        && scope.structures().constants(from.type) == null
        && sense != senseOf(method, scope)) {
      return method.hasRules() ? scope.planner.callHelper(from, to, method, scope) : null;
    }
    if (sense.isRelative() && !senseOf(method, scope).isRelative() && dependsOnSense(from, to)) {
      throw new Refusal(
          Key.ADAPTER_METHOD,
          "%s() would convert %s, a spread or a difference, as it does the quantity"
              .formatted(method.name(), from),
          "add a default method for it whose parameter is tagged @Kind(%s)"
              .formatted(sense.isSpread() ? Kinds.SPREAD : Kinds.DIFFERENCE));
    }
    Expr value = to.type().form() == Form.PRIMITIVE ? scope.required(from) : from.read();
    return Scalars.nullable(from, to, call(method, List.of(value), scope));
  }

  private static Sense senseOf(Source from, Target to) {
    return Sense.of(Containers.innermost(from.type), Containers.innermost(to.type()));
  }

  private static Sense senseOf(AdapterMethod method, Scope scope) {
    Structures structures = scope.structures();
    Variable parameter = method.parameters().get(0);
    TaggedType result = method.signature().requireResult();
    return Sense.of(
        Containers.innermost(SenseNames.ofMethod(parameter.name(), parameter.type(), structures)),
        Containers.innermost(SenseNames.ofMethod(method.name(), result, structures)));
  }

  /** Whether a sign or an offset may come between the two. */
  private static boolean dependsOnSense(Source from, Target to) {
    TaggedType a = Containers.innermost(from.type);
    TaggedType b = Containers.innermost(to.type());
    return Scalars.framesDiffer(a, b)
        || Dimensions.isAnyOf(a, "K")
        || Stream.of(Facet.KIND, Facet.EPOCH)
            .anyMatch(
                each ->
                    a.tag(each) != null
                        && b.tag(each) != null
                        && !Objects.equals(a.tag(each), b.tag(each)));
  }

  private static boolean matches(AdapterMethod method, Source from, Target to, Scope scope) {
    Signature signature = method.signature();
    if (signature.result() == null
        || method.parameters().isEmpty()
        || !signature.thrown().isEmpty()
        || scope.planner.isVia(method)) {
      return false;
    }
    TaggedType in = scope.structures().normal(method.parameters().get(0).type());
    TaggedType out = scope.structures().normal(signature.result());
    if (!in.isSameType(from.type) || !out.isSameType(to.type())) {
      return false;
    }
    if (Dimensions.isNumber(in)
        && Dimensions.isNumber(out)
        && (!method.isDefault() || in.tags().equals(out.tags()))) {
      return false;
    }
    Sense own = senseOf(method, scope);
    Sense sense = senseOf(from, to);
    if (method.isDefault()
        && own.isRelative()
        && (!sense.isRelative() || own.isSpread() != sense.isSpread())
        && (own.isTagged() || (sense == Sense.QUANTITY && dependsOnSense(from, to)))) {
      return false;
    }
    boolean exact = same(in, from.type) && same(out, to.type());
    boolean butForFrames =
        !Scalars.framesDiffer(from.type, to.type())
            && same(in, Dimensions.frameless(from.type))
            && same(out, Dimensions.frameless(to.type()));
    return (exact || butForFrames)
        && method.parameters().stream().skip(1).allMatch(each -> input(each, scope) != null);
  }

  private static boolean same(TaggedType declared, TaggedType value) {
    TaggedType a = SenseNames.asWritten(declared);
    // A kind that a name gave may or may not be written on the method.
    return sameTags(a, SenseNames.asWritten(value)) || sameTags(a, asIfWritten(value));
  }

  private static TaggedType asIfWritten(TaggedType type) {
    return type.withTagsOnly()
        .withParts(type.parts().stream().map(AdapterCalls::asIfWritten).toList());
  }

  private static boolean sameTags(TaggedType a, TaggedType b) {
    return a.equals(b)
        || (a.isSameType(b)
            && a.parts().equals(b.parts())
            && a.tags().values().keySet().equals(b.tags().values().keySet())
            && Conversions.meanTheSame(a, b));
  }

  private static @Nullable Source input(Variable parameter, Scope scope) {
    TaggedType type = scope.structures().normal(parameter.type());
    List<Source> found = scope.inputs.all().stream().filter(each -> same(each.type, type)).toList();
    found =
        found.size() > 1
            ? PropertyNames.matching(found, each -> each.key, parameter.name())
            : found;
    return found.size() == 1 ? found.get(0) : null;
  }

  private static Expr call(AdapterMethod method, List<Expr> values, Scope scope) {
    List<Expr> arguments = new ArrayList<>(values);
    for (Variable parameter :
        method.parameters().subList(values.size(), method.parameters().size())) {
      Source input = input(parameter, scope);
      if (input == null) {
        throw new Refusal(
            Key.ADAPTER_DATA,
            "nothing has the type and tags of '%s' of %s()"
                .formatted(parameter.name(), method.name()),
            scope.inputs.add(Dimensions.declared(parameter.type()) + " " + parameter.name()));
      }
      arguments.add(scope.use(input).read());
    }
    return new Expr.Call(Expr.Name.THIS, method.name(), arguments);
  }

  /** The result of the method that a {@code @Rename} names, given its sources. */
  static Source via(String name, List<Source> sources, Target to, Scope scope) {
    List<AdapterMethod> found =
        scope.planner.methods.stream()
            .filter(
                each ->
                    each.name().equals(name)
                        && each.parameters().size() >= sources.size()
                        && each.signature().result() != null
                        && each.signature().thrown().isEmpty())
            .toList();
    if (found.size() != 1) {
      throw new Refusal(
          Key.ADAPTER_RENAME,
          "via = \"%s\" names %s that takes %d value(s), returns one and throws no checked exception"
              .formatted(
                  name, found.isEmpty() ? "no method" : "more than one method", sources.size()),
          "give the adapter just one such method of that name");
    }
    AdapterMethod method = found.get(0);
    List<Expr> values = new ArrayList<>();
    for (Source source : sources) {
      Variable parameter = method.parameters().get(values.size());
      TaggedType type = scope.structures().normal(parameter.type());
      // As at any call, an untagged parameter takes the value as it is.
      type = type.tags().equals(Tags.NONE) ? type.orElse(source.type) : type;
      values.add(
          scope.convert(
              source,
              new Target(
                  "'" + parameter.name() + "' of " + name + "()",
                  to.label(),
                  "",
                  null,
                  type,
                  null)));
    }
    TaggedType result = scope.structures().normal(method.signature().requireResult());
    result =
        result.tags().equals(Tags.NONE)
                && Containers.isContainer(result) == Containers.isContainer(to.type())
            ? result.orElse(to.type())
            : result;
    return Source.root(
        "the result of " + name + "()",
        to.key(),
        result,
        scope.let(result, to.key(), call(method, values, scope)),
        false);
  }
}
