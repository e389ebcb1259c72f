package contract;

import static dev.plumbline.annotations.Epochs.GPS;
import static dev.plumbline.annotations.Frames.FLU;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.StandardInterface;
import dev.plumbline.annotations.Unit;

/** A delivery that lets the vendor's conventions show at its interface. */
@StandardInterface
public interface AcmeDelivery {
  @Unit("ft") double altitude(); // error: interface.nonstandard

  @Si("s") @Epoch(GPS) double time(); // error: interface.nonstandard

  @Si("m/s^2") @Frame(FLU) double sideways(); // error: interface.nonstandard

  double temperature(); // error: interface.nonstandard
}
