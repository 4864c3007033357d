package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.ir.Exit;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.typed.Stmt;
import org.lpc2jvm.runtime.internal.op.Control;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;

/**
 * Lowers {@code switch}. Small ints select directly; strings and ranges are looked up in a table.
 */
final class SwitchLowering {
  /** A switch with more sections or labels than this becomes several, which can be split apart. */
  private static final int MAX_SECTIONS = 100;

  private SwitchLowering() {}

  static Node lower(Stmt.Switch choice, Lowering in) {
    Node subject = ExpressionLowering.value(choice.subject(), in);
    Exit outerBreak = in.breakExit;
    Exit exit = new Exit();
    in.breakExit = exit;
    List<Node> sections = new ArrayList<>();
    for (Stmt section : choice.sections()) {
      sections.add(StatementLowering.lower(section, in));
    }
    in.breakExit = outerBreak;
    Map<Integer, Integer> targets = directTargets(choice);
    if (targets != null) {
      return new Node.Block(
          exit,
          new Node.Switch(
              in.primitive(Op.CASE_NUMBER, 0, choice.at(), subject),
              targets,
              choice.fallback(),
              sections));
    }
    Node section = lookUp(choice, subject, in);
    if (sections.size() > MAX_SECTIONS) {
      return new Node.Block(exit, inChunks(choice, section, sections, in));
    }
    return new Node.Block(
        exit, new Node.Switch(section, numbered(0, sections.size()), choice.fallback(), sections));
  }

  private static @Nullable Map<Integer, Integer> directTargets(Stmt.Switch choice) {
    if (!choice.strings().isEmpty() || choice.ranges().size() > MAX_SECTIONS) {
      return null;
    }
    Map<Integer, Integer> targets = new TreeMap<>();
    for (Stmt.CaseRange range : choice.ranges()) {
      if (range.low() != range.high() || Control.narrow(range.low()) == Control.NO_CASE) {
        return null;
      }
      targets.put((int) range.low(), range.section());
    }
    return targets;
  }

  private static Node lookUp(Stmt.Switch choice, Node subject, Lowering in) {
    List<Stmt.CaseRange> ranges = choice.ranges();
    if (choice.strings().isEmpty()) {
      long[] table = new long[3 * ranges.size()];
      for (int i = 0; i < ranges.size(); i++) {
        table[3 * i] = ranges.get(i).low();
        table[3 * i + 1] = ranges.get(i).high();
        table[3 * i + 2] = ranges.get(i).section();
      }
      return in.primitive(
          Op.SECTION_OF_RANGE,
          0,
          choice.at(),
          in.primitive(Op.CASE_NUMBER, 0, choice.at(), subject),
          new Node.Constant(LpcArray.wrap(table)));
    }
    LpcMapping table = new LpcMapping();
    int longest = 0;
    for (Map.Entry<LpcString, Integer> label : choice.strings().entrySet()) {
      longest = Math.max(longest, label.getKey().byteLength());
      table.put(label.getKey(), (long) label.getValue());
    }
    for (Stmt.CaseRange zero : ranges) {
      table.put(Values.ZERO, (long) zero.section());
    }
    return in.primitive(
        Op.SECTION_OF_STRING, longest, choice.at(), subject, new Node.Constant(table));
  }

  /** Each chunk runs if the section is in it or before it, so falling through needs no jump. */
  private static Node inChunks(Stmt.Switch choice, Node lookUp, List<Node> sections, Lowering in) {
    Temporaries held = new Temporaries();
    Node found = held.hold(lookUp);
    Node section =
        held.hold(
            new Node.If(
                in.primitive(Op.LESS, 0, choice.at(), found, Node.Constant.ZERO),
                Node.of(choice.fallback()),
                found));
    List<Node> chunks = new ArrayList<>();
    for (int first = 0; first < sections.size(); first += MAX_SECTIONS) {
      int end = Math.min(sections.size(), first + MAX_SECTIONS);
      Node chunk =
          new Node.Switch(
              in.primitive(Op.CASE_NUMBER, 0, choice.at(), section),
              numbered(first, end),
              0,
              sections.subList(first, end));
      chunks.add(
          new Node.If(
              in.primitive(Op.LESS, 0, choice.at(), section, Node.of(end)),
              chunk,
              Node.Constant.ZERO));
    }
    return held.around(new Node.Sequence(chunks));
  }

  private static Map<Integer, Integer> numbered(int first, int end) {
    Map<Integer, Integer> targets = new TreeMap<>();
    for (int section = first; section < end; section++) {
      targets.put(section, section - first);
    }
    return targets;
  }
}
