package dev.plumbline.processor.internal.document.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The public face of a {@code @StandardInterface}.
 *
 * @param profile {@code DRDC} or {@code ROS}
 * @param members its own, then those that it inherits
 * @param types its public nested types, and the records and enums that it mentions
 * @param fingerprint 16 hex digits, from {@link ApiFingerprint}
 */
public record ApiFacts(
    String profile, List<Member> members, List<DataType> types, String fingerprint) {
  /** What a member is. The names, in lower case, are stored in the JSON. */
  public enum Role {
    METHOD,
    CONSTRUCTOR,
    FIELD,
    CONSTANT
  }

  /**
   * A member. A record's component counts as a field.
   *
   * @param declaredIn the qualified name of the type that declares it
   * @param parameters one value for each
   * @param value a method's result or a field's value; null if there is none
   * @param exceptions those that it declares
   * @param modifiers {@code abstract}, {@code static}, a field's {@code final}, or {@link
   *     #COMPONENT}
   */
  public record Member(
      String name,
      Role role,
      String declaredIn,
      String meaning,
      List<Value> parameters,
      @Nullable Value value,
      List<String> exceptions,
      List<String> modifiers) {
    /** Marks a record's component. */
    static final String COMPONENT = "component";

    /** Its parameters and value, each followed by its tagged type arguments. */
    public List<Item> items() {
      return Stream.concat(parameters.stream(), Stream.ofNullable(value))
          .flatMap(each -> Stream.concat(Stream.of(each.item()), each.arguments().stream()))
          .toList();
    }
  }

  /**
   * A parameter, result or field.
   *
   * @param arguments the tagged arguments of a type that has several, such as a map's key
   */
  public record Value(Item item, List<Item> arguments) {}

  /**
   * A class as it is used: {@code Vector3} in metres is not {@code Vector3} in newtons.
   *
   * @param item its qualified name, with the tags of the use if they reach its members
   */
  public record DataType(Item item, List<Member> members) {
    List<Item> items() {
      return Stream.concat(Stream.of(item), members.stream().flatMap(m -> m.items().stream()))
          .toList();
    }
  }
}
