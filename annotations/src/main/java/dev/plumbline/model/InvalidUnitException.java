package dev.plumbline.model;

/** Text that is not a unit. The message quotes it and gives the cause, the place and a remedy. */
public final class InvalidUnitException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_LENGTH = 40;

  InvalidUnitException(String text, String reason) {
    super("\"" + shortened(text) + "\" is not a unit: " + reason);
  }

  private static String shortened(String text) {
    String head = text.length() <= QUOTED_LENGTH ? text : text.substring(0, QUOTED_LENGTH) + "...";
    return head.replace('\n', ' ').replace('\r', ' ');
  }
}
