package org.lpc2jvm.runtime.internal.efun.ed;

import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;

/** What differs between editing for a user and editing for an object. */
interface Host {
  /** The object that the master is asked about. */
  LpcObject editor();

  void show(LpcString text);

  default void show(String text) {
    show(LpcString.of(text));
  }

  default boolean mayWrite(MudPath file) {
    return true;
  }

  default void wrote(MudPath file) {}

  /** The session is over. */
  void close();
}
