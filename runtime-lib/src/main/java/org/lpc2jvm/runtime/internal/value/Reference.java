package org.lpc2jvm.runtime.internal.value;

/** A place that a {@code ref} argument or loop variable stands for. */
public interface Reference {
  Object get();

  void set(Object value);
}
