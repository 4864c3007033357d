package org.lpc2jvm.compiler.internal.preprocess;

import java.util.ArrayDeque;
import java.util.Deque;
import org.lpc2jvm.compiler.internal.source.SourcePoint;

/** The {@code #if}s that are open. */
final class Conditionals {
  private final Faults faults;
  private final Deque<Open> open = new ArrayDeque<>();
  private boolean live = true;

  private enum State {
    /** No branch has been taken yet. */
    UNDECIDED,
    LIVE,
    /** A branch has been taken, or the whole conditional lies in skipped text. */
    DONE
  }

  private record Open(SourcePoint at, State state) {}

  Conditionals(Faults faults) {
    this.faults = faults;
  }

  /** Whether the text here is compiled. */
  boolean isLive() {
    return live;
  }

  boolean areClosed() {
    return open.isEmpty();
  }

  boolean isUndecided() {
    return !open.isEmpty() && open.element().state == State.UNDECIDED;
  }

  void open(SourcePoint at, boolean holds) {
    enter(at, stateOf(live, holds));
  }

  void alternative(SourcePoint at, String directive, boolean holds) {
    if (open.isEmpty()) {
      faults.error(at, directive + " has no #if");
      return;
    }
    State state = stateOf(isUndecided(), holds);
    enter(open.pop().at, state);
  }

  void close(SourcePoint at) {
    if (open.poll() == null) {
      faults.error(at, "#endif has no #if");
    }
    live = open.isEmpty() || open.element().state == State.LIVE;
  }

  void finish() {
    if (!open.isEmpty()) {
      faults.error(open.element().at, "Missing #endif");
    }
  }

  private void enter(SourcePoint at, State state) {
    open.push(new Open(at, state));
    live = state == State.LIVE;
  }

  private static State stateOf(boolean eligible, boolean holds) {
    if (!eligible) {
      return State.DONE;
    }
    return holds ? State.LIVE : State.UNDECIDED;
  }
}
