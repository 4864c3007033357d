package org.lpc2jvm.compiler.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Op;
import org.lpc2jvm.compiler.internal.ir.Variable;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.runtime.internal.op.Form;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.value.ValueType;

/**
 * An lvalue whose subexpressions have been evaluated, once, into temporaries. Storing into an item
 * or a slice may give a new value for what holds it, such as a changed string, so a store works
 * back up towards the variable for as long as that is so.
 */
sealed interface Lvalue {
  Node load();

  Node store(Node value);

  /** The value for a use that does not keep it. */
  default Node borrow() {
    return load();
  }

  /**
   * The declared type if this is a plain variable, which alone can be the only holder of an array.
   */
  default @Nullable LpcType variableType() {
    return null;
  }

  /** Adds a mapping's missing key, as being an lvalue does even if nothing is then stored. */
  default Node claim(Node present) {
    return Node.Constant.ZERO;
  }

  /** A place that must be used before any other code runs. */
  static Lvalue of(Expr target, Temporaries held, Lowering in) {
    return of(target, false, held, in);
  }

  /** A place that stays in the same container, whatever is later stored in a variable. */
  static Lvalue pinned(Expr target, Temporaries held, Lowering in) {
    return of(target, true, held, in);
  }

  private static Lvalue of(Expr target, boolean pinned, Temporaries held, Lowering in) {
    if (target instanceof Expr.LocalVariable variable) {
      Variable home = in.variable(variable.local());
      return in.isIndirect(variable.local()) ? new Indirect(home) : new LocalPlace(home);
    }
    if (target instanceof Expr.GlobalVariable global) {
      return new GlobalPlace(global.slot(), global.type());
    }
    if (target instanceof Expr.TypeCheck check) {
      return of(check.operand(), pinned, held, in);
    }
    if (target instanceof Expr.Member member) {
      return new MemberPlace(
          held.holdObject(ExpressionLowering.value(member.subject(), in)),
          member.index(),
          in.line(member.at()));
    }
    if (target instanceof Expr.Index index
        && index.optionality() == Expression.Optionality.REQUIRED) {
      Node key = held.hold(ExpressionLowering.value(index.index(), in));
      return new ItemPlace(
          key, Holder.of(index.subject(), pinned, held, in), index.form(), in.line(index.at()));
    }
    if (target instanceof Expr.Slice slice && !slice.optional()) {
      List<Node> bounds = new ArrayList<>();
      for (Node bound : SubscriptLowering.bounds(slice, true, in)) {
        bounds.add(held.hold(bound));
      }
      return new SlicePlace(
          bounds,
          Holder.of(slice.subject(), pinned, held, in),
          slice.form() & ~Form.OLD_RANGES,
          in.line(slice.at()));
    }
    return new Temporary(held.holdObject(ExpressionLowering.value(target, in)));
  }

  /**
   * The {@link Form} bit for what a variable of this type may hold exclusively, and so change in
   * place. Reading such a variable has to tell its value; reading any other does not.
   */
  static int inPlaceForm(LpcType type) {
    if (type.array() || type.is(LpcType.Kind.BUFFER) || type.valueMask() == ValueType.ANY) {
      return Form.IN_VARIABLE;
    }
    return type.is(LpcType.Kind.STRING) ? Form.IN_TEXT_VARIABLE : Form.PLAIN;
  }

  /** {@code ref target}. */
  static Node referenceTo(Expr target, Lowering in) {
    if (target instanceof Expr.TypeCheck check) {
      return referenceTo(check.operand(), in);
    }
    if (target instanceof Expr.LocalVariable variable && in.isIndirect(variable.local())) {
      return new Node.Load(in.variable(variable.local()), false);
    }
    if (target instanceof Expr.GlobalVariable global) {
      return Node.primitive(Op.REF_TO_GLOBAL, global.slot(), 0);
    }
    if (target instanceof Expr.Member member) {
      return in.primitive(
          Op.REF_TO_MEMBER,
          member.index(),
          member.at(),
          ExpressionLowering.value(member.subject(), in));
    }
    if (target instanceof Expr.Index index
        && index.optionality() == Expression.Optionality.REQUIRED) {
      return in.primitive(
          Op.REF_TO_ITEM,
          index.form(),
          index.at(),
          ExpressionLowering.value(index.index(), in),
          referenceTo(index.subject(), in));
    }
    return Node.primitive(Op.CELL, 0, 0, ExpressionLowering.value(target, in));
  }

  /** A local variable. */
  record LocalPlace(Variable variable) implements Lvalue {
    @Override
    public Node load() {
      return new Node.Load(variable, false);
    }

    @Override
    public Node borrow() {
      return new Node.Load(variable, true);
    }

    @Override
    public Node store(Node value) {
      return new Node.Store(variable, value);
    }

    @Override
    public LpcType variableType() {
      return variable.declared();
    }
  }

  /** A global variable. */
  record GlobalPlace(int slot, LpcType variableType) implements Lvalue {
    @Override
    public Node load() {
      if (hasCells()) {
        return Node.primitive(Op.GLOBAL, slot, 0);
      }
      return inPlaceForm(variableType) == Form.PLAIN
          ? borrow()
          : Node.primitive(Op.ESCAPED, 0, 0, borrow());
    }

    @Override
    public Node borrow() {
      return Node.primitive(hasCells() ? Op.BORROW_GLOBAL : Op.PLAIN_GLOBAL, slot, 0);
    }

    @Override
    public Node store(Node value) {
      return Node.primitive(hasCells() ? Op.SET_GLOBAL : Op.SET_PLAIN_GLOBAL, slot, 0, value);
    }

    /** It goes by the declaration, since that is all that every heir knows too. */
    private boolean hasCells() {
      return ValueType.INT.isIn(variableType.valueMask())
          || ValueType.FLOAT.isIn(variableType.valueMask());
    }
  }

  /** What the reference in a local stands for. */
  record Indirect(Variable reference) implements Lvalue {
    @Override
    public Node load() {
      return Node.primitive(Op.REF_GET, 0, 0, new Node.Load(reference, true));
    }

    @Override
    public Node store(Node value) {
      return Node.primitive(Op.REF_SET, 0, 0, value, new Node.Load(reference, true));
    }
  }

  /** A value that nothing holds, such as that of an assignment. A new value for it goes nowhere. */
  record Temporary(Node load) implements Lvalue {
    @Override
    public Node store(Node value) {
      return value;
    }
  }

  /** A member of a class. */
  record MemberPlace(Node subject, int index, int line) implements Lvalue {
    @Override
    public Node load() {
      return Node.primitive(Op.MEMBER, index, line, subject);
    }

    @Override
    public Node store(Node value) {
      return Node.primitive(Op.SET_MEMBER, index, line, value, subject);
    }
  }

  /** An item of a string, array, buffer or mapping. */
  record ItemPlace(Node index, Holder holder, int form, int line) implements Lvalue {
    @Override
    public Node load() {
      return Node.primitive(Op.INDEX_TO_CHANGE, form, line, index, holder.subject());
    }

    @Override
    public Node store(Node value) {
      int fullForm =
          form
              | (holder.place() instanceof Temporary
                  ? Form.TEMPORARY
                  : holder.form() & Form.IN_TEXT_VARIABLE);
      return holder.update(
          Node.primitive(Op.SET_INDEX, fullForm, line, value, index, holder.subject()));
    }

    @Override
    public Node claim(Node present) {
      return new Node.If(
          Node.primitive(Op.IS_UNDEFINED, 0, 0, present),
          store(Node.Constant.UNDEFINED),
          Node.Constant.ZERO);
    }
  }

  /** A range or a stepped slice. */
  record SlicePlace(List<Node> bounds, Holder holder, int form, int line) implements Lvalue {
    @Override
    public Node load() {
      return Node.primitive(
          Op.SLICE, form, line, bounds.get(0), bounds.get(1), bounds.get(2), holder.subject());
    }

    @Override
    public Node store(Node value) {
      int fullForm = form | holder.form();
      return holder.update(
          Node.primitive(
              Op.SET_SLICE,
              fullForm,
              line,
              value,
              bounds.get(0),
              bounds.get(1),
              bounds.get(2),
              holder.subject()));
    }
  }

  /**
   * The place of what is indexed or sliced, and its value.
   *
   * @param readsVariable whether {@code subject} reads a variable afresh at each use
   */
  record Holder(Lvalue place, Node subject, boolean readsVariable) {
    static Holder of(Expr subject, boolean pinned, Temporaries held, Lowering in) {
      Lvalue place = Lvalue.of(subject, pinned, held, in);
      boolean readsVariable = !pinned && place.variableType() != null;
      return new Holder(
          place,
          readsVariable || place instanceof Temporary
              ? place.borrow()
              : held.holdObject(SubscriptLowering.asInner(place.load())),
          readsVariable);
    }

    /** What a store may do in place, as {@link Form} bits. */
    int form() {
      LpcType type = place.variableType();
      return readsVariable && type != null ? inPlaceForm(type) : Form.PLAIN;
    }

    /** Stores what {@code change} gives, unless that is the subject itself, changed in place. */
    Node update(Node change) {
      if ((readsVariable && place instanceof LocalPlace) || place instanceof Temporary) {
        return place.store(change);
      }
      Temporaries held = new Temporaries();
      Node changed = held.holdObject(change);
      return held.around(
          new Node.If(
              Node.primitive(Op.IDENTICAL, 0, 0, changed, subject),
              Node.Constant.ZERO,
              place.store(changed)));
    }
  }
}
