import dev.plumbline.interop.mavlink.MavlinkDialect;
import dev.plumbline.interop.mavlink.MavlinkReader;
import dev.plumbline.wire.Codec;
import dev.plumbline.wire.MavlinkCodec;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Has the codecs in a class folder read each line of input, "TYPE HEX", and prints what they make of
 * it: the hash or CRC_EXTRA, the bytes written back, and for MAVLink the values. The type "frames"
 * is a MAVLink stream, of which it prints the reader's counts.
 */
public class Replay {
  public static void main(String[] arguments) throws Exception {
    Path classes = Path.of(arguments[0]);
    Map<String, Codec<?>> codecs = new HashMap<>();
    try (var files = Files.walk(classes)) {
      for (Path file : files.filter(each -> each.toString().endsWith("Codec.class")).toList()) {
        Class<?> type = Class.forName(classes.relativize(file).toString().replace('/', '.').replace(".class", ""));
        Codec<?> codec = (Codec<?>) type.getField("INSTANCE").get(null);
        codecs.put(codec.name(), codec);
      }
    }
    for (String line : new BufferedReader(new InputStreamReader(System.in)).lines().toList()) {
      String[] words = line.split(" ", 2);
      byte[] bytes = HexFormat.of().parseHex(words[1]);
      if (words[0].equals("frames")) {
        MavlinkReader reader = new MavlinkReader((MavlinkDialect) Class.forName("mavlink.Dialect").getField("ALL").get(null));
        reader.feed(ByteBuffer.wrap(bytes), frame -> {});
        reader.finish(frame -> {});
        System.out.println(reader.counts());
      } else {
        System.out.println(codecs.containsKey(words[0]) ? replay(codecs.get(words[0]), bytes) : "undefined");
      }
    }
  }

  private static <T> String replay(Codec<T> codec, byte[] bytes) throws ReflectiveOperationException {
    T message = codec.decode(bytes);
    String back = HexFormat.of().formatHex(codec.encode(message));
    if (!(codec instanceof MavlinkCodec<?> mavlink)) {
      return codec.typeHash().orElseThrow() + " " + back + " []";
    }
    StringJoiner values = new StringJoiner(",", "[", "]");
    for (RecordComponent component : codec.type().getRecordComponents()) {
      values.add(json(component.getAccessor().invoke(message)));
    }
    return mavlink.crcExtra() + " " + back + " " + values;
  }

  private static String json(Object value) {
    if (value.getClass().isArray()) {
      StringJoiner elements = new StringJoiner(",", "[", "]");
      for (int i = 0; i < Array.getLength(value); i++) {
        elements.add(json(Array.get(value, i)));
      }
      return elements.toString();
    }
    return value instanceof String text ? json(text.chars().toArray()) : value instanceof Float real ? "" + real.doubleValue() : value.toString();
  }
}
