package app;

import java.util.HexFormat;
import vendor.Depth;
import vendor.Echo;

public final class Main {
  public static void main(String[] arguments) {
    Fix fix = new SonarImpl().convert(new Raw(100, 100, new Echo(100)));
    System.out.printf(
        "%s %s %s %s %s%n",
        (float) fix.near(),
        (float) fix.far(),
        (float) fix.echo().range(),
        HexFormat.of().formatHex(TideCodec.encode(new Tide(new Level(10)))),
        HexFormat.of().formatHex(SoundingCodec.encode(new Sounding(new Depth(10)))));
  }
}
