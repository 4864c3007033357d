package org.lpc2jvm.runtime.internal.value;

/** A function pointer as a value: what can be shown of it, but not how to call it. */
public abstract class FunctionValue {
  /** The name of the function or efun, or a sketch of an expression's parameters. */
  public abstract String describe();

  /** The arguments that come before the caller's. Not to be changed. */
  public abstract Object[] boundArguments();
}
