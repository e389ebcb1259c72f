package dev.plumbline.processor.internal.schema;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One message.
 *
 * @param name {@code HEARTBEAT} or {@code std_msgs/Header}
 * @param id MAVLink's; otherwise −1
 */
record Definition(
    Place place, String name, String doc, int id, List<Field> fields, List<Constant> constants) {
  /**
   * A ROS constant.
   *
   * @param type as written; likewise the value
   * @param literal the value in Java
   */
  record Constant(
      String name, String doc, String type, String value, String javaType, String literal) {}

  Definition {
    Set<String> names = new HashSet<>();
    for (Field field : fields) {
      if (!names.add(field.name())) {
        throw field.place().error(name + " has a field '" + field.name() + "' already");
      }
    }
  }

  @Nullable Field field(String fieldName) {
    return fields.stream().filter(each -> each.name().equals(fieldName)).findFirst().orElse(null);
  }
}
