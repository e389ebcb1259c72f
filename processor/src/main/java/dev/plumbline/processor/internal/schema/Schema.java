package dev.plumbline.processor.internal.schema;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What writing a record needs to know of its protocol. */
interface Schema {
  /** All messages that were read, by name. */
  Map<String, Definition> messages();

  /** The full name of the class for a message. */
  String classOf(String message);

  /** The elements of a message's {@code @Message}, or null if it is only ever part of others. */
  @Nullable String declaration(Definition message, JavaSource source);

  /** Whether a string fills its whole length, as in MAVLink. */
  boolean padsText();

  /** The enum with a name, or null. */
  @Nullable Codes codes(String name);

  /** Adds the classes for some messages, or for all if none is named, and those that they need. */
  void write(List<String> picked, Overlay overlay, SourceSet sources);

  /** The message that a user names. */
  default Definition picked(String name) {
    Definition message = messages().get(name.replace("/msg/", "/"));
    if (message == null) {
      throw new SchemaException("--messages: the definitions have no message '" + name + "'");
    }
    return message;
  }
}
