package dev.plumbline.processor.internal.adapter.plan;

import dev.plumbline.annotations.Frames;
import dev.plumbline.model.Axes;
import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.adapter.read.Property;
import dev.plumbline.processor.internal.adapter.read.PropertyNames;
import dev.plumbline.processor.internal.convert.Sense;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Changes the axes of spreads and differences that are not the components of a vector. */
final class RelativeValues {
  /** Words for what stays the same while z stays vertical. */
  private static final Pattern UPRIGHT =
      Pattern.compile(
          "[hvs](acc|dop)?|ep[hv]|cep|horiz(ontal)?|vert(ical)?|alt(itude)?|height|depth|speed|range"
              + "|heading|course|yaw|pitch|roll|lat(itude)?|lon(gitude)?");

  private RelativeValues() {}

  /** A spread such as {@code hAcc} or a lone {@code yawSigma}, if the new axes leave it alone. */
  static @Nullable Expr withoutAxis(Source from, Target to) {
    if (!Sense.of(from.type, to.type()).isSpread()
        || from.part != null
        || to.part() != null
        || AxisDirections.isDirected(from.type)
        || AxisDirections.isDirected(to.type())
        || VectorPart.isMatrixEntry(from.key)
        || !Scalars.framesDiffer(from.type, to.type())) {
      return null;
    }
    List<String> words = PropertyNames.words(from.key);
    boolean upright =
        words.stream().anyMatch(word -> UPRIGHT.matcher(word).matches())
            || Property.plain(from.key).matches(".*(accuracy|uncertainty|radius)");
    return upright && sign(PartRole.YAW, from.type, to.type()) != 0
        ? Scalars.frameless(from, to)
        : null;
  }

  /** The spread or difference of one Euler angle, from that of the same angle. */
  static Expr ofAngle(Source from, @Nullable Source same, Target to) {
    PartRole role = Objects.requireNonNull(to.part()).role();
    if (same != null && !Scalars.framesDiffer(same.type, to.type())) {
      return Headings.applies(same, to) ? Headings.convert(same, to) : Scalars.frameless(same, to);
    }
    int sign = same != null && PartRole.EULER.contains(role) ? sign(role, same.type, to.type()) : 0;
    if (same == null || sign == 0) {
      throw mixed(from, to);
    }
    boolean sourceOpposed = Headings.opposesAxes(same.type, same);
    return Scalars.signed(
        same, to, sourceOpposed == Headings.opposesAxes(to.type(), to) ? sign : -sign);
  }

  static Refusal mixed(Source from, Target to) {
    return new Refusal(
        Key.ADAPTER_FRAME,
        "%s does not turn as a vector or a rotation does, and %s would be a mix of it and its siblings"
            .formatted(from, to),
        "keep it on its own axes, convert a whole covariance, or compute it with @Rename(via = \"...\")");
  }

  /**
   * How a Z-Y-X angle's direction changes, or 0 if the angles mix. They stay apart as long as the
   * world's z and the body's x are at most reversed.
   */
  private static int sign(PartRole role, TaggedType from, TaggedType to) {
    String frame = String.valueOf(Scalars.outerFrame(from));
    Axes world = FramePath.fixed(frame, String.valueOf(Scalars.outerFrame(to)));
    String body = from.tag(Facet.MAPS_FROM);
    String newBody = to.tag(Facet.MAPS_FROM);
    if (world == null || world.source(2) != 2) {
      return 0;
    }
    // Angles on a vehicle's own axes have no second frame.
    Axes nose =
        body != null && newBody != null
            ? Axes.between(body, newBody)
            : Axes.between(frame, Frames.L) != null ? world : Axes.SAME;
    if (nose == null || nose.source(0) != 0) {
      return 0;
    }
    return (role == PartRole.ROLL ? 1 : world.sign(2)) * (role == PartRole.YAW ? 1 : nose.sign(0));
  }
}
