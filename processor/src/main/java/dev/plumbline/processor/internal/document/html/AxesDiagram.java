package dev.plumbline.processor.internal.document.html;

import dev.plumbline.model.Axes;
import dev.plumbline.processor.internal.document.model.Definition;
import dev.plumbline.processor.internal.document.model.FrameFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Draws the axes of frames, in an oblique view from above, over a level plane. */
final class AxesDiagram {
  /** On the page, whose y is down: away from the viewer, to the right, and down. */
  private static final int[][] TIPS = {{42, -34}, {66, 0}, {0, 60}};

  private static final List<String> COLOURS = List.of("#b3261e", "#1b6e35", "#1a4fa0");

  private AxesDiagram() {}

  static Html of(List<FrameFacts> frames) {
    if (frames.isEmpty()) {
      return Html.EMPTY;
    }
    boolean drawn = frames.stream().anyMatch(frame -> frame.view() != null);
    return Html.of(
        "<div class=\"frames\">%s</div>%s",
        frames.stream().map(AxesDiagram::figure).toList(),
        drawn
            ? Html.of(
                "<p class=\"note\">Each is seen from above the shaded plane. A slanting axis that rises points into the page, and one that falls points out of it.</p>")
            : Html.EMPTY);
  }

  private static Html figure(FrameFacts frame) {
    Axes view = frame.view();
    Definition term = frame.term();
    if (view == null) {
      return Html.of(
          "<figure><figcaption><b class=\"name\">%s</b><br>%s</figcaption></figure>\n",
          term.name(), term.meaning());
    }
    List<Html> arrows = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      int[] tip = TIPS[view.source(axis)];
      String label = "xyz".charAt(axis) + ": " + frame.directions().get(axis);
      words.add(label);
      arrows.add(
          arrow(tip[0] * view.sign(axis), tip[1] * view.sign(axis), COLOURS.get(axis), label));
    }
    return Html.of(
        """
        <figure><svg viewBox="-110 -80 220 166" role="img" aria-label="%s">
        <path d="M-72 22H18L72-22H-18Z" fill="#e9eef3" stroke="#b9c2cb" stroke-width=".6"/>
        %s<circle r="2.2"/></svg>
        <figcaption><b class="name">%s</b>, %s-handed<br>%s</figcaption></figure>
        """,
        String.join(", ", words),
        arrows,
        term.name(),
        Objects.requireNonNull(frame.handedness()),
        term.meaning());
  }

  private static Html arrow(int x, int y, String colour, String label) {
    long degrees = Math.round(Math.toDegrees(StrictMath.atan2(y, x)));
    return Html.of(
        """
        <path d="M0 0L%s %s" stroke="%s" stroke-width="1.8"/>
        <path d="M3 0L-7 4V-4Z" transform="translate(%s %s) rotate(%s)" fill="%s"/>
        <text x="%s" y="%s" text-anchor="middle" font-weight="bold">%s</text>
        """,
        x, y, colour, x, y, degrees, colour, x + x / 6, y + (y < 0 ? -8 : 16), label);
  }
}
