package dev.plumbline.checker.internal.declared;

import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.model.Facet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The declared tags of a method or constructor.
 *
 * @param parameters may be shorter than the method's parameter list; the rest are untagged
 * @param rule the built-in rule that stands in for tags, as for {@code Math.sqrt}
 * @param becomes the tags that the receiver has after the call, where they change
 */
public record Signature(
    TagTree receiver,
    List<TagTree> parameters,
    TagTree result,
    @Nullable BuiltInRule rule,
    Tags becomes) {
  public static final Signature NONE = new Signature(TagTree.NONE, List.of(), TagTree.NONE, null);

  public Signature(
      TagTree receiver, List<TagTree> parameters, TagTree result, @Nullable BuiltInRule rule) {
    this(receiver, parameters, result, rule, Tags.NONE);
  }

  /**
   * The tags of the receiver after a call.
   *
   * @param filledIn {@link #becomes} with the call's variables filled in, less any that are unknown
   */
  public TagTree after(TagTree before, Tags filledIn) {
    Tags kept = becomes.unit() == null ? before.tags() : before.tags().without(Facet.UNIT);
    return before.with(
        filledIn.orElse(becomes.get(Facet.FRAME) == null ? kept : kept.without(Facet.FRAME)));
  }

  public TagTree parameter(int index) {
    return index < parameters.size() ? parameters.get(index) : TagTree.NONE;
  }

  /** Whether it says nothing at all, by tags or by a rule. */
  public boolean isEmpty() {
    return rule == null && !isTagged();
  }

  /** Whether any place in it is tagged. */
  public boolean isTagged() {
    boolean tagged = !receiver.isEmpty() || !result.isEmpty() || !becomes.isEmpty();
    for (int i = 0; !tagged && i < parameters.size(); i++) {
      tagged = !parameters.get(i).isEmpty();
    }
    return tagged;
  }
}
