package dev.plumbline.interop.jaus;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles a user's code against the messages' class files, with the checker. */
class JausTagsTest {
  private static final String SOURCE =
      """
      import static dev.plumbline.annotations.Frames.*;
      import dev.plumbline.annotations.*;
      import dev.plumbline.geodesy.*;
      import dev.plumbline.geometry.*;
      import dev.plumbline.interop.jaus.*;
      import dev.plumbline.interop.jaus.service.*;
      import dev.plumbline.pose.*;
      import java.util.Optional;

      class User {
        void use(ReportGlobalPose at, @Frame(NED) LocalPose local, @Frame(FLU) Twist ros, @Frame(L) Twist body) {
          new LatLon(at.latitude().get(), at.longitude().get());
          new LatLon(at.latitude().get(), at.latitude().get()); // kind.mismatch
          @Unit("deg") double degrees = at.latitude().orElseThrow(); // unit.mismatch
          new Geodetic(0, 0, at.altitude().get()); // kind.mismatch
          ReportVelocityState.from(body);
          ReportVelocityState.from(ros); // frame.mismatch
          @Frame(NED) LocalPose same = ReportLocalPose.from(local).toPose().get();
          @Frame(ENU) LocalPose other = ReportLocalPose.from(local).toPose().get(); // frame.mismatch
          SetWrenchEffort.driving(10, at.yaw().get(), 0); // unit.mismatch
        }

        void serve(JausService.Builder service, @Frame(NED) LocalPose local, @Frame(FLU) Twist ros, @Frame(L) Twist body) {
          service.velocity(() -> Optional.of(body)).localPose(() -> Optional.of(local));
          service.localPoseReport(() -> Optional.of(ReportLocalPose.from(local))).velocity(Optional::empty);
          service.velocity(() -> Optional.of(ros)); // frame.mismatch
        }

        void ask(JausClient client) throws java.io.IOException {
          @Frame(NED) LocalPose local = client.localPose().orElseThrow();
          @Frame(L) Twist body = client.velocity().orElseThrow();
          @Frame(FLU) Twist ros = client.velocity().orElseThrow(); // frame.mismatch
        }
      }
      """;

  @Test
  void mixUpsDoNotCompile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("User.java"), SOURCE);
    var output = new ByteArrayOutputStream();
    String classPath = System.getProperty("java.class.path");
    ToolProvider.getSystemJavaCompiler()
        .run(
            null,
            output,
            output,
            "-cp",
            classPath,
            "-processorpath",
            classPath,
            "-d",
            folder.toString(),
            file.toString());

    List<String> lines = SOURCE.lines().toList();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      int comment = lines.get(i).indexOf("// ");
      if (comment >= 0) {
        expected.add((i + 1) + " " + lines.get(i).substring(comment + 3));
      }
    }
    String log = output.toString(Charset.defaultCharset());
    List<String> errors =
        Pattern.compile("User.java:(\\d+): error: \\[?(?:\\w+:)?([\\w.]+)")
            .matcher(log)
            .results()
            .map(it -> it.group(1) + " " + it.group(2))
            .toList();
    assertWithMessage(log).that(errors).isEqualTo(expected);
  }
}
