package dev.plumbline.processor.internal.schema;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import javax.lang.model.SourceVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code import} command. */
@Command(
    name = "import",
    description = "Writes tagged records for a MAVLink dialect or for ROS packages.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:done",
      "2:bad usage or bad input; nothing was written",
      "3:a file could not be written"
    })
@SuppressWarnings({"FieldCanBeFinal", "NullAway.Init"}) // picocli sets the fields.
public final class ImportCommand implements Callable<Integer> {
  private static final int BAD_INPUT = 2;
  private static final int NOT_WRITTEN = 3;

  private enum Protocol {
    MAVLINK,
    ROS1,
    ROS2
  }

  @Parameters(index = "0", paramLabel = "PROTOCOL", description = "mavlink, ros1 or ros2")
  private Protocol protocol;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "SOURCE",
      description = "A dialect's XML file, or a folder that is or holds ROS packages.")
  private List<Path> inputs;

  @Option(
      names = "--package",
      required = true,
      paramLabel = "NAME",
      description = "The Java package of the output.")
  private String javaPackage;

  @Option(
      names = "--output",
      required = true,
      paramLabel = "DIR",
      description = "The source folder to write in.")
  private Path output;

  @Option(
      names = "--messages",
      split = ",",
      paramLabel = "NAME",
      description = "Only these messages, and what they need.")
  private List<String> picked = new ArrayList<>();

  @Option(
      names = "--overlay",
      paramLabel = "FILE",
      description = "Your own frames, epochs, kinds and units.")
  private List<Path> overlays = new ArrayList<>();

  @Spec private CommandSpec spec;

  /** Creates the command, for picocli to fill in. */
  public ImportCommand() {}

  @Override
  public Integer call() {
    try {
      if (!SourceVersion.isName(javaPackage) || !javaPackage.matches("[\\w.]+")) {
        throw new SchemaException(
            "--package: '" + javaPackage + "' is not the name of a Java package in ASCII");
      }
      boolean mavlink = protocol == Protocol.MAVLINK;
      Schema schema =
          mavlink
              ? new MavlinkSchema(inputs, javaPackage, text -> say("warning: " + text))
              : new RosSchema(inputs, protocol == Protocol.ROS2, javaPackage);
      Overlay overlay = new Overlay(mavlink ? "mavlink.overlay" : "ros.overlay", overlays);
      overlay.checkAgainst(schema.messages());
      SourceSet sources = new SourceSet();
      schema.write(picked, overlay, sources);
      say("Classes imported to " + output + ": " + sources.save(output));
      return 0;
    } catch (SchemaException e) {
      say("plumbline: " + e.getMessage());
      return BAD_INPUT;
    } catch (IOException e) {
      say("plumbline: cannot read or write a file: " + e);
      return NOT_WRITTEN;
    }
  }

  private void say(String line) {
    spec.commandLine().getErr().println(line.replaceAll("\\p{Cc}", "?"));
  }
}
