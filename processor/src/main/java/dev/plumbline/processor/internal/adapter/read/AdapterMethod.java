package dev.plumbline.processor.internal.adapter.read;

import java.util.List;

/**
 * One of an adapter's methods, inherited or not.
 *
 * @param signature with the tags of all its declarations
 * @param isDefault whether it has a body
 * @param renames its {@code @Rename}s, in order
 * @param omitted the names in its {@code @Omit}
 */
public record AdapterMethod(
    Signature signature, boolean isDefault, List<Renaming> renames, List<String> omitted) {
  /** Whether its annotations make it convert otherwise than its types and tags alone would. */
  public boolean hasRules() {
    return !renames.isEmpty() || !omitted.isEmpty();
  }

  public String name() {
    return signature.name();
  }

  public List<Variable> parameters() {
    return signature.parameters();
  }
}
