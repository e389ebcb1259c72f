package dev.plumbline.checker.internal.infer;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.plumbline.checker.internal.declared.DeclarationPositions;
import dev.plumbline.checker.internal.declared.Signature;
import dev.plumbline.checker.internal.declared.TagSource;
import dev.plumbline.checker.internal.declared.TagTree;
import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Mismatch;
import dev.plumbline.checker.internal.tags.SourcePosition;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The tags that {@code infer} will write. As a source of tags it stands in for their annotations,
 * so that the tree can be checked with them, and those that cause an error can be withdrawn.
 */
public final class TagPlan {
  private final Map<SourcePosition, Proposal> proposals = new TreeMap<>();
  private final Set<SourcePosition> doubted = new HashSet<>();
  private int withdrawn;

  public void add(List<Proposal> more) {
    more.forEach(proposal -> proposals.put(proposal.position(), proposal));
  }

  public Collection<Proposal> proposals() {
    return proposals.values();
  }

  /** How many proposals have been withdrawn. */
  public int withdrawn() {
    return withdrawn;
  }

  /** Notes a mismatch that the tags would cause. An inferred tag gives way to a stated one. */
  public void doubt(Mismatch mismatch) {
    List<Proposal> involved =
        Stream.of(mismatch.found(), mismatch.needed())
            .flatMap(side -> mismatch.evidenceOf(side).clues().stream())
            .filter(clue -> clue.source() == Clue.Source.PROPOSAL)
            .map(clue -> proposals.get(clue.position()))
            .filter(Objects::nonNull)
            .toList();
    boolean anyInferred =
        involved.stream().anyMatch(proposal -> !proposal.inferredFrom().isEmpty());
    involved.stream()
        .filter(proposal -> !anyInferred || !proposal.inferredFrom().isEmpty())
        .forEach(proposal -> doubted.add(proposal.position()));
  }

  /** Withdraws the doubted tags, and those inferred from them. Returns whether there were any. */
  public boolean withdrawDoubted() {
    Set<SourcePosition> groups = new HashSet<>();
    for (Proposal proposal : proposals.values()) {
      if (doubted.contains(proposal.position())
          || proposal.inferredFrom().stream().anyMatch(doubted::contains)) {
        groups.add(proposal.group());
      }
    }
    int before = proposals.size();
    proposals.values().removeIf(proposal -> groups.contains(proposal.group()));
    withdrawn += before - proposals.size();
    doubted.clear();
    return !groups.isEmpty();
  }

  /** The planned tags, for one run of javac. */
  public TagSource tags(DeclarationPositions positions) {
    return new TagSource() {
      @Override
      public TagTree ofField(VarSymbol field, TagTree found) {
        return of(field, field.type);
      }

      @Override
      public Signature ofMethod(MethodSymbol method, Signature found) {
        List<TagTree> parameters =
            method.getParameters().stream()
                .map(parameter -> of(parameter, parameter.type))
                .toList();
        return new Signature(
            TagTree.NONE, parameters, of(method, method.type.getReturnType()), null);
      }

      private TagTree of(Symbol declaration, Type type) {
        SourcePosition position = positions.of(declaration);
        Proposal proposal = position == null ? null : proposals.get(position);
        return proposal == null
            ? TagTree.NONE
            : UntaggedDeclarations.onNumbers(TagTree.of(proposal.tags()), type);
      }
    };
  }
}
