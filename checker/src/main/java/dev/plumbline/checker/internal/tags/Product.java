package dev.plumbline.checker.internal.tags;

import dev.plumbline.checker.internal.tags.Tags.Trace;
import dev.plumbline.model.Facet;
import dev.plumbline.model.TagNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tags of a chain of {@code *} and {@code /}, taken as a whole so that order is immaterial. */
public final class Product {
  private final List<Term> values = new ArrayList<>();
  private final List<Constant> constants = new ArrayList<>();
  private double factor = 1;
  private boolean mayRotate;

  private Product() {}

  public static Tags of(List<Term> terms, boolean strict) {
    if (Term.anyAlreadyReported(terms)) {
      return Tags.ALREADY_REPORTED;
    }
    Product product = new Product();
    for (Term term : terms) {
      if (term.constant() == null) {
        product.values.add(term);
      }
    }
    PossibleUnits unit = product.unit();
    for (Term term : terms) {
      Constant constant = term.constant();
      if (constant != null) {
        product.add(constant, term.sign(), unit);
      }
    }
    if (product.isPlainNumber()) {
      return Tags.PLAIN;
    }
    Tags tags = unit == null ? Tags.NONE : Tags.of(product.scaled(unit, strict));
    return product.framed(tags).with(Facet.EPOCH, product.epoch()).with(Facet.KIND, product.kind());
  }

  /** The tags of {@code -x}. */
  public static Tags negate(Tags tags) {
    Label epoch = tags.get(Facet.EPOCH);
    return tags.with(Facet.KIND, opposite(tags.get(Facet.KIND)))
        .with(Facet.EPOCH, epoch == null || epoch.isInstant() ? null : epoch);
  }

  private void add(Constant constant, int sign, @Nullable PossibleUnits unit) {
    Constant applied = sign < 0 ? constant.inverse() : constant;
    double size = Math.abs(constant.value());
    boolean reachesSi =
        unit != null && UnitCandidate.close(unit.derivation().base().scale(), applied.value());
    // Dividing by 1.414 is multiplying by cos 45°.
    boolean small = size < (sign < 0 ? 2 : 1);
    mayRotate |= small && !constant.plain() && !Constant.isConversion(size) && !reachesSi;
    factor *= applied.value();
    constants.add(applied);
  }

  private boolean isPlainNumber() {
    for (Term value : values) {
      if (!value.tags().isPlainNumber()) {
        return false;
      }
    }
    // The 12 in 12 * signum(error) may well be volts.
    return !values.isEmpty() && Math.abs(factor) <= 1 && !mayRotate;
  }

  private @Nullable PossibleUnits unit() {
    PossibleUnits unit = null;
    boolean plain = false;
    for (Term value : values) {
      PossibleUnits next = value.tags().unit();
      if (value.tags().isPlainNumber()) {
        plain = true;
      } else if (next == null) {
        return null;
      } else {
        unit = unit == null ? next.pow(value.sign()) : unit.times(next, value.sign());
      }
    }
    // Beside nothing but ratios, it may still be the factor that stands for a unit.
    return plain
            && unit != null
            && unit.dimension().isOne()
            && unit.derivation().base().angle() == 0
        ? null
        : unit;
  }

  private PossibleUnits scaled(PossibleUnits unit, boolean strict) {
    PossibleUnits scaled = Scaling.apply(unit, constants, strict);
    List<UnitCandidate> ratios =
        strict || constants.isEmpty()
            ? List.of()
            : NominalVoltage.candidates(values, unit, constants);
    return ratios.isEmpty() ? scaled : scaled.or(ratios);
  }

  /** A frame survives times and masses, but nothing that may be a direction cosine or a norm. */
  private Tags framed(Tags tags) {
    Label frame = null;
    boolean projected = false;
    boolean rotated = false;
    for (Term value : values) {
      Label own = value.tags().get(Facet.FRAME);
      PossibleUnits unit = value.tags().unit();
      rotated |= value.tags().trace() == Trace.ROTATED;
      if (own != null) {
        projected |= frame != null || value.sign() < 0;
        frame = own;
      } else {
        projected |= unit == null || unit.dimension().isOne() || value.tags().trace() != Trace.NONE;
      }
    }
    if (rotated || (frame != null && mayRotate)) {
      return tags.with(Trace.ROTATED);
    }
    if (projected || mayRotate) {
      return tags.isEmpty() ? tags : tags.with(Trace.PROJECTED);
    }
    return tags.with(Facet.FRAME, frame);
  }

  private @Nullable Label epoch() {
    Label epoch = null;
    for (Term value : values) {
      Label own = value.tags().get(Facet.EPOCH);
      PossibleUnits unit = value.tags().unit();
      if (own != null && epoch == null && value.sign() > 0) {
        epoch = own;
      } else if (own != null || unit == null || !unit.dimension().isOne()) {
        return null;
      }
    }
    return epoch != null && epoch.isInstant() && (values.size() > 1 || factor < 0) ? null : epoch;
  }

  private @Nullable Label kind() {
    if (values.size() != 1 || values.get(0).sign() < 0) {
      return null;
    }
    Label kind = values.get(0).tags().get(Facet.KIND);
    return factor > 0 ? kind : factor == -1 ? opposite(kind) : null;
  }

  private static @Nullable Label opposite(@Nullable Label kind) {
    if (kind == null || kind.otherBranch() != null) {
      return null;
    }
    String opposite = TagNames.opposite(kind.name());
    return opposite == null ? null : new Label(opposite, kind.evidence());
  }
}
