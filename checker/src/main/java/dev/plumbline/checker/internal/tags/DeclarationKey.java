package dev.plumbline.checker.internal.tags;

/**
 * Names an untagged declaration whose unit is being inferred, in any run of the compiler.
 *
 * @param owner the binary name of its class
 * @param holder whether it is an object that holds numbers, such as a list or an encoder
 * @param modal whether its method has a flag or a mode, on which the unit may depend
 * @param exported whether code outside the tree can use it
 */
public record DeclarationKey(
    SourcePosition position,
    String name,
    Role role,
    String owner,
    boolean holder,
    boolean modal,
    boolean exported) {
  /** Stands among a variable's origins once it has been given a value from elsewhere. */
  public static final DeclarationKey REASSIGNED =
      new DeclarationKey(new SourcePosition("", 0), "", Role.FIELD, "", false, false, false);

  /** What kind of declaration it is. */
  public enum Role {
    PARAMETER,
    RESULT,
    FIELD,
    STATIC_FIELD
  }
}
