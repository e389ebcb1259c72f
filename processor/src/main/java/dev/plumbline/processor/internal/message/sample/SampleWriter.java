package dev.plumbline.processor.internal.message.sample;

import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireStep;
import dev.plumbline.processor.internal.message.sample.ByteRange.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chooses the values of one record and writes their bytes. A step hands its argument its value. */
final class SampleWriter implements WireStep.Visitor<Consumer<Datum>> {
  private final SampleValues values;
  private final SampleBytes bytes;
  private final Shape.Struct struct;
  private final Map<String, Datum> members = new LinkedHashMap<>();
  private long presence;

  /** What the current member should be for the sake of the others, if that matters. */
  private @Nullable Double preferred;

  /** The length of the current text or loop. */
  private int length;

  private SampleWriter(SampleValues values, SampleBytes bytes, Shape.Struct struct) {
    this.values = values;
    this.bytes = bytes;
    this.struct = struct;
  }

  static Sample write(MessageLayout layout, int variant) {
    SampleBytes bytes = new SampleBytes(layout);
    List<Datum> body = new ArrayList<>();
    new SampleWriter(new SampleValues(layout, variant), bytes, layout.body())
        .visit(layout.steps().all(), body::add);
    return bytes.finish((Datum.Struct) body.get(0));
  }

  @Override
  public void constant(WireStep.Constant step, Consumer<Datum> unused) {
    bytes.add(
        step,
        "",
        step.role() == WireStep.Constant.Role.SUFFIX ? Role.SUFFIX : Role.PREFIX,
        step.bytes().length(),
        step.bytes(),
        null);
  }

  @Override
  public void reserved(WireStep.Reserved step, Consumer<Datum> unused) {
    bytes.add(
        step,
        step.path(),
        Role.RESERVED,
        step.size(),
        Character.toString(step.fill()).repeat(Math.min(step.size(), Sample.MAX_SIZE)),
        null);
  }

  @Override
  public void computed(WireStep.Computed step, Consumer<Datum> unused) {
    bytes.add(step, "", step.isChecksum() ? Role.CHECKSUM : Role.LENGTH, step.size(), "", null);
  }

  @Override
  public void padding(WireStep.Padding step, Consumer<Datum> unused) {
    int size = (int) step.sizeAt(bytes.offsetInBody());
    if (size > 0) {
      bytes.add(step, step.path(), Role.PADDING, size, "", null);
    }
  }

  @Override
  public void group(WireStep.Group step, Consumer<Datum> result) {
    SampleWriter inner = new SampleWriter(values, bytes, step.shape());
    inner.visit(step.steps(), unused -> {});
    result.accept(new Datum.Struct(Collections.unmodifiableMap(inner.members)));
  }

  @Override
  public void presence(WireStep.Presence step, Consumer<Datum> result) {
    for (Shape.IfPresent optional : step.optionals().values()) {
      presence |= values.isPresent() ? 1L << optional.bit() : 0;
    }
    bytes.number(
        step, step.path(), Role.PRESENCE_VECTOR, step.slot(), presence, Datum.Numeric.of(presence));
    visit(step.steps(), result);
  }

  @Override
  public void word(WireStep.Word step, Consumer<Datum> result) {
    bytes.word(step);
    visit(step.members(), result);
  }

  @Override
  public void member(WireStep.Member step, Consumer<Datum> unused) {
    preferred = SampleValues.preferred(struct, step.field());
    step.content().accept(this, value -> members.put(step.field().name(), value));
  }

  @Override
  public void optional(WireStep.Optional step, Consumer<Datum> result) {
    if ((presence >> step.shape().bit() & 1) != 0) {
      step.content().accept(this, result);
    } else {
      bytes.add(step, step.path(), Role.VALUE, 0, "", new Datum.Missing());
      result.accept(new Datum.Missing());
    }
  }

  @Override
  public void value(WireStep.Value step, Consumer<Datum> result) {
    visit(step.padding(), result);
    Datum value = values.scalar(step.shape(), preferred);
    Number raw = value.raw();
    if (raw == null && step.shape() instanceof Shape.OrUnknown optional) {
      raw = optional.sentinel();
    }
    if (raw == null) {
      throw new NoSampleException();
    }
    bytes.number(step, step.path(), Role.VALUE, step.shape().slot(), raw, value);
    result.accept(value);
  }

  /** Changes {@link #length} to one that the message allows. */
  @Override
  public void count(WireStep.Count step, Consumer<Datum> unused) {
    int max = step.extent().max();
    long allowed = step.isFixed() ? max : Math.min(length, max);
    if (step.extent() instanceof Extent.ByField by) {
      Datum count = Objects.requireNonNull(members.get(by.field()));
      allowed = ((Datum.Numeric) count).held().longValue() + by.plus();
    }
    if (allowed < 0 || allowed > Math.min(max, Sample.MAX_SIZE)) {
      throw new NoSampleException();
    }
    length = (int) allowed;
    visit(step.padding(), unused);
    if (step.slot() != null) {
      long sent = allowed + step.nul();
      bytes.number(step, step.path(), Role.COUNT, step.slot(), sent, Datum.Numeric.of(sent));
    }
  }

  @Override
  public void text(WireStep.Text step, Consumer<Datum> result) {
    String word = values.word();
    length = word.length();
    count(step.count(), result);
    String text =
        step.count().isFixed()
            ? word.substring(0, Math.min(length, word.length()))
            : word.repeat(length / word.length() + 1).substring(0, length);
    int size = length + (step.endsWithNul() ? 1 : 0);
    bytes.add(step, step.path(), Role.VALUE, size, text, new Datum.Text(text));
    result.accept(new Datum.Text(text));
  }

  @Override
  public void loop(WireStep.Loop step, Consumer<Datum> result) {
    length = values.length();
    count(step.count(), result);
    List<Datum> items = new ArrayList<>();
    for (int i = 0, count = length; i < count; i++) {
      bytes.indices.addLast(i);
      visit(i == 0 ? step.padding() : List.of(), result);
      step.element().accept(this, items::add);
      bytes.indices.removeLast();
    }
    result.accept(new Datum.Items(List.copyOf(items)));
  }
}
