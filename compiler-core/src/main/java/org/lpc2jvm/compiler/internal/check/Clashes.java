package org.lpc2jvm.compiler.internal.check;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.source.Reporter;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;

/** Finds where a program that is inherited conflicts with those that were inherited before it. */
final class Clashes {
  private Clashes() {}

  /**
   * Reports each conflict at the {@code inherit}.
   *
   * @param earlier the heir as it would be with the earlier inherits alone
   */
  static void report(Position at, Layout parent, Layout earlier, Reporter reporter) {
    Set<String> names = new TreeSet<>();
    addNomaskFunctions(earlier, false, names);
    for (String name : names) {
      Layout.Member kept = earlier.function(name);
      Layout.Member rival = parent.function(name);
      if (kept != null
          && rival != null
          && kept.modifiers().nomask()
          && isAnotherBody(rival, kept)) {
        reporter.error(at, "Illegal to redefine 'nomask' function '" + name + "'");
      }
    }
    Map<String, ProgramInfo.ClassType> known = earlier.classes();
    for (ProgramInfo.ClassType type : parent.classes().values()) {
      if (!type.equals(known.getOrDefault(type.name(), type))) {
        reporter.error(at, "Definitions of class '" + type.name() + "' disagree");
      }
    }
  }

  /** A program that is inherited twice over does not clash with itself. */
  private static boolean isAnotherBody(Layout.Member rival, Layout.Member kept) {
    return rival.function().isDefined()
        && !rival.owner().info().file().equals(kept.owner().info().file());
  }

  private static void addNomaskFunctions(Layout program, boolean all, Set<String> names) {
    for (ProgramInfo.Function function : program.info().functions()) {
      if (function.isDefined() && (all || function.modifiers().nomask())) {
        names.add(function.name());
      }
    }
    for (int i = 0; i < program.parents().size(); i++) {
      boolean nomask = program.info().inherits().get(i).modifiers().nomask();
      addNomaskFunctions(program.parents().get(i), all || nomask, names);
    }
  }
}
