package org.lpc2jvm.runtime.internal.efun.parser;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The matching behind {@code parse_command}. The compiler turns the result into assignments. */
public final class ParseCommand {
  private ParseCommand() {}

  /**
   * Matches a command against a pattern, looking for objects in {@code scope}.
   *
   * @param targets how many lvalues the call has
   * @return what {@code parse_command} returns, and then a value for each target: null to leave it
   *     alone
   */
  public static @Nullable Object[] parse(
      Object command, Object scope, Object pattern, int targets, Machine machine) {
    throw new LpcError("parse_command() is not built.\n");
  }
}
