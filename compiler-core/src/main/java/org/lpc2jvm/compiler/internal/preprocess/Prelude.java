package org.lpc2jvm.compiler.internal.preprocess;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.lpc2jvm.compiler.internal.syntax.Pragmas;

/**
 * What a global include that holds no code came to. Preprocessing depends on nothing but the
 * headers that it finds, so this serves every source for which the same ones are found.
 *
 * @param steps the global include itself, and then each include within it
 * @param charged see {@link Faults#charged}
 */
record Prelude(List<Step> steps, Map<String, Macro> macros, Pragmas pragmas, long charged) {
  /** An include, and what it found. */
  record Step(Includes.Request request, Includes.Outcome outcome) {}

  /**
   * Whether every include finds the same for {@code file}. The host hears the questions that
   * reading the headers would put to it, up to the first whose outcome differs.
   *
   * @param found receives each outcome
   */
  boolean recurs(String file, Includes includes, Collection<Includes.Outcome> found) {
    for (int i = 0; i < steps.size(); i++) {
      Includes.Request request = steps.get(i).request();
      Includes.Outcome outcome =
          includes.find(
              i == 0 ? new Includes.Request(request.name(), request.quoted(), file) : request);
      found.add(outcome);
      if (!outcome.repeats(steps.get(i).outcome())) {
        return false;
      }
    }
    return true;
  }
}
