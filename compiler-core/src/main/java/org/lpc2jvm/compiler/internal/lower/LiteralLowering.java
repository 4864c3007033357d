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

  static Node array(Expr.ArrayOf array, Lowering in) {
    return container(Op.ARRAY, array, array.items(), array.at(), in);
  }

  static Node mapping(Expr.MappingOf mapping, Lowering in) {
    return container(Op.MAPPING, mapping, mapping.keysAndValues(), mapping.at(), in);
  }

  /** A wholly constant literal is stored as data, and copied. */
  private static Node container(Op op, Expr literal, List<Expr> items, Position at, Lowering in) {
    Object constant = items.size() > 1 ? constantOf(literal) : null;
    return constant != null
        ? in.primitive(Op.COPY_OF, 0, at, new Node.Constant(constant))
        : in.primitive(op, 0, at, pack(items, in));
  }

  /**
   * A value that is only searched, indexed or walked. A flat constant literal is then not copied.
   */
  static Node readOnly(Node value) {
    return value instanceof Node.Primitive copy
            && copy.op() == Op.COPY_OF
            && copy.children().get(0) instanceof Node.Constant template
            && isFlat(template.value())
        ? template
        : value;
  }

  private static boolean isFlat(Object container) {
    for (Object item :
        container instanceof LpcMapping entries ? entries.valuesAsAdded() : (LpcArray) container) {
      if (item instanceof LpcArray || item instanceof LpcMapping) {
        return false;
      }
    }
    return true;
  }

  /** A Java array of the values, with the items that each spread array has after them all. */
  static Node pack(List<Expr> items, Lowering in) {
    Temporaries held = new Temporaries();
    boolean spreadsLast = storesAfterSpread(items);
    List<Node> pieces = new ArrayList<>();
    int first = 0;
    while (first < items.size()) {
      if (items.get(first) instanceof Expr.Spread spread) {
        Node array =
            spreadsLast
                ? held.holdObject(ExpressionLowering.value(spread.items(), in))
                : ExpressionLowering.borrowed(spread.items(), in);
        pieces.add(in.primitive(Op.SPREAD, 0, spread.at(), array));
        first++;
      } else {
        int end = nextSpread(items, first);
        Node run = packNodes(ExpressionLowering.values(items.subList(first, end), in));
        pieces.add(spreadsLast ? held.hold(run) : run);
        first = end;
      }
    }
    return pieces.isEmpty() ? packNodes(List.of()) : held.around(join(Op.JOIN_SPREAD, pieces));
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

  private static boolean storesAfterSpread(List<Expr> items) {
    for (int i = nextSpread(items, 0) + 1; i < items.size(); i++) {
      if (!Effects.storesNothing(items.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static int nextSpread(List<Expr> items, int from) {
    int at = from;
    while (at < items.size() && !(items.get(at) instanceof Expr.Spread)) {
      at++;
    }
    return at;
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
