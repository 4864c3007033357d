package org.lpc2jvm.runtime.internal.vm;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Names the functions that objects of one program can run. Each has a number that is unique in its
 * world: its program's {@link Code#firstFunction} plus its entry.
 */
final class Ancestry {
  /** A class has fewer methods than this, so the numbers of two programs cannot overlap. */
  static final long NUMBERS_PER_PROGRAM = 1 << 16;

  private final Program[] programs;
  private final long[] serials;

  Ancestry(Program top) {
    Set<Program> found = new LinkedHashSet<>();
    collect(top, found);
    programs = found.toArray(new Program[0]);
    serials = new long[programs.length];
    for (int i = 0; i < serials.length; i++) {
      serials[i] = programs[i].serial();
    }
  }

  @Nullable Program withClass(String className) {
    for (Program program : programs) {
      if (program.code().getClass().getName().equals(className)) {
        return program;
      }
    }
    return null;
  }

  @Nullable Program withFunction(long number) {
    long serial = number / NUMBERS_PER_PROGRAM;
    for (int i = 0; i < serials.length; i++) {
      if (serials[i] == serial) {
        return programs[i];
      }
    }
    return null;
  }

  static int entryOf(long number) {
    return (int) (number % NUMBERS_PER_PROGRAM);
  }

  private static void collect(Program program, Set<Program> found) {
    if (found.add(program)) {
      for (Program parent : program.parents()) {
        collect(parent, found);
      }
    }
  }
}
