package dev.plumbline.processor.internal.pack.decode;

import dev.plumbline.processor.internal.pack.Node;
import dev.plumbline.processor.internal.pack.Pack;
import dev.plumbline.processor.internal.pack.PackException;
import dev.plumbline.processor.internal.pack.PackType;
import dev.plumbline.processor.internal.pack.codec.PackCodec;
import dev.plumbline.processor.internal.pack.codec.Reading;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code decode} command. */
@Command(
    name = "decode",
    description = "Prints captured bytes as named values with units, from a pack alone.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:decoded",
      "1:a message is malformed, or none was found",
      "2:bad usage, or a pack that cannot be read"
    })
@SuppressWarnings({"FieldCanBeFinal", "NullAway.Init"}) // picocli sets the fields.
public final class DecodeCommand implements Callable<Integer> {
  private static final int MALFORMED = 1;
  private static final int BAD_USAGE = 2;
  private static final int MAX_BYTES = 64 << 20;

  @Parameters(index = "0", paramLabel = "PACK", description = "The pack's folder.")
  private Path folder;

  @Parameters(
      index = "1..*",
      paramLabel = "HEX",
      description = "The bytes in hex. Spaces, colons, commas and 0x are ignored.")
  private List<String> hex = new ArrayList<>();

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "A binary file in place of HEX, or - for standard input.")
  private @Nullable Path file;

  @Option(
      names = "--message",
      paramLabel = "NAME",
      description = "The message, if its prefix does not tell.")
  private @Nullable String picked;

  @Spec private CommandSpec spec;

  /** Creates the command, for picocli to fill in. */
  public DecodeCommand() {}

  @Override
  public Integer call() {
    try {
      Pack pack = Pack.read(folder);
      List<PackType> types = picked == null ? pack.messages() : List.of(pack.message(picked));
      return decode(types, bytes()) ? 0 : MALFORMED;
    } catch (PackException e) {
      spec.commandLine()
          .getErr()
          .println("plumbline: " + Node.printable(String.valueOf(e.getMessage())));
      return BAD_USAGE;
    }
  }

  private boolean decode(List<PackType> types, byte[] bytes) {
    List<PackType> framed = types.stream().filter(Capture::finds).toList();
    List<PackType> named =
        types.stream()
            .filter(
                type ->
                    !type.requireMessage().prefix().isEmpty()
                        && PackCodec.of(type.requireMessage()).hasPrefix(bytes, 0))
            .toList();
    if (!framed.isEmpty() && (named.isEmpty() || named.stream().anyMatch(Capture::finds))) {
      return new Capture(framed, bytes, this::say).print();
    }
    List<PackType> likely = named.isEmpty() ? types : named;
    if (likely.size() > 1) {
      throw new PackException(
          "the bytes do not say which message they are; give --message, from "
              + Pack.names(likely));
    }
    PackType type = likely.get(0);
    Reading reading = PackCodec.of(type.requireMessage()).decode(bytes);
    if (reading.fault() != null) {
      say(type.name() + " is malformed: " + reading.fault());
      return false;
    }
    say(type.name() + ", " + bytes.length + " bytes");
    ValuePrinter.print(type.requireMessage(), reading, this::say);
    return true;
  }

  private byte[] bytes() {
    if (hex.isEmpty() == (file == null)) {
      throw new PackException("give the bytes either in hex or with --file");
    }
    if (file == null) {
      String given = String.join(" ", hex);
      String digits = given.replaceAll("(?i)\\b0x|[\\s:,]", "");
      if (digits.length() % 2 != 0
          || !digits.chars().allMatch(HexFormat::isHexDigit)
          || given.matches("(?s).*\\b(0[xX])?\\p{XDigit}\\b.*")) {
        throw new PackException(
            "'"
                + Node.brief(given)
                + "' is not hex with two digits to a byte; for a file, use --file");
      }
      return HexFormat.of().parseHex(digits);
    }
    try (InputStream in = file.toString().equals("-") ? System.in : Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new PackException(file + ": more than 64 MiB; split the capture");
      }
      return bytes;
    } catch (IOException e) {
      throw new PackException(file + ": cannot be read (" + e.getClass().getSimpleName() + ")");
    }
  }

  private void say(String line) {
    spec.commandLine().getOut().println(Node.printable(line));
  }
}
