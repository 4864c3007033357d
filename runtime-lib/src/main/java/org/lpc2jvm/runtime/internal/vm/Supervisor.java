package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** What a machine leaves to the world above it. */
public interface Supervisor {
  /** The object with this name, loaded first if need be. Null if there can be no such object. */
  @Nullable LpcObject load(LpcString path);

  /**
   * An object that is not {@linkplain LpcObject#isKnownInUse known to be in use} is being called.
   */
  void beforeCall(LpcObject object);

  /** Whether anybody reads the traces of errors that are caught. */
  boolean readsCaughtErrors();

  /** An error has been stopped, by a {@code catch} or else by a guarded call. */
  void report(LpcError error, boolean caught);

  /** The Java heap is full. Nothing can be allocated until this has made room. */
  void heapExhausted();

  /** The evaluation that exhausted the heap has ended. */
  void afterExhaustion();

  /** Called every few milliseconds while the world is busy, from another thread. */
  void watch();
}
