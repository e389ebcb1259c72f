package app;

import dev.plumbline.annotations.Adapter;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.WireFormat;
import java.util.HexFormat;
import vendor.Depth;
import vendor.Echo;

public final class Main {
  record Gap(@Si("m") double range) {}

  @Adapter
  interface Sonar {
    Gap toStandard(Echo echo);
  }

  @Message(format = WireFormat.PACKED)
  record Sounding(byte sensor, Depth depth) {}

  private Main() {}

  public static void main(String[] arguments) {
    Echo echo = new Echo(10);
    // refused [unit.mismatch]: new Gap(echo.range());
    System.out.println((float) new Main_SonarImpl().toStandard(echo).range() + " m");

    // 10 m travel as 1000 cm, which is 0x03e8.
    byte[] bytes = Main_SoundingCodec.encode(new Sounding((byte) 1, new Depth(10)));
    System.out.println(HexFormat.of().formatHex(bytes));
  }
}
