package dev.plumbline.processor.internal.pack;

import dev.plumbline.processor.internal.pack.PackField.By;
import dev.plumbline.processor.internal.pack.PackField.Length;
import dev.plumbline.processor.internal.pack.PackField.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Nests the flat rows of {@code fields}, and refuses rows that no decoder could follow. */
final class FieldTree {
  /** Records nest 16 deep, and each may be an array's element. */
  private static final int MAX_DEPTH = 40;

  private static final int MAX_ROWS = 10_000;

  private final List<Node> rows;
  private final String prefix;
  private int next;

  private FieldTree(List<Node> rows, String prefix) {
    this.rows = rows;
    this.prefix = prefix;
  }

  static List<PackField> read(Node fields, String prefix) {
    List<Node> rows = fields.list(row -> row);
    if (!fields.isPresent() || rows.size() > MAX_ROWS) {
      throw fields.expected("at most " + MAX_ROWS + " rows");
    }
    return new FieldTree(rows, prefix).within("", 0);
  }

  /** The coming rows whose names start with {@code start}. */
  private List<PackField> within(String start, int depth) {
    List<PackField> fields = new ArrayList<>();
    Map<String, PackField> named = new HashMap<>();
    Slot count = null;
    Slot presence = null;
    while (next < rows.size() && rows.get(next).at("name").text().startsWith(start)) {
      Node row = rows.get(next++);
      String role = row.at("role").text();
      if (role.equals("count")) {
        count = Slot.of(integer(row).type());
      } else if (!role.equals("padding")) {
        PackField field = field(row, count, depth);
        count = null;
        presence = field.role() == Role.PRESENCE ? field.slot() : presence;
        checkPlace(
            row,
            field,
            fields.isEmpty() ? null : fields.get(fields.size() - 1).slot(),
            presence,
            named);
        fields.add(field);
      }
    }
    return List.copyOf(fields);
  }

  private static void checkPlace(
      Node row,
      PackField field,
      @Nullable Slot before,
      @Nullable Slot presence,
      Map<String, PackField> named) {
    Slot slot = field.slot();
    if (slot != null
        && slot.sharesWord()
        && (before == null || !before.isBitField() || before.size() != slot.size())) {
      throw row.at("sharesWord").fault("no word of this size comes before");
    }
    if (slot != null
        && slot.isBitField()
        && (field.length() != null || field.presenceBit() != null || !field.role().isField())) {
      throw row.at("bits").fault("only a single field that is always sent can be a bit field");
    }
    if (field.presenceBit() != null
        && (presence == null || field.presenceBit() >= presence.bits())) {
      throw row.at("presenceBit").fault("no presence vector with this bit comes before");
    }
    if (field.length() != null && field.length().by() == By.FIELD) {
      PackField counter = named.get(field.length().field());
      if (counter == null || counter.role() != Role.NUMBER || counter.length() != null) {
        throw row.at("length").at("field").expected("an earlier number of the same record");
      }
    }
    if (field.role().isField() && named.put(field.name(), field) != null) {
      throw row.at("name").fault("two fields have this name");
    }
  }

  private PackField field(Node row, @Nullable Slot count, int depth) {
    if (depth > MAX_DEPTH) {
      throw row.fault("fields are nested more than " + MAX_DEPTH + " deep");
    }
    PackItem item = PackItem.read(row);
    Role role = row.at("role").constant(Role.class);
    Slot slot =
        role == Role.NUMBER
            ? Slot.read(row)
            : role.isScalar() || role == Role.PRESENCE ? integer(row) : null;
    if (slot != null && slot.isBitField() && isWhereThePreviousIs(row)) {
      slot = new Slot(slot.type(), slot.lowBit(), slot.bits(), true);
    }
    boolean repeats =
        role == Role.TEXT
            || role == Role.ARRAY
            || (role.isScalar() && row.at("length").isPresent());
    List<PackField> children =
        role == Role.RECORD
            ? within(item.name() + ".", depth + 1)
            : role == Role.ARRAY ? within(item.name() + "[]", depth + 1) : List.of();
    if (role == Role.ARRAY && (children.size() != 1 || !children.get(0).role().isField())) {
      throw row.fault("an array must be followed by the rows of one element");
    }
    String hex =
        role == Role.PREFIX
            ? row.at("hex").or(prefix, Node::hex)
            : role == Role.SUFFIX ? row.at("hex").hex() : "";
    return new PackField(
        item,
        role,
        row.at("wireName").orNull(Node::text),
        row.at("offset").orNull(Node::count),
        role.isField()
            ? row.at("size").orNull(Node::count)
            : Integer.valueOf(row.at("size").count()),
        hex,
        slot,
        FieldValues.read(row, item, slot),
        repeats ? length(row.at("length"), count, role) : null,
        row.at("presenceBit").orNull(Node::count),
        row.at("extension").flag(),
        children);
  }

  /** Release 0.1.0 wrote no {@code sharesWord}, but gave the bit fields of a word one offset. */
  private boolean isWhereThePreviousIs(Node row) {
    return next >= 2
        && rows.get(next - 2).at("bits").isPresent()
        && Stream.of("offset", "varyingOffset")
            .anyMatch(
                key ->
                    row.at(key).isPresent()
                        && row.at(key).json().equals(rows.get(next - 2).at(key).json()));
  }

  private static Length length(Node node, @Nullable Slot count, Role role) {
    By by = node.at("by").constant(By.class);
    if ((by == By.COUNT && count == null) || (by == By.NUL && role != Role.TEXT)) {
      throw node.at("by")
          .fault(by == By.NUL ? "only a text ends at a NUL" : "no count comes before");
    }
    return new Length(
        by,
        by == By.COUNT ? count : null,
        by == By.FIELD ? node.at("field").text() : null,
        node.at("plus").or(0, n -> (int) n.whole(Integer.MIN_VALUE, Integer.MAX_VALUE)),
        by == By.FIXED
            ? Integer.valueOf(node.at("max").count())
            : node.at("max").orNull(Node::count));
  }

  private static Slot integer(Node row) {
    Slot slot = Slot.read(row);
    if (!slot.isInteger()) {
      throw row.at("wireType").expected("an integer type");
    }
    return slot;
  }
}
