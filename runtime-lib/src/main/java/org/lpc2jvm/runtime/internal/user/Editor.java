package org.lpc2jvm.runtime.internal.user;

import org.lpc2jvm.runtime.internal.value.LpcString;

/** Takes a user's lines in place of the command parser, as {@code ed} does. */
public interface Editor {
  /** Handles one line, with the user as {@code this_player}. One that starts with ! never comes. */
  void accept(LpcString line);

  /** What to show before the next line. */
  LpcString prompt();

  /** The connection is ending with the editor still open. */
  void abandon();
}
