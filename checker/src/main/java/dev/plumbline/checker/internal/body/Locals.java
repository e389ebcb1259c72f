package dev.plumbline.checker.internal.body;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.plumbline.checker.internal.declared.Hierarchy;
import dev.plumbline.checker.internal.declared.TagTree;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tags of local variables at one point of a body. Only a variable that is reassigned and holds
 * a known tag is part of the {@link State} that branches copy and join, so most states are empty.
 */
// States and values that are unchanged stay one object, which makes comparing them free.
@SuppressWarnings("ReferenceEquality")
final class Locals {
  /** The reassigned locals on one path. It does not change once {@link #save} has returned it. */
  static final class State {
    /** After a jump: no path leads here. */
    static final State UNREACHABLE = new State(Map.of());

    private static final State EMPTY = new State(Map.of());

    private final Map<VarSymbol, TagTree> values;

    private State(Map<VarSymbol, TagTree> values) {
      this.values = values;
    }
  }

  private final Hierarchy hierarchy;
  private final Map<VarSymbol, TagTree> written;
  private final Map<VarSymbol, TagTree> assignedOnce;
  private State state = State.EMPTY;
  private boolean shared = true;

  Locals(Hierarchy hierarchy) {
    this(hierarchy, new HashMap<>(), new HashMap<>());
  }

  private Locals(
      Hierarchy hierarchy, Map<VarSymbol, TagTree> written, Map<VarSymbol, TagTree> assignedOnce) {
    this.hierarchy = hierarchy;
    this.written = written;
    this.assignedOnce = assignedOnce;
  }

  /** The locals as a member of a local class sees them. */
  Locals captured() {
    Locals inner = new Locals(hierarchy, written, assignedOnce);
    inner.restore(save());
    return inner;
  }

  void declare(@Nullable VarSymbol variable, TagTree tags, TagTree initial, boolean initialized) {
    if (variable == null) {
      return;
    }
    if (!tags.isEmpty()) {
      written.put(variable, tags);
    }
    if (initialized && isAssignedOnce(variable)) {
      put(assignedOnce, variable, initial.stored());
    } else {
      set(variable, initial);
    }
  }

  private static boolean isAssignedOnce(VarSymbol variable) {
    return (variable.flags_field & (Flags.FINAL | Flags.EFFECTIVELY_FINAL)) != 0;
  }

  /** The tags written on a variable, which whatever is assigned to it must agree with. */
  TagTree written(VarSymbol variable) {
    return written.getOrDefault(variable, TagTree.NONE);
  }

  TagTree get(VarSymbol variable) {
    TagTree value = assignedOnce.get(variable);
    return hierarchy.overlay(
        written(variable),
        value != null ? value : state.values.getOrDefault(variable, TagTree.NONE));
  }

  void set(VarSymbol variable, TagTree value) {
    // In code with Java errors, javac may not have found out which variables are reassigned.
    assignedOnce.remove(variable);
    TagTree stored = value.stored();
    if (state == State.UNREACHABLE || state.values.getOrDefault(variable, TagTree.NONE) == stored) {
      return;
    }
    if (shared) {
      state = new State(new HashMap<>(state.values));
      shared = false;
    }
    put(state.values, variable, stored);
  }

  /** Changes what is known of a variable on every path, if it is assigned only once. */
  boolean refine(VarSymbol variable, TagTree value) {
    return assignedOnce.replace(variable, value) != null;
  }

  private static void put(Map<VarSymbol, TagTree> values, VarSymbol variable, TagTree value) {
    if (value.isEmpty()) {
      values.remove(variable);
    } else {
      values.put(variable, value);
    }
  }

  /** Drops a variable that has gone out of scope from the state. */
  void forget(@Nullable VarSymbol variable) {
    if (variable != null && state.values.containsKey(variable)) {
      set(variable, TagTree.NONE);
    }
  }

  State save() {
    shared = true;
    return state;
  }

  void restore(State saved) {
    state = saved;
    shared = true;
  }

  /** Ends this path, as a jump does, and returns its last state. */
  State leave() {
    State last = save();
    restore(State.UNREACHABLE);
    return last;
  }

  /** Lets another path meet this one. */
  void merge(State other) {
    restore(join(state, other));
  }

  /** The state after two paths meet: the very first one if the second adds nothing. */
  State join(State first, State second) {
    if (first == second || first == State.UNREACHABLE || second == State.UNREACHABLE) {
      return first == State.UNREACHABLE ? second : first;
    }
    State result = first;
    for (Map.Entry<VarSymbol, TagTree> entry : second.values.entrySet()) {
      TagTree before = first.values.getOrDefault(entry.getKey(), TagTree.NONE);
      TagTree after = hierarchy.join(before, entry.getValue());
      if (after != before) {
        result = result == first ? new State(new HashMap<>(first.values)) : result;
        result.values.put(entry.getKey(), after);
      }
    }
    return result;
  }
}
