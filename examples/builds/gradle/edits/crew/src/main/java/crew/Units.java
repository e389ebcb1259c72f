package crew;

public final class Units {
  public static final String CABLE = "m";
}
