package golden;

import static dev.plumbline.annotations.WireType.*;

import dev.plumbline.annotations.*;
import java.util.List;

/** Where a target has been. */
@Message(format = WireFormat.CDR)
public record Track(
    boolean confirmed,
    int id,
    String name,
    @Si("s") double[] ages,
    List<Point> points,
    @Wire(length = 4, unit = "cm^2") @Si("m^2") @Kind(Kinds.COVARIANCE) double[] covariance) {
  public record Point(byte quality, @Si("m") double x) {}
}
