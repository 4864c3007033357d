package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcMapping;

/** Lowers lists of values: the literals of arrays and mappings, and the arguments of calls. */
final class LiteralLowering {
  /** A longer list is built in pieces, which can be split into methods of their own. */
  private static final int MAX_PACKED = 64;

  private LiteralLowering() {}

  /** An array or mapping literal. A wholly constant one is stored as data, and copied. */
  static Node container(Expr literal, Lowering in) {
    Position at =
        literal instanceof Expr.ArrayOf array ? array.at() : ((Expr.MappingOf) literal).at();
    List<Expr> items =
        literal instanceof Expr.ArrayOf array
            ? array.items()
            : ((Expr.MappingOf) literal).keysAndValues();
    Object constant = items.size() > 1 ? constantOf(literal) : null;
    if (constant != null) {
      return in.primitive(Op.COPY_OF, 0, at, new Node.Constant(constant));
    }
    return in.primitive(
        literal instanceof Expr.ArrayOf ? Op.ARRAY : Op.MAPPING, 0, at, pack(items, in));
  }

  /** A Java array of the values, with each spread array's items in its place. */
  static Node pack(List<Expr> items, Lowering in) {
    List<Node> pieces = new ArrayList<>();
    List<Node> run = new ArrayList<>();
    for (Expr item : items) {
      if (item instanceof Expr.Spread spread) {
        if (!run.isEmpty()) {
          pieces.add(packNodes(run));
        }
        run = new ArrayList<>();
        pieces.add(
            in.primitive(
                Op.SPREAD, 0, spread.at(), ExpressionLowering.borrowed(spread.items(), in)));
      } else {
        run.add(ExpressionLowering.value(item, in));
      }
    }
    if (!run.isEmpty() || pieces.isEmpty()) {
      pieces.add(packNodes(run));
    }
    return join(Op.JOIN_SPREAD, pieces);
  }

  static Node packNodes(List<Node> items) {
    if (items.size() <= MAX_PACKED) {
      return new Node.Pack(items);
    }
    List<Node> pieces = new ArrayList<>();
    for (int first = 0; first < items.size(); first += MAX_PACKED) {
      pieces.add(new Node.Pack(items.subList(first, Math.min(items.size(), first + MAX_PACKED))));
    }
    return join(Op.JOIN, pieces);
  }

  private static Node join(Op op, List<Node> pieces) {
    int half = pieces.size() / 2;
    return half == 0
        ? pieces.get(0)
        : Node.primitive(
            op,
            0,
            0,
            join(op, pieces.subList(0, half)),
            join(op, pieces.subList(half, pieces.size())));
  }

  private static @Nullable Object constantOf(Expr expr) {
    if (expr instanceof Expr.Constant constant) {
      return constant.value();
    }
    if (expr instanceof Expr.ArrayOf array) {
      Object[] items = constantsOf(array.items());
      return items == null ? null : LpcArray.packed(items);
    }
    Object[] parts =
        expr instanceof Expr.MappingOf mapping ? constantsOf(mapping.keysAndValues()) : null;
    if (parts == null) {
      return null;
    }
    LpcMapping entries = new LpcMapping(parts.length / 2);
    for (int i = 0; i < parts.length; i += 2) {
      if (parts[i] instanceof LpcArray || parts[i] instanceof LpcMapping) {
        return null;
      }
      entries.put(parts[i], parts[i + 1]);
    }
    return entries;
  }

  private static Object @Nullable [] constantsOf(List<Expr> items) {
    Object[] values = new Object[items.size()];
    for (int i = 0; i < values.length; i++) {
      Object value = constantOf(items.get(i));
      if (value == null) {
        return null;
      }
      values[i] = value;
    }
    return values;
  }
}
