package dev.plumbline.processor.internal.message.c;

import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireStep;
import java.util.List;
import java.util.Map;

/**
 * What the writers of a record's two C functions share. In those functions {@code c} is the cursor
 * and {@code m} the struct. A step's argument is the member that it packs or unpacks.
 */
abstract class CFunctionWriter implements WireStep.Visitor<String> {
  final CFunctions functions;
  final CCode code = new CCode();
  private final WireStep.Group group;
  private final Map<String, String> members;
  private boolean wordDeclared;

  CFunctionWriter(CFunctions functions, WireStep.Group group) {
    this.functions = functions;
    this.group = group;
    this.members = CNames.members(group.shape());
  }

  /** Adds the function for a record within this one, and returns its name. */
  abstract String defineNested(WireStep.Group nested);

  final String define(String verb, String qualifier, List<WireStep> steps) {
    String name = functions.names.of(group.path(), verb);
    String type = qualifier + functions.names.of(group.path(), "t");
    code.line("static inline void %s(plumbline_cursor *c, %s *m) {", name, type);
    if (group.shape().fields().isEmpty()) {
      code.line("(void)c;");
      code.line("(void)m;");
    }
    visit(steps, "m");
    return functions.define(name, code);
  }

  @Override
  public void reserved(WireStep.Reserved step, String unused) {
    enter(step.path());
    code.line("plumbline_fill(c, %s, %s);", step.size(), step.fill());
  }

  @Override
  public void computed(WireStep.Computed step, String unused) {
    enter(step.label());
    code.line("plumbline_skip(c, %s);", step.size());
  }

  @Override
  public void padding(WireStep.Padding step, String unused) {
    throw new IllegalStateException("no format that pads has a C header");
  }

  @Override
  public void group(WireStep.Group step, String member) {
    if (step.path().isEmpty()) {
      visit(step.steps(), member);
    } else {
      code.line("%s(c, &%s);", defineNested(step), member);
    }
  }

  String memberFor(String component) {
    return "m->" + members.get(component);
  }

  /** Names the field that any failure will be in. */
  void enter(String path) {
    code.line("plumbline_field(c, %s);", CText.string(path));
  }

  void setWord(String value) {
    code.line("%sword = %s;", wordDeclared ? "" : "uint64_t ", value);
    wordDeclared = true;
  }

  /** Opens a loop over elements, and returns the element at its index {@code i}. */
  String openLoop(WireStep.Loop step, String member) {
    visit(step.padding(), member);
    boolean fixed = step.count().isFixed();
    String count = fixed ? Integer.toString(step.count().extent().max()) : member + ".count";
    code.line("for (size_t i = 0; i < %s && c->status == PLUMBLINE_OK; i++) {", count);
    enter(step.path() + "[]");
    return member + (fixed ? "[i]" : ".items[i]");
  }

  /** Two arguments: the greatest length that the message allows, and that the struct holds. */
  String bounds(WireStep.Count count) {
    return count.extent().max() + ", " + functions.names.capacity(count.path());
  }

  /** The length that an earlier field gives. A negative one wraps to more than any limit. */
  String lengthFrom(Extent.ByField by) {
    for (Field field : group.shape().fields()) {
      if (field.name().equals(by.field())
          && CMemberType.staysInWireUnit((Shape.Quantity) field.shape())) {
        functions.error(by.field() + " gives a length, but C cannot convert it exactly");
      }
    }
    return "(uint64_t)" + memberFor(by.field()) + by.plusText("");
  }
}
