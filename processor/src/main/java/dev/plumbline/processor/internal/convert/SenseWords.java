package dev.plumbline.processor.internal.convert;

import java.util.regex.Pattern;

/**
 * The words in a name that suggest a {@link Sense}. Adapters look for the patterns in a name's
 * words, which are in lower case with spaces between. Codecs use {@link #RELATIVE_FIELD} alone.
 */
public final class SenseWords {
  private static final String STATISTICS = "sigma|stddev|stdev|variance";
  private static final String SHORT_STATISTICS = "std|sd|rms";
  private static final String FINENESS = "spread|precision|resolution";
  private static final String ERRORS = "err|error";
  private static final String NOISE = "noise|margin";
  private static final String DIFFERENCES = "delta|difference";
  private static final String BIASES = "bias|offset|diff|drift";

  /**
   * The whole name, with underscores, of a message's field that seems to be a spread or a
   * difference. It must not grow: it decides whether an angle is wrapped in stored bytes.
   */
  public static final Pattern RELATIVE_FIELD =
      Pattern.compile(
          String.join(
              "|",
              "(.*_)?((" + STATISTICS + "|std_dev|deviation)s?)(_.*)?",
              "(.*_)?(accuracy|uncertainty|tolerance|hysteresis)(_.*)?",
              "(.*_)?("
                  + String.join("|", SHORT_STATISTICS, FINENESS, ERRORS, NOISE, DIFFERENCES, BIASES)
                  + "|acc|errors|rise)(_[ckf]|_deg(_[cf])?)?",
              "delta_(t|temp|temperature)(_.*)?"));

  public static final Pattern SPREAD =
      anyWord(
          "std devs?|\\w*(?:" + STATISTICS + "|accurac|uncert|toleran|covar)\\w*",
          glued(SHORT_STATISTICS + "|unc|tol|cov|size|extent|dim|dimension"),
          FINENESS,
          "sdd|stdd|rmse|cep|[hvpg]?dop|ep[hv]|spreads|jitter|amplitudes?",
          "widths?|radius|radii|diameter|thickness|inertia",
          "noise (?:density|level|floor)|random walk",
          "(?:max|maximum|abs|absolute|standard|probable|estimated|est) (?:\\w+ )?err(?:or)?s?",
          "err(?:or)? (?:bounds?|margins?|limits?|estimates?|est|bars?|max)");
  public static final Pattern NOT_SPREAD =
      anyWord(
          "with|and|sigma points?|sd card|radius vector|precision land\\w*",
          "(?:high|low|double|single|full) (?:precision|accuracy|resolution)");
  public static final Pattern CORNER = anyWord("(?:min|max) extents?|extents? (?:min|max)");
  public static final Pattern DEVIATION = anyWord("deviations?");
  public static final Pattern FROM_A_PATH =
      anyWord("path|track|course|lateral|route|trajectory|target|setpoint|compass|magnetic");
  public static final Pattern VAR = anyWord(glued("var"));
  public static final Pattern ACC = anyWord("[xyzhvstp]?acc[xyznedu]?");
  public static final Pattern FACTOR = anyWord("scales?|gains?");
  public static final Pattern UNCLEAR = anyWord(glued(ERRORS), NOISE, "margins|confidence");
  public static final Pattern LENGTH = anyWord("lengths?|span|dev|sig");
  public static final Pattern LIMIT = anyWord("min|max|minimum|maximum|limits?|bounds?");
  public static final Pattern DIFFERENCE = anyWord(DIFFERENCES, "deltas|displacement");
  public static final Pattern BIAS =
      anyWord(BIASES, "biases|offsets|residuals?|correction|change|increment");
  public static final Pattern MOMENT = Pattern.compile(".*\\b(?:time|timestamp|stamp|at|date)");
  public static final Pattern CENTRE = anyWord("mean|cent(?:er|re)|origin");
  public static final Pattern COVARIANCE = anyWord("covs?|covar|\\w*covariances?");
  public static final Pattern AFTER_NOUN =
      Pattern.compile(
          "( (?:ned|enu|flu|frd|xyz|rpy|d|f|vector|vec|msg|dto|data|info|values|estimate))+$");

  private SenseWords() {}

  /** Short words, which may have an axis joined on, as in {@code xstd} and {@code sdn}. */
  private static String glued(String words) {
    return "[xyzhv]?(?:" + words + ")(?:s|v?[xyzneu])?";
  }

  private static Pattern anyWord(String... patterns) {
    return Pattern.compile("\\b(?:" + String.join("|", patterns) + ")\\b");
  }
}
