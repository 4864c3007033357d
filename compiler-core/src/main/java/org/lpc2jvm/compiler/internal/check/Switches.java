package org.lpc2jvm.compiler.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.syntax.Statement;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.compiler.internal.typed.Stmt;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** Checks one {@code switch}, and cuts its body into sections at the labels. */
final class Switches {
  private final Scope scope;
  private final Map<LpcString, Integer> strings = new LinkedHashMap<>();
  private final TreeMap<Long, Stmt.CaseRange> ranges = new TreeMap<>();
  private int fallback = -1;
  private boolean hasCases;
  private boolean hasNumbers;

  Switches(Scope scope) {
    this.scope = scope;
  }

  Stmt check(Statement.Switch choice) {
    Expr subject = Expressions.value(choice.subject(), scope);
    Scope.Exits exits =
        scope.exits == Scope.Exits.BREAK_AND_CONTINUE ? scope.exits : Scope.Exits.BREAK;
    int mark = scope.openBlock();
    List<Stmt> sections = new ArrayList<>();
    // Declarations before the first label are never run, so they go to a list that is dropped.
    List<Stmt> section = new ArrayList<>();
    for (Statement statement : choice.body()) {
      if (statement instanceof Statement.Case label) {
        if (sections.isEmpty() || !section.isEmpty()) {
          section = new ArrayList<>();
          sections.add(new Stmt.Block(section));
        }
        label(label, sections.size() - 1);
      } else {
        if (sections.isEmpty() && !(statement instanceof Statement.Local)) {
          scope.strictError(statement.at(), "A statement before the first case label is never run");
        }
        section.add(Statements.within(exits, statement, scope));
      }
    }
    scope.closeBlock(mark);
    if (!hasCases) {
      scope.strictError(choice.at(), "need case statements in switch/case, not just default:");
    }
    return new Stmt.Switch(
        choice.at(),
        subject,
        strings,
        List.copyOf(ranges.values()),
        fallback < 0 ? sections.size() : fallback,
        sections);
  }

  private void label(Statement.Case label, int section) {
    Position at = label.at();
    if (label.low() == null && label.high() == null) {
      if (fallback >= 0) {
        scope.error(at, "Duplicate default label");
      }
      fallback = section;
      return;
    }
    hasCases = true;
    Object low = label.low() == null ? (Object) Long.MIN_VALUE : constant(label.low());
    Object high =
        !label.range()
            ? low
            : label.high() == null ? (Object) Long.MAX_VALUE : constant(label.high());
    boolean wasMixed = hasNumbers && !strings.isEmpty();
    if (low instanceof Long from && high instanceof Long to) {
      hasNumbers |= from != 0 || to != 0;
      addRange(at, from, to, section);
    } else if (low instanceof LpcString text && !label.range()) {
      if (strings.putIfAbsent(text, section) != null) {
        scope.warn(at, "Duplicate case \"" + text + "\"");
      }
    } else if (low != null && high != null) {
      scope.error(at, "String case labels not allowed as range bounds");
    }
    if (!wasMixed && hasNumbers && !strings.isEmpty()) {
      scope.error(at, "Mixed case label list not allowed");
    }
  }

  private void addRange(Position at, long low, long high, int section) {
    if (low > high) {
      return;
    }
    Map.Entry<Long, Stmt.CaseRange> before = ranges.floorEntry(high);
    if (before == null || before.getValue().high() < low) {
      ranges.put(low, new Stmt.CaseRange(low, high, section));
    } else if (low == high && before.getValue().low() == before.getValue().high()) {
      scope.warn(at, "Duplicate case " + low);
    } else {
      scope.error(at, "Overlapping cases at " + low + ".." + high);
    }
  }

  private @Nullable Object constant(Expression label) {
    Typed checked = Expressions.check(label, scope);
    Object value = checked.value();
    if (value instanceof Long || value instanceof LpcString) {
      return value;
    }
    if (!checked.equals(Typed.INVALID)) {
      scope.error(label.at(), "A case label must be a constant int or string");
    }
    return null;
  }
}
