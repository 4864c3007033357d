package org.lpc2jvm.runtime.internal.vm;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Names the functions that objects of one program can run. Each has a number that is unique in its
 * world: its program's {@link Code#firstFunction} plus its entry.
 */
final class Ancestry {
  /** A class has fewer methods than this, so the numbers of two programs cannot overlap. */
  static final long NUMBERS_PER_PROGRAM = 1 << 16;

  private final Map<String, Program> byClass = new HashMap<>();
  private final Map<Long, Program> byNumber = new HashMap<>();

  Ancestry(Program top) {
    add(top);
  }

  @Nullable Program withClass(String className) {
    return byClass.get(className);
  }

  @Nullable Program withFunction(long number) {
    return byNumber.get(number / NUMBERS_PER_PROGRAM);
  }

  static int entryOf(long number) {
    return (int) (number % NUMBERS_PER_PROGRAM);
  }

  private void add(Program program) {
    Code code = program.code();
    if (byNumber.putIfAbsent(code.firstFunction / NUMBERS_PER_PROGRAM, program) == null) {
      byClass.putIfAbsent(code.getClass().getName(), program);
      for (Program parent : program.parents()) {
        add(parent);
      }
    }
  }
}
