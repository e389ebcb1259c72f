package dev.plumbline.processor.internal.errors;

import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** Turns refusals, and the processor's own faults, into compile errors. */
public final class ErrorReporter {
  private final Messager messager;

  public ErrorReporter(Messager messager) {
    this.messager = messager;
  }

  public void report(Refusal refusal, Element where) {
    messager.printMessage(Diagnostic.Kind.ERROR, refusal.getMessage(), where);
  }

  /** One error in place of a crash of the compiler. */
  public void reportFault(Key key, Throwable fault, Element where) {
    StackTraceElement[] trace = fault.getStackTrace();
    String place = trace.length == 0 ? "" : " at " + trace[0];
    report(
        new Refusal(
            key,
            "Plumbline failed on " + where.getSimpleName() + ": " + fault + place,
            "please report this with the declaration; until then, write the class by hand"),
        where);
  }
}
