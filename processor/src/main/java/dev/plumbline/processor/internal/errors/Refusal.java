package dev.plumbline.processor.internal.errors;

/** Why something cannot be generated. Whoever catches it knows which element to report it on. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A refusal that says what is wrong in the user's own names, and how to fix it. */
  public Refusal(Key key, String problem, String remedy) {
    super("[" + key.text() + "] " + oneLine(problem) + "\n" + oneLine(remedy), null, false, false);
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }
}
