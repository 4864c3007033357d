package org.lpc2jvm.runtime.internal.efun.parsecommand;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Finds where the words of a command name an object. */
final class Mentions {
  /** A naming of an object, and the place of the word after it. */
  record Mention(int next, boolean plural) {}

  private final Machine machine;
  private final List<String> words;
  private final Naming common;
  private final Map<LpcObject, Naming> namings = new HashMap<>();

  Mentions(Machine machine, List<String> words) {
    this.machine = machine;
    this.words = words;
    common = Naming.ofMaster(machine);
  }

  /** Looks for adjectives and then a name, from the word at {@code start}. */
  @Nullable Mention find(LpcObject object, int start, boolean onlyPlural) {
    Naming own = namings.get(object);
    if (own == null) {
      own = Naming.of(machine, object);
      namings.put(object, own);
    }
    int next = onlyPlural ? -1 : end(common.singulars(), own.singulars(), start, own);
    if (next >= 0) {
      return new Mention(next, false);
    }
    next = end(common.plurals(), own.plurals(), start, own);
    return next < 0 ? null : new Mention(next, true);
  }

  private int end(List<List<String>> shared, List<List<String>> names, int start, Naming own) {
    for (List<List<String>> list : List.of(shared, names)) {
      for (List<String> name : list) {
        int at = indexOf(name, start);
        if (at >= 0 && areAdjectives(words.subList(start, at), own)) {
          // As in FluffOS, a name of several words takes the word after it too.
          return name.size() == 1 ? at + 1 : Math.min(at + name.size() + 1, words.size());
        }
      }
    }
    return -1;
  }

  private int indexOf(List<String> name, int start) {
    machine.poll();
    int at = Collections.indexOfSubList(words.subList(start, words.size()), name);
    return at < 0 ? -1 : start + at;
  }

  /** Each word may be an adjective, or else the longest runs of them. */
  private boolean areAdjectives(List<String> before, Naming own) {
    if (before.stream().allMatch(word -> isAdjective(List.of(word), own))) {
      return true;
    }
    for (int start = 0, end; start < before.size(); start = end) {
      machine.poll();
      end = before.size();
      while (end > start && !isAdjective(before.subList(start, end), own)) {
        end--;
      }
      if (end == start) {
        return false;
      }
    }
    return true;
  }

  private boolean isAdjective(List<String> phrase, Naming own) {
    return own.adjectives().contains(phrase) || common.adjectives().contains(phrase);
  }
}
