package dev.plumbline.processor.internal.pack.vectors;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;

/** The way to one value of a message: a key of its parent, or else an index. */
record ValuePath(@Nullable ValuePath parent, @Nullable String key, int index) {
  static final ValuePath ROOT = new ValuePath(null, null, 0);

  ValuePath at(String name) {
    return new ValuePath(this, name, 0);
  }

  ValuePath at(int element) {
    return new ValuePath(this, null, element);
  }

  JsonElement in(JsonObject message) {
    if (parent == null) {
      return message;
    }
    return key == null
        ? parent.in(message).getAsJsonArray().get(index)
        : parent.in(message).getAsJsonObject().get(key);
  }

  void set(JsonObject message, JsonElement value) {
    JsonElement owner = requireNonNull(parent).in(message);
    if (key == null) {
      owner.getAsJsonArray().set(index, value);
    } else {
      owner.getAsJsonObject().add(key, value);
    }
  }

  /** Such as {@code points[1].x}. */
  String path() {
    String owner = parent == null ? "" : parent.path();
    return parent == null
        ? ""
        : key == null ? owner + "[" + index + "]" : owner.isEmpty() ? key : owner + "." + key;
  }
}
