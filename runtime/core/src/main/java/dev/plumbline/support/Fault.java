package dev.plumbline.support;

import dev.plumbline.wire.MalformedMessageException;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A fault in one field, on its way out of a codec. The codec's public method adds the message's
 * name, and turns it into the documented exception. For generated code only.
 */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String field;
  private final int position;

  Fault(String field, int position, String problem, @Nullable Throwable cause) {
    super(problem, cause, false, false);
    this.field = field;
    this.position = position;
  }

  static Fault reading(String field, int position, String problem) {
    return new Fault(field, position, problem, null);
  }

  static Fault writing(String field, String problem) {
    return new Fault(field, 0, problem, null);
  }

  /** A constructor or a conversion has refused what was read at a position. */
  public static Fault refused(RuntimeException refusal, int position, String field) {
    String problem = refusal.getMessage() == null ? refusal.toString() : refusal.getMessage();
    int named = problem.startsWith(field + ": ") ? field.length() + 2 : 0;
    return new Fault(field, position, problem.substring(named), refusal);
  }

  /** The same failure, with an index in the last empty brackets of its field. */
  public static RuntimeException inElement(RuntimeException failure, int index) {
    if (!(named(failure) instanceof Fault fault)) {
      return failure;
    }
    int inside = fault.field.lastIndexOf("[]") + 1;
    String field = new StringBuilder(fault.field).insert(inside, index).toString();
    return inside == 0
        ? fault
        : new Fault(field, fault.position, fault.problem(), fault.getCause());
  }

  /** What decoding throws, for a message that starts at a position. */
  public static RuntimeException decoding(RuntimeException failure, int start, String message) {
    if (!(failure instanceof Fault fault)) {
      return failure;
    }
    var malformed =
        new MalformedMessageException(
            message, fault.field, fault.position - start, fault.problem());
    malformed.initCause(fault.getCause());
    return malformed;
  }

  /** What encoding throws. */
  public static RuntimeException encoding(RuntimeException failure, String message) {
    if (!(named(failure) instanceof Fault fault)) {
      return failure;
    }
    String place = fault.field.isEmpty() ? message : message + "." + fault.field;
    return new IllegalArgumentException(place + ": " + fault.problem());
  }

  /** What encoding throws when the buffer is too small. */
  public static BufferOverflowException overflow(ByteBuffer out, int size, String message) {
    String text = message + " needs " + size + " bytes, but the buffer has " + out.remaining();
    return new BufferOverflowException() {
      private static final long serialVersionUID = 1;

      @Override
      public String getMessage() {
        return text;
      }
    };
  }

  /** Unit conversions are shared with adapters, and begin their own text with the field. */
  private static RuntimeException named(RuntimeException failure) {
    String text = String.valueOf(failure.getMessage());
    int end = text.indexOf(": ");
    return failure instanceof ArithmeticException && end > 0
        ? writing(text.substring(0, end), text.substring(end + 2))
        : failure;
  }

  private String problem() {
    return String.valueOf(getMessage());
  }
}
