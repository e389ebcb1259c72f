package dev.plumbline.processor.internal.pack.verify;

/** The program under test broke the exchange, so that nothing more can be asked of it. */
final class ExchangeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ExchangeException(String message) {
    super(message);
  }
}
