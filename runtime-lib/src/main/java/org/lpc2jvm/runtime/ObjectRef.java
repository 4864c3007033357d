package org.lpc2jvm.runtime;

import org.jspecify.annotations.Nullable;

/** An LPC object as Java sees it. Safe from any thread; equal to any other for the same object. */
public interface ObjectRef {
  /** The name as {@code file_name} gives it, such as {@code /obj/torch#12}. */
  String name();

  /**
   * Calls a function, with arguments and result converted as {@link World} describes.
   *
   * @throws LpcException if it fails, the object has no such function, or is destructed
   */
  Object call(String function, @Nullable Object... arguments);

  /**
   * Like {@link #call(String, Object...)}, for a result of a known type. A number or a boolean is
   * converted, and for any other type LPC's 0 is null.
   *
   * @throws ClassCastException if the result is of another type
   */
  <T> @Nullable T call(Class<T> type, String function, @Nullable Object... arguments);

  /** Whether the object has, or inherits, a function of this name. */
  boolean defines(String function);

  boolean isDestructed();

  void destruct();
}
