package dev.plumbline.checker.internal.infer;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import dev.plumbline.checker.internal.body.FlowListener;
import dev.plumbline.checker.internal.declared.DeclarationPositions;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.tags.CommonUnits;
import dev.plumbline.checker.internal.tags.Constant;
import dev.plumbline.checker.internal.tags.DeclarationKey;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.SourcePosition;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.model.Facet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one check of one top-level class saw of untagged declarations. It holds no javac object. */
public final class Facts {
  /**
   * A value that goes to a declaration.
   *
   * @param value its unit and epoch, if they are known, and its origins
   * @param own whether the declaration's own code put it there, and not a caller
   */
  record Arrival(DeclarationKey key, Tags value, SourcePosition at, boolean own) {}

  /**
   * A use of a declaration's value that needs a unit.
   *
   * @param by the class whose code it is in
   */
  record Demand(DeclarationKey key, PossibleUnits unit, SourcePosition at, String by) {}

  /** A class that has a body for the method with this parameter or result. */
  record Implementer(DeclarationKey key, String by) {}

  // A loop is walked more than once, and its last pass knows most.
  final Map<List<Object>, Arrival> arrivals = new HashMap<>();
  final Map<List<Object>, Demand> demands = new HashMap<>();
  final Set<Implementer> implementers = new HashSet<>();

  /** The declarations whose summaries the check depended on. */
  final Set<DeclarationKey> consulted = new HashSet<>();

  /** A listener that adds to these facts. */
  public FlowListener recorder() {
    return new FlowListener() {
      @Override
      public FlowListener inside(Symbol member) {
        return new Recorder(member);
      }
    };
  }

  private final class Recorder implements FlowListener {
    private final Symbol member;
    private final String owner;

    Recorder(Symbol member) {
      this.member = member;
      this.owner = member.enclClass().flatName().toString();
    }

    @Override
    public void implement(Signature signature) {
      Stream.concat(signature.parameters().stream(), Stream.of(signature.result()))
          .flatMap(place -> place.tags().origins().stream())
          .forEach(key -> implementers.add(new Implementer(key, owner)));
    }

    @Override
    public void store(TagTree value, TagTree place, JCTree tree, boolean own) {
      for (int i = 0; i < place.parts().size(); i++) {
        store(value.part(i), place.part(i), tree, own);
      }
      Constant constant = value.constant();
      boolean blank =
          constant != null
              ? constant.value() == 0 || !Double.isFinite(constant.value())
              : tree.type != null && tree.type.hasTag(TypeTag.BOT);
      SourcePosition at = place.tags().origins().isEmpty() || blank ? null : at(tree);
      if (at == null) {
        return;
      }
      PossibleUnits unit = value.tags().unit();
      Tags known =
          Tags.of(
                  unit == null || unit.evidence().isFromDemand()
                      ? null
                      : CommonUnits.declarable(unit))
              .with(Facet.EPOCH, value.tags().withoutConflicts().get(Facet.EPOCH))
              .withOrigins(value.tags().origins());
      for (DeclarationKey key : place.tags().origins()) {
        // A class's own constant adopts the unit, but a caller's may be in any.
        boolean mine = own && key.owner().equals(owner);
        if (!(mine && constant != null)) {
          arrivals.put(List.of(key, at), new Arrival(key, known, at, mine));
        }
      }
    }

    @Override
    public void demand(Tags value, Tags needed, JCTree tree) {
      PossibleUnits unit =
          value.origins().isEmpty() || value.origins().contains(DeclarationKey.REASSIGNED)
              ? null
              : needed.unit();
      PossibleUnits declarable = unit == null ? null : CommonUnits.declarable(unit);
      SourcePosition at = declarable == null ? null : at(tree);
      for (DeclarationKey key : value.origins()) {
        if (declarable != null && at != null && !needed.origins().contains(key)) {
          demands.put(List.of(key, at), new Demand(key, declarable, at, owner));
        }
      }
    }

    private @Nullable SourcePosition at(JCTree tree) {
      return DeclarationPositions.inFileOf(member, tree.getPreferredPosition());
    }
  }
}
