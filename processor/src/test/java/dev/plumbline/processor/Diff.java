package dev.plumbline.processor;

import java.nio.file.*;
import java.util.*;

public class Diff {
  public static void main(String[] a) throws Exception {
    int same = 0, n = 0;
    Path o = Path.of("/tmp/b/o");
    for (String d : a) {
      List<String> fs = Files.list(Path.of(d)).map(Path::toString).toList();
      n++;
      var j = Compilers.JAVAC.compile(o, List.of(), fs);
      var e = Compilers.ECJ.compile(o, List.of(), fs);
      if (j.succeeded() == e.succeeded()
          && j.refusals().equals(e.refusals())
          && (!j.succeeded() || j.files().equals(e.files()))) {
        same++;
        continue;
      }
      System.out.println("## " + d + " " + j.succeeded() + " " + e.succeeded());
      var x = new ArrayList<>(j.refusals());
      x.removeAll(e.refusals());
      var y = new ArrayList<>(e.refusals());
      y.removeAll(j.refusals());
      x.stream().limit(2).forEach(s -> System.out.println(" J " + s));
      y.stream().limit(2).forEach(s -> System.out.println(" E " + s));
      if (!e.succeeded() && j.succeeded() && y.isEmpty())
        e.log()
            .lines()
            .limit(6)
            .forEach(s -> System.out.println("  " + s.substring(0, Math.min(200, s.length()))));
      if (j.succeeded() && e.succeeded())
        new ProcessBuilder(
                "sh",
                "-c",
                "diff -r "
                    + j.classes()
                    + "/../text "
                    + e.classes()
                    + "/../text | grep -v '^[0-9-]' | sed 's/^diff.*text//' | cut -c1-170 | head -7")
            .inheritIO()
            .start()
            .waitFor();
    }
    System.out.println(same + " of " + n);
  }
}
