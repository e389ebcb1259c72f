package dev.plumbline.interop.jaus.service;

import java.io.IOException;

/** A peer answered with a NAK: it does not support the message, or has no such destination. */
public final class JausNakException extends IOException {
  private static final long serialVersionUID = 1;

  JausNakException(String message) {
    super(message);
  }
}
