package dev.plumbline.processor.message;

import static dev.plumbline.processor.message.Messages.run;

import org.junit.jupiter.api.Test;

class SpreadFieldsTest {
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
