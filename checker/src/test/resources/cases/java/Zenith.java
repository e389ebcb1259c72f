import java.util.List;

/** Compiled after its users, so its fields are inferred before javac has come to it. */
class Zenith {
  static final double HEIGHT = Math.abs(Members.WHEEL);
  static final List<Double> HEIGHTS = List.of(HEIGHT);
}
