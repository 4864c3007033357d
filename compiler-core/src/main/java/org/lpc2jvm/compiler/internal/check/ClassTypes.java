package org.lpc2jvm.compiler.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.runtime.internal.op.Form;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;

/** Checks the members and new instances of classes. */
final class ClassTypes {
  private ClassTypes() {}

  /** {@code subject->name}: a member of a class if one fits, and otherwise a key of a mapping. */
  static Typed member(Expression.Member member, Scope scope) {
    Typed subject = Expressions.check(member.subject(), scope);
    LpcType type = subject.type();
    ProgramInfo.ClassType owner;
    if (type.is(LpcType.Kind.CLASS)) {
      owner = scope.program.classes().get(type.className());
    } else if (TypeRules.isOpen(type)) {
      owner = classWith(member, scope);
    } else if (member.arrow()) {
      return scope.error(member.at(), "Left argument of -> is not a class");
    } else {
      owner = null;
    }
    if (owner == null) {
      Expr key = new Expr.Constant(LpcString.of(member.name()));
      return Typed.mixed(
          new Expr.Index(
              member.at(),
              subject.expr(),
              key,
              Subscripts.pragmaForm(scope) | Form.MEMBER,
              Expression.Optionality.REQUIRED));
    }
    int index = indexOf(member.at(), owner, member.name(), scope);
    return index < 0
        ? Typed.INVALID
        : new Typed(
            new Expr.Member(member.at(), subject.expr(), index), owner.memberTypes().get(index));
  }

  static Typed instance(Expression.NewClass instance, Scope scope) {
    LpcType type = scope.resolve(instance.at(), LpcType.ofClass(instance.name()));
    ProgramInfo.ClassType declared = scope.program.classes().get(instance.name());
    if (declared == null) {
      return Typed.INVALID;
    }
    Expr unset = instance.values().isEmpty() ? new Expr.Constant(Values.UNDEFINED) : Expr.ZERO;
    List<Expr> members = new ArrayList<>(Collections.nCopies(declared.memberNames().size(), unset));
    for (Expression.MemberValue value : instance.values()) {
      Expr checked = Expressions.value(value.value(), scope);
      int index = indexOf(value.at(), declared, value.name(), scope);
      if (index >= 0 && members.set(index, checked) != unset) {
        scope.error(
            value.at(),
            "Redefinition of member '"
                + value.name()
                + "' in instantiation of class '"
                + instance.name()
                + "'");
      }
    }
    return new Typed(new Expr.Instance(members), type);
  }

  private static int indexOf(Position at, ProgramInfo.ClassType type, String name, Scope scope) {
    int index = type.memberNames().indexOf(name);
    if (index < 0) {
      scope.error(
          at,
          "Class '"
              + type.name()
              + "' has no member '"
              + name
              + "'"
              + Suggestions.near(name, type.memberNames()));
    }
    return index;
  }

  /**
   * A class with the member, where all that have it agree on its position. As in FluffOS, the
   * member keeps its type only if the class declared last has it.
   */
  private static ProgramInfo.@Nullable ClassType classWith(Expression.Member member, Scope scope) {
    ProgramInfo.ClassType found = null;
    boolean inLast = false;
    for (ProgramInfo.ClassType type : scope.program.classes().values()) {
      int index = type.memberNames().indexOf(member.name());
      if (index >= 0 && found != null && index != found.memberNames().indexOf(member.name())) {
        scope.error(
            member.at(),
            "More than one class in scope has member '"
                + member.name()
                + "'; use a cast to disambiguate");
        break;
      }
      inLast = index >= 0;
      found = inLast ? type : found;
    }
    if (found == null || inLast) {
      return found;
    }
    return new ProgramInfo.ClassType(
        found.name(),
        found.memberNames(),
        Collections.nCopies(found.memberNames().size(), LpcType.MIXED));
  }
}
