package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.processor.internal.convert.Conversions;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.Annotations;
import dev.plumbline.processor.internal.types.TagReader;
import dev.plumbline.processor.internal.types.TaggedType;
import dev.plumbline.processor.internal.types.Tags;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The {@code @Describes} interfaces of an adapter, which lend their tags to vendors' classes. */
public final class VendorMirrors {
  private static final String CONSTRUCTOR = "constructor";

  private final TagReader reader;
  private final ClassMemberReader members;
  private final Map<String, TypeElement> byVendor = new LinkedHashMap<>();
  private final Map<Element, Refusal> refusals = new LinkedHashMap<>();

  public VendorMirrors(TagReader reader, ClassMemberReader members, TypeElement adapter) {
    this.reader = reader;
    this.members = members;
    find(adapter, new HashSet<>());
  }

  /** What is wrong with the mirrors, by the element to blame. */
  public Map<Element, Refusal> refusals() {
    return refusals;
  }

  /** The mirrors themselves. */
  public List<TypeElement> all() {
    return List.copyOf(byVendor.values());
  }

  private void find(TypeElement holder, Set<TypeElement> seen) {
    if (!seen.add(holder)) {
      return;
    }
    for (TypeElement nested : ElementFilter.typesIn(holder.getEnclosedElements())) {
      TypeElement vendor = Annotations.classIn(nested, "Describes", "value");
      if (vendor != null) {
        TypeElement other = byVendor.putIfAbsent(vendor.getQualifiedName().toString(), nested);
        if (other != null) {
          refuse(
              nested,
              other.getSimpleName() + " describes " + vendor.getSimpleName() + " already",
              "join the two mirrors");
        } else if (nested.getKind() != ElementKind.INTERFACE) {
          refuse(nested, nested.getSimpleName() + " is not an interface", "make the mirror one");
        } else {
          check(nested, vendor);
        }
      }
    }
    for (TypeMirror parent : holder.getInterfaces()) {
      find((TypeElement) ((DeclaredType) parent).asElement(), seen);
    }
  }

  private void check(TypeElement mirror, TypeElement vendor) {
    TaggedType use = TagReader.rawUseOf(vendor);
    if (conflict(
        use.withTags(reader.tagsOnClass(vendor)), use.withTags(reader.tagsOnClass(mirror)))) {
      refuse(mirror, use + " has other tags of its own", "remove the tags from the mirror");
    }
    ClassMembers own = members.read(use);
    for (ExecutableElement method : ElementFilter.methodsIn(mirror.getEnclosedElements())) {
      Signature said = members.signature(method, TagReader.rawUseOf(mirror));
      List<Signature> all = asMethods(own);
      List<Signature> named = all.stream().filter(each -> isNamed(said, each)).toList();
      List<Signature> described = named.stream().filter(each -> hasTypes(said, each)).toList();
      if (named.isEmpty()) {
        refuse(
            method,
            "%s has no member for %s to describe".formatted(use, said),
            "use one of "
                + PropertyNames.quoted(
                    all.stream()
                        .map(Signature::name)
                        .filter(name -> !name.startsWith("<"))
                        .distinct()));
      } else if (described.isEmpty()) {
        Signature real = named.get(0);
        refuse(
            method,
            "%s has other types than %s of %s, which gives %s"
                .formatted(said, real, use, Objects.toString(real.result(), "nothing")),
            "give the mirror's method the same Java types");
      } else if (described.stream().anyMatch(each -> conflict(each, said))) {
        refuse(
            method,
            "%s has other tags of its own on %s".formatted(use, said),
            "remove the method from the mirror, or make the tags agree");
      }
    }
  }

  private static List<Signature> asMethods(ClassMembers own) {
    return Stream.of(
            own.methods().stream(),
            own.fields().stream().map(VendorMirrors::getter),
            own.constructors().stream())
        .flatMap(Function.identity())
        .toList();
  }

  private static Signature getter(Variable field) {
    return new Signature(field.name(), List.of(), field.type(), false, List.of());
  }

  /** A setter as the getter of its property, if that is how the mirror describes it. */
  private static Signature asSaid(Signature said, Signature real) {
    String property = Property.after("set", real.name());
    return said.parameters().isEmpty() && real.parameters().size() == 1 && property != null
        ? getter(new Variable(property, real.parameters().get(0).type()))
        : real;
  }

  private static boolean isNamed(Signature said, Signature member) {
    Signature real = asSaid(said, member);
    if (real.name().equals("<init>")) {
      return said.name().equals(CONSTRUCTOR);
    }
    return said.name().equals(real.name())
        || (said.parameters().isEmpty()
            && real.parameters().isEmpty()
            && Property.plain(Property.readBy(said.name()))
                .equals(Property.plain(Property.readBy(real.name()))));
  }

  private static boolean hasTypes(Signature said, Signature member) {
    Signature real = asSaid(said, member);
    return said.takesTheSame(real)
        && (said.result() == null
            || real.name().equals("<init>")
            || (real.result() != null && said.result().isSameType(real.result())));
  }

  static boolean conflict(Signature member, Signature said) {
    Signature real = asSaid(said, member);
    return (real.result() != null
            && said.result() != null
            && conflict(real.result(), said.result()))
        || IntStream.range(0, said.parameters().size())
            .anyMatch(
                i -> conflict(real.parameters().get(i).type(), said.parameters().get(i).type()));
  }

  /** Whether two declarations of one value contradict each other. */
  private static boolean conflict(TaggedType a, TaggedType b) {
    return !a.orElse(b).equals(b.orElse(a)) && !Conversions.meanTheSame(a.orElse(b), b.orElse(a));
  }

  private void refuse(Element where, String problem, String remedy) {
    refusals.putIfAbsent(where, new Refusal(Key.ADAPTER_DESCRIBES, problem, remedy));
  }

  /** A type, with the tags that mirrors put on its classes as wholes. */
  public TaggedType describe(TaggedType type) {
    Tags tags = type.tags();
    for (TypeElement mirror : mirrorsOf(type)) {
      tags = tags.orElseOfClass(reader.tagsOnClass(mirror));
    }
    return type.withTags(tags).withParts(type.parts().stream().map(this::describe).toList());
  }

  /** What the mirrors of a class and of those that it extends leave out. */
  List<String> omitted(TaggedType type) {
    return mirrorsOf(type).stream().flatMap(mirror -> Omissions.on(mirror).stream()).toList();
  }

  /** The mirror of a class, then those of the classes that it extends. */
  private List<TypeElement> mirrorsOf(TaggedType type) {
    return byVendor.entrySet().stream()
        .filter(
            entry ->
                type.classId() != null
                    && members.isSubclass(type, KnownTypes.named("", entry.getKey())))
        .sorted(Comparator.comparing(entry -> !entry.getKey().equals(type.name())))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** A method, constructor or field of a vendor's class, with what its mirrors say of it. */
  Signature describe(TaggedType owner, Signature member) {
    Signature result = member;
    for (TypeElement mirror : mirrorsOf(owner)) {
      for (ExecutableElement method : ElementFilter.methodsIn(mirror.getEnclosedElements())) {
        Signature said =
            members.signature(method, TagReader.rawUseOf(mirror).withTags(owner.tags()));
        if (isNamed(said, member) && hasTypes(said, member)) {
          if (said.parameters().size() == member.parameters().size()) {
            result =
                result.with(
                    ClassMemberReader.merged(said, result).parameters(),
                    ClassMemberReader.merged(result, said).result());
          } else if (said.result() != null) {
            Variable value = result.parameters().get(0);
            value = value.withType(value.type().orElse(said.result()));
            result = result.with(List.of(value), result.result());
          }
        }
      }
    }
    return result;
  }

  Variable describe(TaggedType owner, Variable field) {
    return new Variable(field.name(), describe(owner, getter(field)).requireResult());
  }
}
