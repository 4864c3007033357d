package org.lpc2jvm.runtime.internal.efun.parsecommand;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Reads the things that a pattern's elements ask for from the words of a command. */
final class CommandReader {
  /** What an element read: a value unless it was a literal, and the place of the next word. */
  record Read(@Nullable Object value, int next) {}

  private final Machine machine;
  private final List<String> words;
  private final List<LpcObject> objects;
  private final Mentions mentions;
  private final List<List<String>> prepositions;
  private final @Nullable String allWord;

  CommandReader(Machine machine, List<String> words, List<LpcObject> objects) {
    this.machine = machine;
    this.words = words;
    this.objects = objects;
    mentions = new Mentions(machine, words);
    prepositions = Words.phrases(Driver.of(machine).master().apply("parse_command_prepos_list"));
    allWord =
        Driver.of(machine).master().apply("parse_command_all_word") instanceof LpcString all
            ? Words.spelling(all)
            : null;
  }

  /** Reads the first of the alternatives that fits at a word. Null if none does. */
  @Nullable Read read(List<String> alternatives, int at) {
    machine.poll();
    for (int i = 0; i < alternatives.size() && at < words.size(); i++) {
      Read read = read(alternatives.get(i), at);
      if (read != null) {
        return read;
      }
    }
    return null;
  }

  /** Only an element's first letter counts, with or without the {@code %}. */
  private @Nullable Read read(String element, int at) {
    char kind = element.isEmpty() ? ' ' : element.charAt(0);
    if (kind == '%' && element.length() > 1) {
      kind = Character.toLowerCase(element.charAt(1));
    }
    Read nothing = new Read(null, at);
    return switch (kind) {
      case '\'' -> quotes(element, at) ? new Read(null, at + 1) : null;
      case '[' -> quotes(element, at) ? new Read(null, at + 1) : nothing;
      case 'w' -> new Read(Words.join(words.subList(at, at + 1)), at + 1);
      case 'd' -> {
        Long number = number(at);
        if (number == null) {
          yield null;
        }
        yield new Read(number, at + 1);
      }
      case 'p' -> preposition(at);
      case 'o' -> object(at);
      case 'i' -> items(objects, at);
      case 'l' -> machine.config().hasOption("NO_ADD_ACTION") ? nothing : livings(at);
      default -> nothing;
    };
  }

  private boolean quotes(String element, int at) {
    return element.length() > 1 && words.get(at).equals(element.substring(1, element.length() - 1));
  }

  private @Nullable Long number(int at) {
    return words.get(at).equals(allWord) ? Values.ZERO : Numerals.valueOf(words.get(at));
  }

  private @Nullable Read preposition(int at) {
    for (List<String> phrase : prepositions) {
      if (Words.matchAt(words, at, phrase)) {
        return new Read(Words.join(phrase), at + phrase.size());
      }
    }
    return null;
  }

  private @Nullable Read object(int at) {
    for (LpcObject object : objects) {
      Mentions.Mention mention = mentions.find(object, at, false);
      if (mention != null) {
        return new Read(object, mention.next());
      }
    }
    return null;
  }

  /** How many are wanted (0 for all, negative for an ordinal), then every object that is named. */
  private @Nullable Read items(List<LpcObject> among, int at) {
    Long count = number(at);
    int start = count == null ? at : at + 1;
    boolean all = count != null && count == 0;
    boolean plural = all || (count != null && count > 1);
    List<Object> found = new ArrayList<>();
    int next = start;
    for (LpcObject object : among) {
      Mentions.Mention mention =
          all && start == words.size()
              ? new Mentions.Mention(start, true)
              : mentions.find(object, start, plural);
      if (mention != null) {
        found.add(object);
        plural |= mention.plural();
        next = Math.max(next, mention.next());
      }
    }
    if (found.isEmpty()) {
      return null;
    }
    found.add(0, count == null ? Values.of(!plural) : count);
    machine.limits().arraySize(found.size());
    return new Read(LpcArray.from(found), next);
  }

  /** Like {@link #items}. Only if no living is at hand is one found elsewhere, by its name. */
  private @Nullable Read livings(int at) {
    List<LpcObject> nearby =
        objects.stream().filter(object -> object.is(LpcObject.Flag.LIVING)).toList();
    if (!nearby.isEmpty()) {
      return items(nearby, at);
    }
    LpcString name = Words.join(words.subList(at, at + 1));
    LpcObject player = Driver.of(machine).livings().find(name, true);
    LpcObject living = player != null ? player : Driver.of(machine).livings().find(name, false);
    return living == null ? null : new Read(living, at + 1);
  }
}
