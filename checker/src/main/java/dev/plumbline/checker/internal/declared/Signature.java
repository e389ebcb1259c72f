package dev.plumbline.checker.internal.declared;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The declared tags of a method or constructor.
 *
 * @param parameters may be shorter than the method's parameter list; the rest are untagged
 * @param rule the built-in rule that stands in for tags, as for {@code Math.sqrt}
 */
public record Signature(
    TagTree receiver, List<TagTree> parameters, TagTree result, @Nullable BuiltInRule rule) {
  public static final Signature NONE = new Signature(TagTree.NONE, List.of(), TagTree.NONE, null);

  public TagTree parameter(int index) {
    return index < parameters.size() ? parameters.get(index) : TagTree.NONE;
  }

  /** Whether it says nothing at all, by tags or by a rule. */
  public boolean isEmpty() {
    return rule == null && !isTagged();
  }

  /** Whether any place in it is tagged. */
  public boolean isTagged() {
    boolean tagged = !receiver.isEmpty() || !result.isEmpty();
    for (int i = 0; !tagged && i < parameters.size(); i++) {
      tagged = !parameters.get(i).isEmpty();
    }
    return tagged;
  }
}
