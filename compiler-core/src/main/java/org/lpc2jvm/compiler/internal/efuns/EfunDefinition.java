package org.lpc2jvm.compiler.internal.efuns;

import java.lang.reflect.Method;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.Intrinsic;
import org.lpc2jvm.runtime.internal.embed.JavaEfuns;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/**
 * An efun: its LPC signature and the static Java method that a call of it compiles to.
 *
 * @param original the signature that this is an alias of, or else its own
 * @param zeroOmits whether a 0 for an optional argument after the first leaves it out
 */
public record EfunDefinition(
    EfunSignature signature,
    EfunSignature original,
    Method method,
    boolean extension,
    boolean zeroOmits) {
  /** What an argument may be at run time. An alias narrows only what the checker accepts. */
  public int valueMask(int parameter) {
    return signature.parameters().get(parameter).valueMask()
        | original.parameters().get(parameter).valueMask();
  }

  public String name() {
    return signature.name();
  }

  /** Whether a call with no arguments is good for nothing but its result. */
  public boolean reportsOnly() {
    Efun declaration = method.getAnnotation(Efun.class);
    return declaration != null && declaration.reportsOnly();
  }

  public Intrinsic intrinsic() {
    Efun declaration = method.getAnnotation(Efun.class);
    return declaration == null ? Intrinsic.NONE : declaration.intrinsic();
  }

  /** Whether the method is given its world first, as a {@link Machine} or a {@link Driver}. */
  public boolean takesWorld() {
    return takesFirst(Machine.class) || takesDriver();
  }

  public boolean takesDriver() {
    return takesFirst(Driver.class);
  }

  /** The Java type that receives an LPC parameter. */
  public Class<?> javaType(int parameter) {
    return method.getParameterTypes()[parameter + (takesWorld() ? 1 : 0)];
  }

  /**
   * Whether this is a user's Java method, whose {@code method} takes its name and then the
   * arguments.
   */
  public boolean isCalledByName() {
    return method.getDeclaringClass() == JavaEfuns.class;
  }

  /** The efun that stands for a call by name, with no types of its own to check. */
  public EfunDefinition byName() {
    EfunSignature untyped = EfunSignature.parse("mixed " + name() + "(mixed all...)");
    return new EfunDefinition(untyped, untyped, method, extension, zeroOmits);
  }

  private boolean takesFirst(Class<?> type) {
    return method.getParameterCount() > 0 && method.getParameterTypes()[0] == type;
  }
}
