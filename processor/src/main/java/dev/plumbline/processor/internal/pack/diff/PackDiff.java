package dev.plumbline.processor.internal.pack.diff;

import dev.plumbline.processor.internal.pack.Pack;
import dev.plumbline.processor.internal.pack.PackMessage;
import dev.plumbline.processor.internal.pack.PackType;
import dev.plumbline.processor.internal.pack.diff.Pairs.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds which type of an old pack has become which of a new one, and compares them. */
final class PackDiff {
  private PackDiff() {}

  /** The changes to each type that has any, by its name. */
  static SortedMap<String, List<Change>> of(Pack old, Pack now) {
    Pairs<PackType> types =
        new Pairs<>(old.types(), now.types())
            .by(PackType::name)
            .by(type -> type.message() == null ? null : identity(type.message()))
            .by(
                type ->
                    type.message() == null
                        ? type.item().javaType()
                        : List.of(type.message().name()))
            .by(PackDiff::fingerprint);
    SortedMap<String, List<Change>> all = new TreeMap<>();
    types
        .removed()
        .forEach(type -> all.put(type.name(), compareParts(type, null, old, new Changes(false))));
    types
        .added()
        .forEach(type -> all.put(type.name(), compareParts(null, type, old, new Changes(false))));
    types.pairs().forEach(pair -> all.put(pair.now().name(), compare(pair, old)));
    all.values().removeIf(List::isEmpty);
    return all;
  }

  /** What a receiver tells this message from others by, if anything. */
  private static @Nullable Object identity(PackMessage message) {
    if (message.id() != null) {
      return List.of(message.format(), message.id());
    }
    boolean typed =
        message.prefix().length()
            > (message.framing() == null ? 0 : message.framing().sync().length());
    return typed ? message.prefix() : null;
  }

  private static List<Change> compare(Pair<PackType> pair, Pack oldPack) {
    PackType old = pair.old();
    PackType now = pair.now();
    Changes changes = new Changes((fingerprint(old) == null) != (fingerprint(now) == null));
    List<Party> readers = new ArrayList<>(now.message() == null ? List.of() : Party.WIRE);
    List<Party> users = new ArrayList<>(now.message() == null ? List.of() : List.of(Party.CODE));
    if (now.api() != null) {
      readers.addAll(Party.API);
      users.addAll(Party.API);
    }
    changes.compare("", "the Java type", old.name(), now.name(), users, "");
    changes.compareProse("", old.item().meaning(), now.item().meaning());
    changes.compareTags("", old.item(), now.item(), readers);
    UnknownKeys.compare(old, now, readers, changes);
    return compareParts(old, now, oldPack, changes);
  }

  private static @Nullable String fingerprint(PackType type) {
    if (type.message() != null) {
      return type.message().fingerprint();
    }
    Api api = Api.of(type);
    return api == null ? null : api.fingerprint();
  }

  /** A type may be a message, an interface or both, and may gain or lose either part. */
  private static List<Change> compareParts(
      @Nullable PackType old, @Nullable PackType now, Pack oldPack, Changes changes) {
    PackMessage was = old == null ? null : old.message();
    PackMessage is = now == null ? null : now.message();
    if (was != null && is != null) {
      new MessageDiff(was, is, changes).compare();
    } else if (was != null) {
      Change change = changes.add("", "the message is removed");
      change.breaks(Party.OLD_BYTES, "nothing reads them");
      change.breaks(Party.CODE, "");
    } else if (is != null) {
      Change change = changes.add("", "the message is added");
      Object identity = identity(is);
      oldPack.types().stream()
          .filter(
              type ->
                  identity != null
                      && type.message() != null
                      && identity.equals(identity(type.message())))
          .forEach(
              type ->
                  change.breaks(
                      Party.NEW_BYTES,
                      "they take it for " + type.name() + ", which has the same id or prefix"));
    }
    Api before = Api.of(old);
    Api after = Api.of(now);

    if (before != null && after != null) {
      new InterfaceDiff(before, after, changes).compare();
    } else if (before != null) {
      changes.add("", "the interface is removed").breaks(Party.API, "");
    } else if (after != null) {
      changes.add("", "the interface is added");
    }
    return changes.all();
  }
}
