package dev.plumbline.processor.internal.document.html;

import dev.plumbline.processor.internal.document.model.Row;
import dev.plumbline.processor.internal.document.model.Row.Role;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Draws a message eight bytes to a line, and then each word that has bit fields. */
final class ByteDiagram {
  private static final int COLUMNS = 8;
  private static final int BYTE = 80;
  private static final int LEFT = 58;
  private static final int LINE = 30;
  private static final int TOP = 14;

  /** A figure cannot break across pages, so a long message gets several. */
  private static final int LINES_IN_FIGURE = 8;

  private final Offsets offsets;
  private final List<Html> figures = new ArrayList<>();
  private final List<Html> shapes = new ArrayList<>();
  private int lines;
  private int column = COLUMNS;

  private ByteDiagram(Offsets offsets) {
    this.offsets = offsets;
  }

  static Html of(List<Row> rows, Offsets offsets) {
    ByteDiagram diagram = new ByteDiagram(offsets);
    List<Html> words = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Row.Place place = row.place();
      WireSlot slot = row.slot();
      if (place == null || row.traits().sharesWord()) {
        continue;
      }
      int end = i + 1;
      while (end < rows.size() && rows.get(end).traits().sharesWord()) {
        end++;
      }
      if (slot != null && slot.isBitField()) {
        words.add(word(rows.subList(i, end), 8 * slot.size(), offsets.of(place, 0)));
      }
      if (!row.isInArray()) {
        diagram.add(row, place, end - i > 1 ? wordName(row) : row.path(), isOptional(row, rows));
      }
    }
    diagram.endFigure();
    return diagram.figures.isEmpty()
        ? Html.EMPTY
        : Html.of(
            "<p class=\"intro dim\">Fields are blue, framing is yellow, and what is unused is grey. A dashed box may be absent.</p>\n%s%s",
            diagram.figures, words);
  }

  private static String wordName(Row first) {
    int dot = first.path().lastIndexOf('.');
    return dot < 0 ? "bits" : first.path().substring(0, dot) + " bits";
  }

  private static boolean isOptional(Row row, List<Row> rows) {
    return rows.stream()
        .anyMatch(
            outer ->
                outer.traits().presenceBit() != null
                    && (row.path() + ".").startsWith(outer.path() + "."));
  }

  private void add(Row row, Row.Place place, String name, boolean optional) {
    Long size = row.size();
    String style =
        switch (row.role()) {
          case PRESENCE, COUNT, PREFIX, SUFFIX, LENGTH, CHECKSUM, ENCAPSULATION ->
              optional ? "optional" : "framing";
          case RESERVED, PADDING -> "unused";
          default -> optional ? "optional" : "field";
        };
    WireSlot slot = row.slot();
    String type = slot != null ? slot.label() : row.role() == Role.TEXT ? "text" : "";
    if (size == null || size > 2 * COLUMNS) {
      newLine(place, 0);
      String extent = size == null ? "size varies" : size + " bytes, not to scale";
      box(
          COLUMNS,
          style,
          name,
          type.isEmpty() ? extent : type + (slot == null ? ", " : " array, ") + extent);
      return;
    }
    for (int done = 0; done < size; ) {
      if (column == COLUMNS || (done == 0 && row.path().equals(place.from()))) {
        newLine(place, done);
      }
      int width = (int) Math.min(size - done, COLUMNS - column);
      box(
          width,
          style,
          name,
          done > 0 ? "continued" : type + (slot != null && row.extent() != null ? " array" : ""));
      done += width;
    }
  }

  private void newLine(Row.Place place, int further) {
    if (lines == LINES_IN_FIGURE) {
      endFigure();
    }
    column = 0;
    shapes.add(
        Html.of(
            "<text x=\"%s\" y=\"%s\" text-anchor=\"end\">%s</text>",
            LEFT - 6, TOP + LINE * lines++ + 19, offsets.of(place, further)));
  }

  private void box(int bytes, String style, String name, String detail) {
    int x = LEFT + BYTE * column;
    int y = TOP + LINE * (lines - 1);
    int width = BYTE * bytes;
    shapes.add(rectangle(x, y, width, LINE, style));
    shapes.add(label(x + width / 2, y + (detail.isEmpty() ? 19 : 13), "name", fit(name, width)));
    shapes.add(label(x + width / 2, y + 25, "dim", detail));
    column += bytes;
  }

  private void endFigure() {
    if (lines > 0) {
      for (int i = 0; i < COLUMNS; i++) {
        shapes.add(label(LEFT + BYTE * i + BYTE / 2, TOP - 4, "dim", "+" + i));
      }
      figures.add(figure(TOP + LINE * lines + 1, "Byte layout", shapes));
    }
    shapes.clear();
    lines = 0;
  }

  /** The most significant bit is at the left. A name too long for its box is written upward. */
  private static Html word(List<Row> fields, int bits, String offset) {
    int each = COLUMNS * BYTE / bits;
    boolean tall = fields.stream().anyMatch(field -> isCramped(field, each));
    int height = tall ? 110 : 22;
    List<Html> shapes =
        new ArrayList<>(List.of(rectangle(LEFT, TOP, each * bits, height, "unused")));
    shapes.add(
        Html.of(
            "<text x=\"%s\" y=\"%s\" text-anchor=\"end\">%s</text>",
            LEFT - 6, TOP + height / 2 + 4, "at " + offset));
    shapes.add(label(LEFT - 14, TOP - 4, "dim", "bit"));
    for (int bit = 0; bit < bits; bit += bits > 32 ? 4 : 1) {
      shapes.add(
          label(LEFT + each * (bits - bit) - each / 2, TOP - 4, "dim", Integer.toString(bit)));
    }
    for (Row field : fields) {
      WireSlot slot = Objects.requireNonNull(field.slot());
      int width = each * slot.bits();
      int x = LEFT + each * (bits - slot.lowBit()) - width;
      shapes.add(rectangle(x, TOP, width, height, "field"));
      shapes.add(
          isCramped(field, each)
              ? Html.of(
                  "<g transform=\"translate(%s %s) rotate(-90)\">%s</g>",
                  x + width / 2, TOP + height / 2, label(0, 3, "name", fit(field.path(), height)))
              : label(x + width / 2, TOP + height / 2 + 4, "name", fit(field.path(), width)));
    }
    return figure(TOP + height + 1, "Bits of the word at offset " + offset, shapes);
  }

  private static boolean isCramped(Row field, int bitWidth) {
    int width = bitWidth * Objects.requireNonNull(field.slot()).bits();
    return width < 110 && fit(field.path(), width).endsWith("…");
  }

  /** As much of the end of a path as fits, and failing that the start of its last name. */
  private static String fit(String path, int width) {
    int room = Math.max(2, (width - 2) / 6);
    String text = path;
    while (text.length() > room && text.contains(".")) {
      text = text.substring(text.indexOf('.') + 1);
    }
    return text.codePointCount(0, text.length()) <= room
        ? text
        : text.substring(0, text.offsetByCodePoints(0, room - 1)) + "…";
  }

  private static Html figure(int height, String title, List<Html> shapes) {
    return Html.of(
        "<figure><svg viewBox=\"0 0 700 %s\" role=\"img\" aria-label=\"%s\">\n%s</svg></figure>\n",
        height, title, shapes);
  }

  private static Html rectangle(int x, int y, int width, int height, String style) {
    return Html.of(
        "<rect class=\"%s\" x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"/>",
        style, x, y, width, height);
  }

  private static Html label(int x, int y, String style, String text) {
    return Html.of(
        "<text class=\"%s\" x=\"%s\" y=\"%s\" text-anchor=\"middle\">%s</text>\n",
        style, x, y, text);
  }
}
