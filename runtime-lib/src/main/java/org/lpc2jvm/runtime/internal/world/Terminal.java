package org.lpc2jvm.runtime.internal.world;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;

/** The connection of an interactive object, as far as the world needs to know it. */
public interface Terminal {
  /** Null if the object is not interactive. */
  static @Nullable Terminal of(LpcObject object) {
    return object.attachmentLike(Terminal.class);
  }

  /** Sends text to the client and to nobody else. */
  void send(LpcString text);

  /** What {@code tell_object} does, which the mudlib and any snooper may see too. */
  void tell(LpcString text);
}
