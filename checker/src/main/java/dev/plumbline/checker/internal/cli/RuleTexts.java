package dev.plumbline.checker.internal.cli;

import java.util.Map;

/** What SARIF says of each diagnostic key, for viewers that show rules apart from findings. */
record RuleTexts(String summary, String help) {
  private static final String CONVERT =
      "Convert the value. If a name or a comment gives the wrong unit, correct it or add a tag.";

  private static final Map<String, RuleTexts> BY_KEY =
      Map.of(
          "unit.mismatch", new RuleTexts("Values in different units are mixed.", CONVERT),
          "unit.factor",
              new RuleTexts(
                  "A conversion has the wrong constant, or is not needed.",
                  "Use the factor that the message gives, or remove the conversion."),
          "unit.invalid",
              new RuleTexts("The text of a tag is not a unit.", "Write a unit such as m/s or deg."),
          "unit.not.si",
              new RuleTexts(
                  "@Si has a unit that is not plain SI.", "Use @Unit, or convert the value to SI."),
          "frame.mismatch",
              new RuleTexts(
                  "Values in different frames are mixed.",
                  "Apply the transform between the two frames, or invert the one that runs the wrong way."),
          "epoch.mismatch",
              new RuleTexts(
                  "Different clocks, or instants and spans, are mixed.",
                  "Read both times from one clock, or subtract two instants to get a span."),
          "epoch.sum",
              new RuleTexts(
                  "Two instants are added.",
                  "Subtract them for a span, or add a span to one of them."),
          "kind.mismatch",
              new RuleTexts(
                  "One quantity stands where another is wanted.",
                  "Check the order of arguments, such as latitude and longitude."),
          "untagged.value",
              new RuleTexts(
                  "In @Strict code, an untagged value goes to a tagged place.",
                  "Tag the value where it is declared, or cast it to a tagged type."),
          "interface.nonstandard",
              new RuleTexts(
                  "A public member breaks its interface's standard.",
                  "Convert inside the component, and tag the member as the standard requires."));

  static RuleTexts of(String key) {
    String subject = key.replaceFirst("\\..*", "");
    return BY_KEY.getOrDefault(
        key,
        new RuleTexts(
            "This " + subject + " declaration is not valid.", "Follow the remedy in the message."));
  }
}
