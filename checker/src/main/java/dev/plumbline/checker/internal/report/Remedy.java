package dev.plumbline.checker.internal.report;

import com.sun.tools.javac.tree.JCTree;
import dev.plumbline.checker.internal.tags.UnitCandidate;

/** How to fix a finding. It is data, from which both a sentence and an edit can be made. */
public sealed interface Remedy {
  /** The line under the problem in a message. */
  String sentence();

  /** Advice that takes a person's judgement. */
  record Advice(String sentence) implements Remedy {}

  /**
   * The value is right once it is multiplied by a factor and an offset is added.
   *
   * @param applied the constant factor that it has now, and that the new one replaces; 1 for none
   * @param note more to say, such as a method that does the same
   */
  record Convert(
      JCTree value,
      String from,
      String to,
      double applied,
      double factor,
      double offset,
      String note)
      implements Remedy {
    @Override
    public String sentence() {
      String operation = Factors.operation(factor);
      boolean needsNone = UnitCandidate.close(factor, 1);
      if (offset != 0) {
        String shift = (offset > 0 ? "add " : "subtract ") + Factors.number(Math.abs(offset));
        return "to convert "
            + from
            + " to "
            + to
            + ", "
            + (needsNone ? shift : operation + ", then " + shift);
      }
      if (needsNone) {
        return "remove the factor, or correct the tag if the value is not in " + from;
      }
      if (UnitCandidate.close(applied, 1)) {
        return operation + " to convert it to " + to + note;
      }
      return UnitCandidate.close(applied * factor, 1)
          ? "the factor is upside down: " + operation + " instead"
          : "the constants " + Factors.operation(applied) + ": " + operation + " instead";
    }
  }

  /** Advice that rests on a guess at the destination, and gives way to a finding that knows it. */
  record Guess(String sentence) implements Remedy {}

  /** Two arguments belong in each other's place. */
  record Swap(JCTree first, JCTree second, String quotedSecond) implements Remedy {
    @Override
    public String sentence() {
      return "the arguments look swapped: exchange it with " + quotedSecond;
    }
  }

  /** The value needs a tag for this unit. */
  record AddTag(String unit, boolean isConstant) implements Remedy {
    @Override
    public String sentence() {
      String tag = "@Unit(\"" + unit + "\")";
      return (isConstant
              ? "name it as a field or local tagged " + tag
              : "tag it " + tag + " where it is declared")
          + ", or cast it to a tagged type";
    }
  }

  /** Another remedy, with words around it that say where it applies. */
  record Qualified(String before, Remedy remedy, String after) implements Remedy {
    @Override
    public String sentence() {
      return before + remedy.sentence() + after;
    }
  }
}
