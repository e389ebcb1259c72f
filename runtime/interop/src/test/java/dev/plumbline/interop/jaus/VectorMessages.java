package dev.plumbline.interop.jaus;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.plumbline.geometry.Point3;
import dev.plumbline.interop.jaus.ConfirmComponentControl.Response;
import dev.plumbline.interop.jaus.JausHeader.AckNak;
import dev.plumbline.interop.jaus.QueryIdentification.Level;
import dev.plumbline.kinematics.JointPosition;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes records from the vectors' JSON, whose keys are the components' names in snake case. */
final class VectorMessages {
  private VectorMessages() {}

  static JausHeader header(JsonObject line, int dataSize) {
    JsonObject json = line.getAsJsonObject("header");
    return new JausHeader(
        json.get("priority").getAsInt(),
        List.of(AckNak.NONE, AckNak.WANTED, AckNak.NAK, AckNak.ACK)
            .get(json.get("ack_nak").getAsInt()),
        json.get("service_connection").getAsInt() == 1,
        json.get("experimental").getAsInt() == 1,
        json.get("version").getAsInt(),
        line.get("code").getAsInt(),
        address(json.getAsJsonArray("destination")),
        address(json.getAsJsonArray("source")),
        dataSize,
        json.get("data_flag").getAsInt(),
        json.get("sequence").getAsInt());
  }

  static <T> T message(Class<T> type, JsonObject json) {
    if (type == ReportManipulatorSpecifications.class) {
      return type.cast(specifications(json));
    }
    RecordComponent[] components = type.getRecordComponents();
    Object[] values = Stream.of(components).map(it -> component(it, json)).toArray();
    Class<?>[] types = Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
    try {
      return type.getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object component(RecordComponent component, JsonObject json) {
    String key = component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    JsonElement element = json.get(key);
    if (element == null) {
      return Optional.empty();
    }
    Object value =
        switch (key) {
          case "time" -> message(WireTime.class, element.getAsJsonObject());
          case "date" -> message(WireDate.class, element.getAsJsonObject());
          case "latitude", "longitude" -> Math.toRadians(element.getAsDouble());
          case "name" -> element.getAsString();
          case "query_type" ->
              List.of(Level.SYSTEM, Level.SUBSYSTEM, Level.NODE, Level.COMPONENT)
                  .get(element.getAsInt() - 1);
          case "response_code" ->
              List.of(Response.ACCEPTED, Response.NOT_SUPPORTED, Response.NOT_ACCEPTED)
                  .get(element.getAsInt());
          case "positions" ->
              element.getAsJsonArray().asList().stream()
                  .map(it -> JointValue.from(new JointPosition.Angle(it.getAsDouble())))
                  .toList();
          default ->
              component.getType() == int.class
                  ? (Object) element.getAsInt()
                  : (Object) element.getAsDouble();
        };
    return component.getType() == Optional.class ? Optional.of(value) : value;
  }

  private static ReportManipulatorSpecifications specifications(JsonObject json) {
    List<JsonObject> joints =
        json.getAsJsonArray("joints").asList().stream().map(JsonElement::getAsJsonObject).toList();
    JsonObject last = joints.get(joints.size() - 1);
    var segments =
        joints.stream()
            .limit(joints.size() - 1)
            .map(
                it ->
                    new ReportManipulatorSpecifications.Segment(
                        type(it), number(it, "link_length") / 1000, number(it, "twist"), range(it)))
            .toList();
    return new ReportManipulatorSpecifications(
        joints.size(),
        type(last),
        range(last),
        message(Point3.class, json),
        number(json, "qd"),
        number(json, "qa"),
        number(json, "qb"),
        number(json, "qc"),
        segments);
  }

  private static JointType type(JsonObject joint) {
    return number(joint, "type") == 1 ? JointType.REVOLUTE : JointType.PRISMATIC;
  }

  private static JointRange range(JsonObject joint) {
    double per = type(joint) == JointType.REVOLUTE ? 1 : 1000;
    return new JointRange(
        number(joint, "offset") / per,
        number(joint, "min") / per,
        number(joint, "max") / per,
        number(joint, "max_velocity") / per);
  }

  private static double number(JsonObject json, String key) {
    return json.get(key).getAsDouble();
  }

  private static JausAddress address(JsonArray parts) {
    return new JausAddress(
        parts.get(0).getAsInt(),
        parts.get(1).getAsInt(),
        parts.get(2).getAsInt(),
        parts.get(3).getAsInt());
  }
}
