package org.lpc2jvm.runtime.internal.file;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.vm.LpcObject;

/** Rules on which paths LPC may read and write. */
public interface Gatekeeper {
  /** The path that may be read, which need not be the one asked for; or null. */
  @Nullable String readable(String path, LpcObject caller, String operation);

  /** Like {@link #readable}, for writing. */
  @Nullable String writable(String path, LpcObject caller, String operation);
}
