package org.lpc2jvm.runtime.internal.vm;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes an object run one of the programs that it inherits, as {@code replace_program} asks. */
public final class Narrowing {
  /** Left on an object whose program was replaced, for the function pointers that it had made. */
  private record Replaced(Program before, int firstSlot) {}

  private Narrowing() {}

  /** The first code that an object inherits from one of these files, or null. */
  public static @Nullable Code inherited(LpcObject object, List<String> files) {
    Code own = object.program.code();
    return search(own, code -> code != own && files.contains(code.program().info().file()));
  }

  /** Drops all of an object's functions and variables but those of some inherited code. */
  public static void narrow(LpcObject object, Code kept) {
    forget(object);
    object.attach(new Replaced(object.program, kept.base));
    object.program = kept.program();
    int end = kept.base + kept.program().layout().variableCount();
    object.variables = Arrays.copyOfRange(object.variables, kept.base, end);
  }

  public static boolean isNarrowed(LpcObject object) {
    return object.attachment(Replaced.class) != null;
  }

  static void forget(LpcObject object) {
    object.detach(Replaced.class);
  }

  /** The code that does the work of {@code stale} since its owner's program was replaced. */
  static @Nullable Code successor(LpcObject owner, Code stale) {
    Replaced replaced = owner.attachment(Replaced.class);
    if (replaced == null || replaced.before() != stale.top()) {
      return null;
    }
    int base = stale.base - replaced.firstSlot();
    return search(
        owner.program.code(), code -> code.program() == stale.program() && code.base == base);
  }

  /** The first match among some code and all that it inherits. */
  private static @Nullable Code search(Code code, Predicate<Code> matches) {
    Code found = matches.test(code) ? code : null;
    for (int i = 0; found == null && i < code.program().parents().size(); i++) {
      found = search(code.parent(i), matches);
    }
    return found;
  }
}
