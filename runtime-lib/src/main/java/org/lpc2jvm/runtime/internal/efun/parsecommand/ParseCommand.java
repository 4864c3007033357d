package org.lpc2jvm.runtime.internal.efun.parsecommand;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** The matching behind {@code parse_command}. The compiler turns the result into assignments. */
public final class ParseCommand {
  private static final String NAME = "parse_command()";
  private static final List<String> ANY_TEXT = List.of("%s");

  private final CommandReader reader;
  private final List<String> words;
  private final List<Object> values = new ArrayList<>();
  private int next;

  private ParseCommand(CommandReader reader, List<String> words) {
    this.reader = reader;
    this.words = words;
  }

  /**
   * Matches a command against a pattern, looking for objects in {@code scope}.
   *
   * @param targets how many lvalues the call has
   * @return what {@code parse_command} returns, and then a value for each target: null to leave it
   *     alone
   */
  public static @Nullable Object[] parse(
      Object command, Object scope, Object pattern, int targets, Machine machine) {
    LpcString typed = string(command, 1);
    List<LpcObject> objects = objects(machine, Values.live(scope));
    LpcString format = string(pattern, 3);
    @Nullable Object[] result = new Object[targets + 1];
    result[0] = Values.ZERO;
    if (!typed.isEmpty() && !format.isEmpty()) {
      List<String> words = Words.split(machine, typed);
      ParseCommand match = new ParseCommand(new CommandReader(machine, words, objects), words);
      result[0] = Values.of(match.fits(steps(Words.split(machine, format))));
      for (int i = 0; i < Math.min(targets, match.values.size()); i++) {
        result[i + 1] = Values.live(match.values.get(i));
      }
    }
    return result;
  }

  private static LpcString string(Object value, int position) {
    if (value instanceof LpcString text) {
      return text;
    }
    throw LpcError.badArgument(position, NAME, ValueType.STRING.mask(), value);
  }

  private static List<LpcObject> objects(Machine machine, Object scope) {
    List<LpcObject> objects = new ArrayList<>();
    if (scope instanceof LpcObject top) {
      objects.add(top);
      addContents(machine, top, objects);
    } else if (scope instanceof LpcArray items) {
      for (Object item : items) {
        if (Values.live(item) instanceof LpcObject object) {
          objects.add(object);
        }
      }
    } else {
      throw LpcError.badArgument(2, NAME, ValueType.OBJECT.mask() | ValueType.ARRAY.mask(), scope);
    }
    return objects;
  }

  private static void addContents(Machine machine, LpcObject container, List<LpcObject> objects) {
    for (LpcObject item : container.inventory()) {
      if (Driver.of(machine).visibility().canSee(item)) {
        objects.add(item);
        addContents(machine, item, objects);
      }
    }
  }

  /** Groups the elements of a pattern: those with a {@code /} between them are alternatives. */
  private static List<List<String>> steps(List<String> elements) {
    List<List<String>> steps = new ArrayList<>();
    boolean joined = false;
    for (String element : elements) {
      if (element.equals("/")) {
        joined = !steps.isEmpty() && !steps.get(steps.size() - 1).equals(ANY_TEXT);
        continue;
      }
      if (!joined) {
        steps.add(new ArrayList<>());
      }
      steps.get(steps.size() - 1).add(element);
      joined = false;
    }
    return steps;
  }

  /** Nothing is undone: {@code %s} takes the fewest words that let the one step after it match. */
  private boolean fits(List<List<String>> steps) {
    for (Iterator<List<String>> rest = steps.iterator(); rest.hasNext(); ) {
      List<String> step = rest.next();
      if (!step.equals(ANY_TEXT)) {
        if (!take(reader.read(step, next))) {
          return false;
        }
      } else if (!rest.hasNext()) {
        values.add(Words.join(words.subList(next, words.size())));
        next = words.size();
      } else if (!takeTextBefore(rest.next())) {
        return false;
      }
    }
    return next == words.size();
  }

  private boolean takeTextBefore(List<String> step) {
    for (int at = next; at < words.size(); at++) {
      CommandReader.Read read = reader.read(step, at);
      if (read != null) {
        values.add(Words.join(words.subList(next, at)));
        return take(read);
      }
    }
    return false;
  }

  private boolean take(CommandReader.@Nullable Read read) {
    if (read == null) {
      return false;
    }
    if (read.value() != null) {
      values.add(read.value());
    }
    next = read.next();
    return true;
  }
}
