package org.lpc2jvm.runtime.internal.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A program together with what it inherits: where each global lives and which function each name
 * means. The compiler and the runtime both resolve names here, so they cannot disagree.
 */
public final class Layout {
  /** Names come from players too, so the memory of failed look-ups is bounded. */
  private static final int MAX_REMEMBERED = 4096;

  private final ProgramInfo info;
  private final List<Layout> parents;
  private final int[] offsets;
  private final int programCount;
  private final Map<String, ProgramInfo.Function> own = new HashMap<>();
  private final Map<String, Optional<Member>> members = new ConcurrentHashMap<>();
  private volatile @Nullable Map<String, Global> globals;

  /**
   * A function as a program sees it.
   *
   * @param inherit the position of the inherit that it comes through, or -1
   * @param via the same function as that parent sees it
   */
  public record Member(
      ProgramInfo.Function function,
      Layout owner,
      Modifiers modifiers,
      int inherit,
      @Nullable Member via) {}

  /** A global variable as a program sees it, with its slot among all of an object's variables. */
  public record Global(String name, LpcType type, Modifiers modifiers, int slot) {}

  /** Links a program to the layouts of its inherits, in order. */
  public Layout(ProgramInfo info, List<Layout> parents) {
    this.info = info;
    this.parents = List.copyOf(parents);
    offsets = new int[parents.size() + 1];
    int programs = 1;
    for (int i = 0; i < parents.size(); i++) {
      offsets[i + 1] = offsets[i] + parents.get(i).variableCount();
      programs += parents.get(i).programCount;
    }
    programCount = programs;
    for (ProgramInfo.Function function : info.functions()) {
      own.put(function.name(), function);
    }
  }

  public ProgramInfo info() {
    return info;
  }

  public List<Layout> parents() {
    return parents;
  }

  /** The slot of a parent's first variable; past the last parent, of this program's own. */
  public int offsetOf(int inherit) {
    return offsets[inherit];
  }

  /** This program and all that it inherits, counting one as often as it is inherited. */
  public int programCount() {
    return programCount;
  }

  public int variableCount() {
    return offsets[parents.size()] + info.variables().size();
  }

  /**
   * What a call of {@code name} reaches. A body beats a prototype, and a later inherit an earlier.
   */
  public @Nullable Member function(String name) {
    Optional<Member> known = members.get(name);
    if (known == null) {
      known = Optional.ofNullable(resolve(name));
      if (known.isPresent()
          || (members.size() < MAX_REMEMBERED && name.length() <= Names.LONGEST)) {
        members.put(name, known);
      }
    }
    return known.orElse(null);
  }

  /** The names of all functions and prototypes, inherited ones first. */
  public Set<String> functionNames() {
    Set<String> names = new LinkedHashSet<>();
    for (Layout parent : parents) {
      names.addAll(parent.functionNames());
    }
    for (ProgramInfo.Function function : info.functions()) {
      names.add(function.name());
    }
    return names;
  }

  /** Every variable of an object of this program, by slot. */
  public List<Global> variables() {
    List<Global> all = new ArrayList<>(variableCount());
    for (int i = 0; i < parents.size(); i++) {
      for (Global inherited : parents.get(i).variables()) {
        all.add(seenThrough(i, inherited));
      }
    }
    for (ProgramInfo.Variable variable : info.variables()) {
      all.add(new Global(variable.name(), variable.type(), variable.modifiers(), all.size()));
    }
    return all;
  }

  /** The variable that {@code name} means here: the last one declared that is not hidden. */
  public @Nullable Global variable(String name) {
    Map<String, Global> known = globals;
    if (known == null) {
      known = new HashMap<>();
      for (Global global : variables()) {
        if (global.modifiers().access() != Access.HIDDEN || !known.containsKey(global.name())) {
          known.put(global.name(), global);
        }
      }
      globals = known;
    }
    return known.get(name);
  }

  /** Every class type, inherited ones first. */
  public Map<String, ProgramInfo.ClassType> classes() {
    Map<String, ProgramInfo.ClassType> all = new LinkedHashMap<>();
    for (Layout parent : parents) {
      all.putAll(parent.classes());
    }
    for (ProgramInfo.ClassType type : info.classes()) {
      all.put(type.name(), type);
    }
    return all;
  }

  private Global seenThrough(int inherit, Global global) {
    Modifiers seen = global.modifiers().inheritedBy(info.inherits().get(inherit).modifiers());
    return new Global(global.name(), global.type(), seen, offsets[inherit] + global.slot());
  }

  private @Nullable Member resolve(String name) {
    ProgramInfo.Function declared = own.get(name);
    Member best =
        declared == null ? null : new Member(declared, this, declared.modifiers(), -1, null);
    for (int i = parents.size() - 1;
        i >= 0 && (best == null || !best.function().isDefined());
        i--) {
      Member inherited = parents.get(i).function(name);
      if (inherited != null && (best == null || inherited.function().isDefined())) {
        Modifiers seen = inherited.modifiers().inheritedBy(info.inherits().get(i).modifiers());
        best = new Member(inherited.function(), inherited.owner(), seen, i, inherited);
      }
    }
    return best;
  }
}
