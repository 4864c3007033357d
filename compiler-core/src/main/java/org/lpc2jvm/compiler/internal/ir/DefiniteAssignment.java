package org.lpc2jvm.compiler.internal.ir;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a procedure's locals, and which of them may be read while still the undefined zero. */
public final class DefiniteAssignment {
  private final Map<Variable, Integer> numbers = new LinkedHashMap<>();
  private final Set<Variable> bound = new HashSet<>();
  private final Set<Variable> readUnassigned = new LinkedHashSet<>();
  private final Map<Exit, BitSet> atExits = new HashMap<>();

  /** The locals that are assigned on every path to here; null where no path leads. */
  private @Nullable BitSet assigned = new BitSet();

  private DefiniteAssignment() {}

  public static DefiniteAssignment of(Procedure procedure) {
    DefiniteAssignment analysis = new DefiniteAssignment();
    analysis.bound.addAll(procedure.parameters());
    analysis.visit(procedure.body());
    return analysis;
  }

  /** The variables that are neither parameters nor temporaries, in order of appearance. */
  public Set<Variable> locals() {
    return numbers.keySet();
  }

  public Set<Variable> readUnassigned() {
    return readUnassigned;
  }

  private void visit(Node node) {
    if (node instanceof Node.Load load) {
      int number = numberOf(load.variable());
      if (number >= 0 && (assigned == null || !assigned.get(number))) {
        readUnassigned.add(load.variable());
      }
    } else if (node instanceof Node.If choice) {
      visit(choice.condition());
      BitSet before = copy(assigned);
      visit(choice.then());
      BitSet afterThen = assigned;
      assigned = before;
      visit(choice.otherwise());
      assigned = meet(assigned, afterThen);
    } else if (node instanceof Node.Switch choice) {
      visit(choice.selector());
      BitSet before = copy(assigned);
      for (Node section : choice.sections()) {
        assigned = copy(before);
        visit(section);
      }
      assigned = choice.fallback() < choice.sections().size() ? assigned : before;
    } else if (node instanceof Node.Catch guarded) {
      BitSet before = copy(assigned);
      visit(guarded.body());
      assigned = before;
    } else {
      if (node instanceof Node.Let let) {
        bound.add(let.variable());
      }
      for (Node child : node.children()) {
        visit(child);
      }
      leave(node);
    }
  }

  private void leave(Node node) {
    if (node instanceof Node.Store store) {
      int number = numberOf(store.variable());
      if (number >= 0 && assigned != null) {
        assigned.set(number);
      }
    } else if (node instanceof Node.Block block) {
      assigned = meet(assigned, atExits.remove(block.exit()));
    } else if (node instanceof Node.Jump
        || node instanceof Node.Return
        || node instanceof Node.Loop) {
      if (node instanceof Node.Jump jump && assigned != null) {
        atExits.merge(jump.exit(), assigned, DefiniteAssignment::meet);
      }
      assigned = null;
    }
  }

  private int numberOf(Variable variable) {
    if (bound.contains(variable)) {
      return -1;
    }
    numbers.putIfAbsent(variable, numbers.size());
    return Objects.requireNonNull(numbers.get(variable));
  }

  private static @Nullable BitSet copy(@Nullable BitSet set) {
    return set == null ? null : (BitSet) set.clone();
  }

  private static @Nullable BitSet meet(@Nullable BitSet one, @Nullable BitSet other) {
    if (one != null && other != null) {
      one.and(other);
    }
    return one != null ? one : other;
  }
}
