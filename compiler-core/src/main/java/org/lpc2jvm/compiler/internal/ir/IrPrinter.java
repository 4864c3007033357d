package org.lpc2jvm.compiler.internal.ir;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.lpc2jvm.runtime.internal.value.ValuePrinter;
import org.lpc2jvm.runtime.internal.value.Values;

/** Writes the IR as indented text, for {@code compile --emit ir}. */
public final class IrPrinter {
  private static final int LINE_WIDTH = 80;
  private static final int DEEPEST_INDENT = 200;

  private final Function<Variable, Rep> reps;
  private final Map<Object, String> names = new IdentityHashMap<>();

  private IrPrinter(Function<Variable, Rep> reps) {
    this.reps = reps;
  }

  public static String print(Procedure procedure, Function<Variable, Rep> reps) {
    IrPrinter printer = new IrPrinter(reps);
    StringJoiner parameters = new StringJoiner(", ", procedure.name() + "(", ")\n  ");
    for (Variable parameter : procedure.parameters()) {
      parameters.add(printer.name(parameter));
    }
    return parameters + printer.text(procedure.body(), 1) + "\n";
  }

  private String text(Node node, int depth) {
    String head = head(node);
    List<String> children = new ArrayList<>();
    int width = head.length();
    for (Node child : node.children()) {
      children.add(text(child, depth + 1));
      width += children.get(children.size() - 1).length() + 1;
    }
    if (children.isEmpty()) {
      return node instanceof Node.Constant || node instanceof Node.Load ? head : "(" + head + ")";
    }
    String gap =
        width + 2 * depth <= LINE_WIDTH
            ? " "
            : "\n" + "  ".repeat(Math.min(depth + 1, DEEPEST_INDENT));
    return "(" + head + gap + String.join(gap, children) + ")";
  }

  private String head(Node node) {
    if (node instanceof Node.Constant constant) {
      Object value = constant.value();
      return value instanceof String name
          ? "'" + name + "'"
          : value == Values.UNDEFINED
              ? "undefined"
              : ValuePrinter.print(value).replace("\n", "\\n");
    }
    if (node instanceof Node.Load load) {
      return (load.borrowed() ? "&" : "") + name(load.variable());
    }
    if (node instanceof Node.Store store) {
      return "store " + name(store.variable());
    }
    if (node instanceof Node.Let let) {
      return "let " + name(let.variable());
    }
    if (node instanceof Node.Line line) {
      return "line " + line.line();
    }
    if (node instanceof Node.Block block) {
      return "block " + numbered(block.exit(), "L");
    }
    if (node instanceof Node.Jump jump) {
      return "jump " + numbered(jump.exit(), "L");
    }
    if (node instanceof Node.Switch choice) {
      return "switch " + choice.targets() + " else " + choice.fallback();
    }
    if (node instanceof Node.Call call) {
      return "call " + call.procedure();
    }
    if (node instanceof Node.EfunCall call) {
      return "efun " + call.efun().name();
    }
    if (node instanceof Node.Primitive primitive) {
      return primitive.op() + (primitive.form() == 0 ? "" : "#" + primitive.form());
    }
    return node.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  private String name(Variable variable) {
    return (variable.name().isEmpty() ? numbered(variable, "t") : variable.name())
        + ":"
        + reps.apply(variable).name().toLowerCase(Locale.ROOT);
  }

  private String numbered(Object thing, String prefix) {
    names.putIfAbsent(thing, prefix + names.size());
    return Objects.requireNonNull(names.get(thing));
  }
}
