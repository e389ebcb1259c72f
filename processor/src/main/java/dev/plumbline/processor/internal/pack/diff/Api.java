package dev.plumbline.processor.internal.pack.diff;

import dev.plumbline.processor.internal.pack.JsonText;
import dev.plumbline.processor.internal.pack.Node;
import dev.plumbline.processor.internal.pack.PackInterface;
import dev.plumbline.processor.internal.pack.PackInterface.Member;
import dev.plumbline.processor.internal.pack.PackType;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An interface, with the keys that only a comparison needs. A pack of release 0.1.0 has neither.
 */
final class Api {
  private final PackInterface facts;
  private final @Nullable String fingerprint;
  private final IdentityHashMap<Member, List<String>> modifiers = new IdentityHashMap<>();

  private Api(PackInterface facts, Node json) {
    this.facts = facts;
    this.fingerprint = json.at("fingerprint").orNull(Node::text);
    readModifiers(facts.members(), json);
    List<Node> types = json.at("types").list(type -> type);
    for (int i = 0; i < types.size(); i++) {
      readModifiers(facts.types().get(i).members(), types.get(i));
    }
  }

  /** Null if there is no such type, or it is no interface. */
  static @Nullable Api of(@Nullable PackType type) {
    return type == null || type.api() == null
        ? null
        : new Api(type.api(), JsonText.read(Path.of(type.file())).at("interface"));
  }

  private void readModifiers(List<Member> members, Node owner) {
    List<List<String>> all =
        owner.at("members").list(member -> member.at("modifiers").list(Node::text));
    for (int i = 0; i < all.size(); i++) {
      modifiers.put(members.get(i), all.get(i));
    }
  }

  PackInterface facts() {
    return facts;
  }

  @Nullable String fingerprint() {
    return fingerprint;
  }

  List<String> modifiers(Member member) {
    return modifiers.getOrDefault(member, List.of());
  }

  /** Whether a member has a modifier, or might have where the pack does not say. */
  boolean mayBe(Member member, String modifier) {
    return fingerprint == null || modifiers(member).contains(modifier);
  }
}
