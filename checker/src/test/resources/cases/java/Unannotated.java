import dev.plumbline.annotations.*;
import java.util.*;
import java.util.function.*;

/** Each class but those named Reach… has no annotation, and must be analysed all the same. */
class Unannotated {
  double byACall() { return Math.sin(ReachSource.heading()); } // error: unit
  double byAChainOfFinalFields() { return Math.sin(UnannotatedLater.SECOND); } // error: unit
  double byAnArray() { return Math.sin(UnannotatedLater.ALL[0]); } // error: unit
  double byAnInheritedField(UnannotatedHeir heir) { return Math.sin(heir.course); } // error: unit
  double byASupertypesArgument(List<ReachBearings> all) { return Math.sin(all.get(0).get(0)); } // error: unit
  Object byAConstructor() { return new ReachSource(Math.asin(1)); } // error: unit
  DoubleUnaryOperator withinALambda() { return ((Function<Double, Double>) Math::abs).andThen(x -> Math.sin(ReachSource.heading()))::apply; } // error: unit
  
void byALambdasType() { UnannotatedLater.listen(angle -> Math.sin(angle)); } // error: unit
  double byALocalClass() {
    double angle = ReachSource.heading();
    return new Object() { double get() { return Math.sin(angle); } }.get(); // error: unit
  }
  double byALocalVariable() {
    @Unit("deg") double angle = 1;
    return Math.sin(angle); // error: unit
  }
  { Math.sin(ReachSource.heading()); } // error: unit
}

class UnannotatedLater {
  static final double FIRST = ReachSource.heading();
  static final double SECOND = FIRST;
  static final double[] ALL = {FIRST};
  static void listen(ReachListener listener) {}
}

class UnannotatedHeir extends ReachSource implements ReachListener {
  UnannotatedHeir() { super(0); }
  @Override public double on(double angle) { return Math.sin(angle); } // error: unit
}

class UnannotatedLast {
  double afterTheFieldsClassIsWritten() { return Math.sin(UnannotatedLater.SECOND); } // error: unit
}

class ReachSource {
  @Unit("deg") double course;
  ReachSource(@Unit("deg") double course) { this.course = course; }
  static @Unit("deg") double heading() { return 0; }
  }

@SuppressWarnings("serial")
class ReachBearings extends ArrayList<@Unit("deg") Double> {}

interface ReachListener {
  double on(@Unit("deg") double angle);
}
