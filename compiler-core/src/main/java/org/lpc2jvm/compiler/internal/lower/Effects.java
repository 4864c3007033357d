package org.lpc2jvm.compiler.internal.lower;

import org.lpc2jvm.compiler.internal.typed.Expr;

/** Tells when the order of evaluation cannot show. */
final class Effects {
  private Effects() {}

  /** True only if an expression plainly changes no variable and no item. */
  static boolean storesNothing(Expr expr) {
    if (expr instanceof Expr.ArrayOf array) {
      return array.items().stream().allMatch(Effects::storesNothing);
    }
    if (expr instanceof Expr.Spread spread) {
      return storesNothing(spread.items());
    }
    if (expr instanceof Expr.Binary binary) {
      return storesNothing(binary.left()) && storesNothing(binary.right());
    }
    if (expr instanceof Expr.Index index) {
      return storesNothing(index.subject()) && storesNothing(index.index());
    }
    return expr instanceof Expr.Constant
        || expr instanceof Expr.LocalVariable
        || expr instanceof Expr.GlobalVariable;
  }
}
