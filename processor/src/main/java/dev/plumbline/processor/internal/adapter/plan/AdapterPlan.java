package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.processor.internal.adapter.read.AbstractMethods;
import dev.plumbline.processor.internal.adapter.read.AbstractMethods.Declaration;
import dev.plumbline.processor.internal.adapter.read.AdapterMethod;
import dev.plumbline.processor.internal.adapter.read.AdapterMethodReader;
import dev.plumbline.processor.internal.adapter.read.ClassMemberReader;
import dev.plumbline.processor.internal.adapter.read.Omissions;
import dev.plumbline.processor.internal.adapter.read.PropertyNames;
import dev.plumbline.processor.internal.adapter.read.Renaming;
import dev.plumbline.processor.internal.adapter.read.Signature;
import dev.plumbline.processor.internal.adapter.read.Structures;
import dev.plumbline.processor.internal.adapter.read.Variable;
import dev.plumbline.processor.internal.adapter.read.VendorMirrors;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.Annotations;
import dev.plumbline.processor.internal.types.ClassId;
import dev.plumbline.processor.internal.types.Sources;
import dev.plumbline.processor.internal.types.TagReader;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What the class of one adapter will hold, or else what is wrong with the adapter. */
public final class AdapterPlan {
  /** The constructor's parameters, each kept in a field. */
  public final List<Variable> state = new ArrayList<>();

  public final List<MethodPlan> methods = new ArrayList<>();

  /** The abstract methods. */
  public final List<Declaration> declarations = new ArrayList<>();

  /** By the element to blame, in the order found. */
  public final List<Map.Entry<Element, Refusal>> refusals = new ArrayList<>();

  /** One of the adapter's methods, where to report on it, and whether a standard declares it. */
  private record Member(AdapterMethod method, Element place, boolean standard) {}

  private final TypeElement adapter;
  private final Sources sources;
  private final Structures structures;
  private final @Nullable TypeElement vendor;
  private final List<Member> members = new ArrayList<>();

  public AdapterPlan(
      ProcessingEnvironment environment, Sources sources, TagReader reader, TypeElement adapter) {
    this.adapter = adapter;
    this.sources = sources;
    this.vendor = Annotations.classIn(adapter, "Adapter", "wraps");
    ClassMemberReader memberReader = new ClassMemberReader(environment, reader, adapter);
    VendorMirrors mirrors = new VendorMirrors(reader, memberReader, adapter);
    this.structures = new Structures(memberReader, mirrors, ClassId.of(adapter).packageName());
    mirrors
        .refusals()
        .forEach((where, refusal) -> refusals.add(Map.entry(placeOf(where), refusal)));
    for (TypeElement mirror : mirrors.all()) {
      TypeElement described = Annotations.classIn(mirror, "Describes", "value");
      List<String> omitted = Omissions.on(mirror);
      if (described != null && !omitted.isEmpty()) {
        attempt(
            sources.contains(mirror) ? mirror : adapter,
            () -> structures.requireOmittable(TagReader.rawUseOf(described), omitted));
      }
    }
    AdapterMethodReader methodReader = new AdapterMethodReader(memberReader, structures);
    Set<Element> standards = new HashSet<>();
    if (vendor != null) {
      findStandards(adapter, false, standards);
    }
    for (List<Declaration> group : new AbstractMethods(environment, reader, adapter).find()) {
      ExecutableElement method = group.get(0).element();
      boolean standard =
          group.stream().anyMatch(each -> standards.contains(TagReader.owner(each.element())));
      // The standard interface is not at fault for what one vendor lacks.
      Element place =
          standards.contains(TagReader.owner(method)) && !TagReader.owner(method).equals(adapter)
              ? adapter
              : placeOf(method);
      if (!method.isDefault()) {
        declarations.add(group.get(0));
      }
      if (!method.isDefault() || method.getTypeParameters().isEmpty()) {
        attempt(place, () -> members.add(new Member(methodReader.read(group), place, standard)));
      }
    }
    plan(!standards.isEmpty(), mirrors.refusals().isEmpty());
  }

  private static void findStandards(TypeElement type, boolean within, Set<Element> found) {
    boolean standard = within || Annotations.valuesOf(type, "StandardInterface") != null;
    if (standard) {
      found.add(type);
    }
    for (TypeMirror parent : type.getInterfaces()) {
      findStandards((TypeElement) ((DeclaredType) parent).asElement(), standard, found);
    }
  }

  private void plan(boolean hasStandard, boolean described) {
    Stream<Renaming> renames =
        Stream.concat(
            AdapterMethodReader.renames(adapter).stream(),
            members.stream().flatMap(each -> each.method().renames().stream()));
    Planner planner = new Planner(structures, methods(each -> !each.standard()), renames);
    if (vendor == null && !AdapterMethodReader.renames(adapter).isEmpty()) {
      refuse(
          Key.ADAPTER_RENAME, "has a @Rename, but wraps nothing", "move the @Rename to a method");
    }
    if (!Omissions.on(adapter).isEmpty()
        || members.stream()
            .anyMatch(each -> each.standard() && !each.method().omitted().isEmpty())) {
      refuse(
          Key.ADAPTER_RENAME,
          "has an @Omit on itself or on a method of the standard",
          "move it to a @Describes mirror of the class, or to a method that converts to that class");
    }
    if (vendor != null) {
      planWrapper(planner, TagReader.rawUseOf(vendor), hasStandard, described);
    }
    for (Member member : members) {
      AdapterMethod method = member.method();
      if (described
          && !member.standard()
          && !method.isDefault()
          && (vendor == null || (hasStandard && !isSupplier(member)))) {
        attempt(member.place(), () -> methods.add(planner.converter(method)));
      }
    }
    methods.addAll(planner.helpers());
  }

  private void planWrapper(
      Planner planner, TaggedType wrapped, boolean hasStandard, boolean described) {
    int before = refusals.size();
    attempt(adapter, () -> structures.requireVisible(wrapped, "wraps"));
    if (refusals.size() > before) {
      return;
    }
    state.add(new Variable(WrapperPlanner.FIELD, wrapped));
    if (!hasStandard) {
      refuse(
          Key.ADAPTER_WRAPPER,
          "wraps " + wrapped + ", but extends no @StandardInterface",
          "make it extend the interface that the wrapper is to implement");
      return;
    }
    List<Member> held =
        members.stream().filter(each -> isSupplier(each) && !each.method().isDefault()).toList();
    held.forEach(each -> hold(each.method().signature(), wrapped));
    List<AdapterMethod> standard = methods(Member::standard);
    WrapperPlanner wrapper =
        new WrapperPlanner(planner, wrapped, standard, methods(AdapterPlan::isSupplier));
    List<Renaming> shared = AdapterMethodReader.renames(adapter);
    for (Renaming rename : shared) {
      if (standard.stream()
          .noneMatch(method -> !method.isDefault() && relative(rename, method) != null)) {
        refuse(
            Key.ADAPTER_RENAME,
            "has no abstract method for @Rename(to = \"" + rename.to() + "\")",
            "use one of " + PropertyNames.quoted(standard.stream().map(AdapterMethod::name)));
      }
    }
    for (Member member : members) {
      AdapterMethod method = member.method();
      if (described && member.standard() && !method.isDefault()) {
        List<Renaming> renames =
            Stream.concat(
                    shared.stream().map(each -> relative(each, method)).filter(Objects::nonNull),
                    method.renames().stream()
                        .map(each -> Objects.requireNonNullElse(relative(each, method), each)))
                .toList();
        attempt(member.place(), () -> methods.add(wrapper.plan(method, renames)));
      }
    }
    // A default method may need a value that no generated one does.
    if (refusals.isEmpty() && members.stream().noneMatch(each -> each.method().isDefault())) {
      held.stream()
          .filter(each -> !each.method().signature().requireResult().isSameType(wrapped))
          .forEach(each -> attempt(each.place(), () -> wrapper.requireUsed(each.method())));
    }
  }

  /**
   * Implements a method that gives the wrapped instance, or another of the constructor's values.
   */
  private void hold(Signature getter, TaggedType wrapped) {
    boolean isWrapped = getter.requireResult().isSameType(wrapped);
    String field =
        isWrapped
            ? WrapperPlanner.FIELD
            : getter.name() + (getter.name().equals(WrapperPlanner.FIELD) ? "2" : "");
    if (!isWrapped) {
      state.add(new Variable(field, getter.requireResult()));
    }
    methods.add(
        new MethodPlan(
            getter, true, List.of(new Statement.Return(new Expr.Field(Expr.Name.THIS, field)))));
  }

  /**
   * A rename with its target's path taken from a method's result, if it starts with that method.
   */
  private static @Nullable Renaming relative(Renaming rename, AdapterMethod method) {
    Pattern start = Pattern.compile("(^|,)\\s*" + Pattern.quote(method.name()) + "(\\.|(?=\\[)|$)");
    Matcher matcher = start.matcher(rename.to());
    return matcher.lookingAt()
        ? new Renaming(rename.from(), matcher.replaceAll("$1"), rename.via())
        : null;
  }

  private static boolean isSupplier(Member member) {
    Signature signature = member.method().signature();
    return !member.standard()
        && signature.parameters().isEmpty()
        && signature.result() != null
        && signature.thrown().isEmpty();
  }

  private List<AdapterMethod> methods(Predicate<Member> test) {
    return members.stream().filter(test).map(Member::method).toList();
  }

  private void attempt(Element place, Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      refusals.add(Map.entry(place, refusal));
    }
  }

  private void refuse(Key key, String problem, String remedy) {
    refusals.add(
        Map.entry(adapter, new Refusal(key, adapter.getSimpleName() + " " + problem, remedy)));
  }

  /** The element, unless it has no source or takes its types from the adapter that inherits it. */
  private Element placeOf(Element member) {
    TypeElement owner = TagReader.owner(member);
    return sources.contains(owner) && owner.getTypeParameters().isEmpty() ? member : adapter;
  }
}
