package dev.plumbline.processor.internal.pack.diff;

import static java.util.stream.Collectors.joining;

import dev.plumbline.processor.internal.pack.PackInterface;
import dev.plumbline.processor.internal.pack.PackInterface.DataType;
import dev.plumbline.processor.internal.pack.PackInterface.Member;
import dev.plumbline.processor.internal.pack.PackItem;
import dev.plumbline.processor.internal.pack.diff.Pairs.Pair;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two revisions of an interface, and of the data types that it leads to. */
record InterfaceDiff(Api old, Api now, Changes changes) {
  private static final List<Party> CALLERS = List.of(Party.CALLERS);

  void compare() {
    long before = changes.substantial();
    changes.compare(
        "",
        "the profile",
        old.facts().profile(),
        now.facts().profile(),
        Party.API,
        "it is held to other conventions");
    compareMembers("", old.facts().members(), now.facts().members());
    // A class is listed once for each set of tags, so its uses are paired by those first.
    Pairs<DataType> types =
        new Pairs<>(old.facts().types(), now.facts().types())
            .by(type -> List.of(type.item().name(), use(type.item())))
            .by(type -> type.item().name())
            .by(type -> use(type.item()));
    for (Pair<DataType> pair : types.pairs()) {
      PackItem type = pair.now().item();
      changes.compare(
          type.javaType(), "the class", pair.old().item().name(), type.name(), Party.API, "");
      compareItems(type.javaType(), pair.old().item(), type);
      compareMembers(type.javaType() + ".", pair.old().members(), pair.now().members());
    }
    unlisted(types.removed(), now.facts())
        .forEach(
            name -> changes.add(name, "is no longer part of the interface").breaks(Party.API, ""));
    unlisted(types.added(), old.facts()).forEach(name -> changes.add(name, "is added"));
    if (changes.substantial() == before && knowsModifiers()) {
      changes.compare(
          "",
          "the fingerprint",
          old.fingerprint(),
          now.fingerprint(),
          Party.API,
          "no rule explains this, so it counts as breaking");
    }
  }

  private static List<@Nullable String> use(PackItem item) {
    return Arrays.asList(
        item.javaType(),
        item.unit(),
        item.frame(),
        item.mapsFrom(),
        item.mapsTo(),
        item.epoch(),
        item.kind());
  }

  private static Stream<String> unlisted(List<DataType> types, PackInterface other) {
    Set<String> listed =
        other.types().stream().map(type -> type.item().name()).collect(Collectors.toSet());
    return types.stream()
        .map(type -> type.item().name())
        .filter(name -> !listed.contains(name))
        .distinct();
  }

  /** A pack of release 0.1.0 has neither modifiers nor a fingerprint. */
  private boolean knowsModifiers() {
    return old.fingerprint() != null && now.fingerprint() != null;
  }

  private void compareMembers(String owner, List<Member> was, List<Member> is) {
    Pairs<Member> members =
        new Pairs<>(was, is)
            .by(member -> List.of(member.role(), signature(member)))
            .by(member -> List.of(member.role(), member.name(), member.parameters().size()));
    for (Member member : members.removed()) {
      if (isListedForItsProse(member)) {
        changes.compareProse(owner + signature(member), member.meaning(), "");
      } else {
        changes
            .add(owner + signature(member), "is removed")
            .breaks(
                member.role().equals("method") && !old.modifiers(member).contains("static")
                    ? Party.API
                    : CALLERS,
                "");
      }
    }
    members.added().forEach(member -> added(owner + signature(member), member));
    members
        .pairs()
        .forEach(pair -> compareMember(owner + signature(pair.now()), pair.old(), pair.now()));
    // Where a pack does not say which fields are a record's components, any may be.
    Set<String> kept =
        members.pairs().stream()
            .map(Pair::now)
            .filter(this::mayBeComponent)
            .map(Member::name)
            .collect(Collectors.toSet());
    Function<List<Member>, String> order =
        all ->
            all.stream()
                .filter(member -> member.role().equals("field"))
                .map(Member::name)
                .filter(kept::contains)
                .collect(joining(", ", "(", ")"));
    changes.compare(
        owner.replaceFirst("\\.$", ""),
        "the order of the components",
        order.apply(was),
        order.apply(is),
        Party.API,
        "the constructor takes its arguments in another order");
  }

  private boolean mayBeComponent(Member member) {
    return member.role().equals("field") && now.mayBe(member, "component");
  }

  /** A constructor with no parameters is in a pack only if it has Javadoc. */
  private static boolean isListedForItsProse(Member member) {
    return member.role().equals("constructor") && member.parameters().isEmpty();
  }

  private void added(String place, Member member) {
    if (isListedForItsProse(member)) {
      changes.compareProse(place, "", member.meaning());
      return;
    }
    Change change = changes.add(place, "is added");
    if (member.role().equals("method") && now.mayBe(member, "abstract")) {
      change.breaks(Party.IMPLEMENTERS, "they must write it");
    } else if (mayBeComponent(member)) {
      change.breaks(Party.API, "the constructor takes one more argument");
    } else if (member.role().equals("constant")) {
      change.note("a switch over the enum needs a default");
    }
  }

  private void compareMember(String place, Member was, Member is) {
    if (is.value() == null || !is.role().equals("field")) {
      changes.compareProse(place, was.meaning(), is.meaning());
    }
    List<String> names = was.parameters().stream().map(PackItem::name).toList();
    for (int i = 0; i < names.size(); i++) {
      PackItem parameter = is.parameters().get(i);
      boolean swapped = names.contains(parameter.name());
      changes.compare(
          place,
          "the name of parameter " + (i + 1),
          names.get(i),
          parameter.name(),
          swapped ? Party.API : List.of(),
          "arguments change places");
      compareItems(place + ", " + parameter.name(), was.parameters().get(i), parameter);
    }
    if (was.value() != null && is.value() != null) {
      compareItems(
          is.role().equals("field") ? place : place + ", the result", was.value(), is.value());
    } else if (was.value() != null || is.value() != null) {
      changes.compare(
          place,
          "the result",
          was.value() == null ? "void" : was.value().javaType(),
          is.value() == null ? "void" : is.value().javaType(),
          Party.API,
          "");
    }
    changes.compare(
        place,
        "what it throws",
        sorted(was.exceptions()),
        sorted(is.exceptions()),
        is.exceptions().containsAll(was.exceptions()) ? CALLERS : Party.API,
        "");
    if (knowsModifiers()) {
      Set<String> changed = new TreeSet<>(old.modifiers(was));
      now.modifiers(is).stream()
          .filter(each -> !changed.remove(each))
          .forEach(each -> changed.add("+" + each));
      List<Party> parties =
          switch (String.join(" ", changed)) {
            case "abstract", "final" -> List.of();
            case "+abstract" -> List.of(Party.IMPLEMENTERS);
            default -> Party.API;
          };
      changes.compare(
          place,
          "the list of modifiers",
          sorted(old.modifiers(was)),
          sorted(now.modifiers(is)),
          parties,
          "");
    }
  }

  private static String sorted(List<String> words) {
    return String.join(", ", new TreeSet<>(words));
  }

  private void compareItems(String place, PackItem was, PackItem is) {
    changes.compareProse(place, was.meaning(), is.meaning());
    changes.compare(place, "the type", was.javaType(), is.javaType(), Party.API, "");
    changes.compareTags(place, was, is, Party.API);
    Function<PackItem, String> position = argument -> argument.name().replaceFirst("^[^<]*", "");
    Pairs<PackItem> arguments =
        new Pairs<>(was.typeArguments(), is.typeArguments()).by(position::apply);
    arguments
        .pairs()
        .forEach(
            pair ->
                changes.compareTags(
                    place + position.apply(pair.now()), pair.old(), pair.now(), Party.API));
    arguments
        .removed()
        .forEach(
            each ->
                changes.add(place + position.apply(each), "loses its tags").breaks(Party.API, ""));
    arguments
        .added()
        .forEach(
            each -> changes.add(place + position.apply(each), "gains tags").breaks(Party.API, ""));
  }

  private static String signature(Member member) {
    return member.role().equals("method") || member.role().equals("constructor")
        ? member.parameters().stream()
            .map(PackItem::javaType)
            .collect(joining(", ", member.name() + "(", ")"))
        : member.name();
  }
}
