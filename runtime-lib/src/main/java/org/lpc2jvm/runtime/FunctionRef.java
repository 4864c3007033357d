package org.lpc2jvm.runtime;

import org.jspecify.annotations.Nullable;

/** An LPC function pointer as Java sees it. Safe from any thread. */
public interface FunctionRef {
  /**
   * Evaluates it, with arguments and result converted as {@link World} describes.
   *
   * @throws LpcException if it fails
   */
  Object call(@Nullable Object... arguments);
}
