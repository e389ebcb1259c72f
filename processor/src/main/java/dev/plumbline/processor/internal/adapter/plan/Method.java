package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.processor.internal.adapter.model.Signature;
import dev.plumbline.processor.internal.adapter.model.Variable;
import java.util.List;

/**
 * One of an adapter's methods, inherited or not.
 *
 * @param signature with the tags of all its declarations
 * @param isDefault whether it has a body
 * @param renames its {@code @Rename}s, in order
 */
public record Method(Signature signature, boolean isDefault, List<Renaming> renames) {
  public String name() {
    return signature.name();
  }

  public List<Variable> parameters() {
    return signature.parameters();
  }
}
