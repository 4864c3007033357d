package org.lpc2jvm.compiler.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.compiler.internal.source.Reporter;
import org.lpc2jvm.compiler.internal.syntax.Declaration;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.program.Access;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.LineMap;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;

/** Finds the programs that a file inherits. */
final class Inherits {
  /** Programs that each inherit the next twice would double an object's size at every level. */
  private static final int MAX_INHERITED = 1000;

  private Inherits() {}

  /**
   * The layout of a program that has the file's inherits and nothing else.
   *
   * @throws Reporter.GiveUp if one is missing, as every name from it would be a further error
   */
  static Layout resolve(
      String file,
      List<Declaration> declarations,
      Config config,
      CompileHost host,
      Reporter reporter) {
    List<ProgramInfo.Inherit> inherits = new ArrayList<>();
    List<Layout> parents = new ArrayList<>();
    boolean afterVariables = false;
    int inherited = 0;
    for (Declaration declaration : declarations) {
      afterVariables |= declaration instanceof Declaration.Variable;
      if (declaration instanceof Declaration.Inherit inherit) {
        if (afterVariables && !config.has(Quirk.LATE_INHERITS)) {
          reporter.error(
              inherit.at(),
              "Illegal to inherit after defining global variables; "
                  + Dialect.adviceFor(Quirk.LATE_INHERITS));
        }
        try {
          Layout parent =
              host.inherit(file, inherit.path(), inherit.modifiers().access() == Access.PRIVATE);
          inherited += parent.programCount();
          if (inherited > MAX_INHERITED) {
            throw reporter.fatal(
                inherit.at(),
                "Too many inherits, direct and indirect; the limit is " + MAX_INHERITED);
          }
          if (!parents.isEmpty()) {
            Clashes.report(inherit.at(), parent, layoutOf(file, inherits, parents), reporter);
          }
          parents.add(parent);
          inherits.add(new ProgramInfo.Inherit(parent.info().file(), inherit.modifiers()));
        } catch (CompileHost.Refusal refusal) {
          throw reporter.fatal(inherit.at(), String.valueOf(refusal.getMessage()));
        }
      }
    }
    return layoutOf(file, inherits, parents);
  }

  private static Layout layoutOf(
      String file, List<ProgramInfo.Inherit> inherits, List<Layout> parents) {
    return new Layout(
        new ProgramInfo(
            file,
            List.copyOf(inherits),
            List.of(),
            List.of(),
            List.of(),
            -1,
            List.of(),
            List.of(),
            List.of(),
            new LineMap(0, List.of()),
            List.of()),
        parents);
  }
}
