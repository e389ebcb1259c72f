package dev.plumbline.processor.message;

import static dev.plumbline.processor.message.Messages.assertErrors;
import static dev.plumbline.processor.message.Messages.run;

import org.junit.jupiter.api.Test;

class SpreadFieldsTest {
  @Test
  void aSpreadOrADifferenceGainsNoOffset() {
    run(
        """
        @Message record Sigma(@Wire(type = UINT16, unit = "0.01 K") @Unit("degC") @Kind("SPREAD") double sigma) {}
        @Message record Bias(@Wire(type = INT8, unit = "degF") @Unit("degC") @Kind("DIFFERENCE") int bias) {}
        @Message record Kept(@Wire(type = UINT16, unit = "0.01 K") @Unit("degC") @Kind("READING") double sigma) {}
        @Message record Alarm(@Wire(type = INT8, unit = "degF") @Unit("degC") int errorTemperature) {}
        @Message record Clock(@Wire(type = UINT16, unit = "ms") @Si("s") @Epoch("GPS") double timeSigma) {}
        """,
        """
        travels(new Sigma(0.5), "3200");
        travels(new Bias(-5), "f7");
        writes(new Kept(0.5), "e56a");
        travels(new Alarm(10), "32");
        travels(new Clock(0.25), "fa00");
        """);
  }

  @Test
  void aNameThatSuggestsASpreadNeedsAKind() {
    assertErrors(
        """
        record Triple(@Unit("degC") double x) {}
        @Message record M(
            @Wire(unit = "K") @Unit("degC") double tempSigma, // error: message.unit
            @Wire(unit = "degF") @Si("K") double stdDevOfAir, // error: message.unit
            @Wire(unit = "K") @Unit("degC") double deltaT, // error: message.unit
            @Wire(unit = "K") @Unit("degC") double probe_error, // error: message.unit
            @Wire(unit = "K") Triple accuracy, // error: message.unit
            @Wire(unit = "mK") @Si("K") double uncertainty,
            @Wire(unit = "K") @Unit("degC") double sdCardTemperature) {}
        """);
  }

  @Test
  void aSpreadOfAWholeTurnIsNotZero() {
    run(
        """
        @Message record Named(@Wire(type = UINT16) @Unit("deg") @Kind("HEADING") double headingAccuracy) {}
        @Message record Tagged(@Wire(type = UINT8, unit = "ByteCircular") @Unit("deg") @Kind("SPREAD") double a) {}
        """,
        """
        travels(new Named(360), "6801");
        refuses(new Tagged(360), ".a: 256");
        """);
  }

  @Test
  void theMarkerForNoEstimateKeepsItsValue() {
    run(
        """
        @Message(format = CDR) record Fix(@Wire(unit = "m^2", length = 2) @Unit("cm^2") @Kind("COVARIANCE") double[] a) {}
        @Message record Boxed(@Wire(unit = "cm^2", length = 2) List<@Si("m^2") @Kind("COVARIANCE") Float> a) {}
        @Message record Areas(@Wire(unit = "cm^2", length = 1) @Si("m^2") float[] a) {}
        """,
        """
        travels(new Fix(new double[] {-1, -10000}), "00010000 000000000000f0bf 000000000000f0bf");
        travels(new Fix(new double[] {20000, 0}), "00010000 0000000000000040 0000000000000000");
        travels(new Boxed(List.of(-1f, -1f)), "000080bf 00401cc6");
        reads("00401cc6 00000000", new Boxed(List.of(-1f, 0f)));
        refuses(new Boxed(Arrays.asList(null, 0f)), ".a[0]: null");
        travels(new Areas(new float[] {-1}), "00401cc6");
        """);
  }
}
