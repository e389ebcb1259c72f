package dev.plumbline.processor.internal.adapter.read;

import java.util.List;

/**
 * One of an adapter's methods, inherited or not.
 *
 * @param signature with the tags of all its declarations
 * @param isDefault whether it has a body
 * @param renames its {@code @Rename}s, in order
 */
public record AdapterMethod(Signature signature, boolean isDefault, List<Renaming> renames) {
  public String name() {
    return signature.name();
  }

  public List<Variable> parameters() {
    return signature.parameters();
  }
}
