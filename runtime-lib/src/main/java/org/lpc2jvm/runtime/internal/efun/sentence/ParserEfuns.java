package org.lpc2jvm.runtime.internal.efun.sentence;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Verbs, their rules, and sentences that use them. */
public final class ParserEfuns implements EfunPackage {
  private static final String PACKAGE = "parser";

  @Efun(
      value = "void parse_init()",
      in = PACKAGE,
      doc = "Lets sentences name this object, and lets it add rules and parse sentences.")
  public static void parseInit(Machine machine) {
    LpcObject object = machine.current();
    if (Profile.of(object) == null && !object.isDestructed()) {
      object.attach(new Profile(machine, object));
    }
  }

  @Efun(
      value = "void parse_refresh()",
      in = PACKAGE,
      doc =
          "Makes the parser ask again for this object's names and whether it is open. In the"
              + " master it also renews `parse_command_users`.")
  public static void parseRefresh(Driver driver) {
    LpcObject object = driver.machine().current();
    if (object == driver.master().object()) {
      Grammar.of(driver.machine()).forgetUsers();
      if (Profile.of(object) == null) {
        return;
      }
    }
    Profile.required(object).refresh();
  }

  @Efun(
      value = "void parse_add_rule(string verb, string rule)",
      in = PACKAGE,
      doc = "Makes this object the handler of a verb followed by a rule such as `OBJ in OBJ`.")
  public static void parseAddRule(Machine machine, LpcString verb, String rule) {
    Profile profile = Profile.required(machine.current());
    Grammar.of(machine).addRule(verb, machine.current(), rule);
    profile.addedRule();
  }

  @Efun(
      value = "void parse_add_synonym(string synonym, string verb, string rule?)",
      in = PACKAGE,
      doc = "Gives a verb another name, for all its rules or for one that this object added.")
  public static void parseAddSynonym(
      Machine machine, LpcString synonym, LpcString verb, @Nullable String rule) {
    Grammar.of(machine).addSynonym(synonym, verb, machine.current(), rule);
  }

  @Efun(
      value = "void parse_remove(string verb)",
      in = PACKAGE,
      doc = "Takes back the rules that this object added to a verb.")
  public static void parseRemove(Machine machine, LpcString verb) {
    Grammar.of(machine).removeRules(verb, machine.current());
  }

  @Efun(
      value =
          "mixed parse_sentence(string sentence, int debug = 0, object* objects?,"
              + " mapping nicknames?)",
      in = PACKAGE,
      doc =
          "Carries out a sentence for this object, and gives 1. Otherwise it gives what the"
              + " master's `parser_error_message` says, or 0 for an unknown verb, -1 if no rule"
              + " fits and -2 if no reason is known. `objects` replaces the surroundings, and"
              + " `nicknames` maps further names to objects. With `debug` each step is"
              + " written to `this_player`.")
  public static Object parseSentence(
      Machine machine,
      LpcString sentence,
      long debug,
      @Nullable LpcArray objects,
      @Nullable LpcMapping nicknames) {
    Profile.required(machine.current());
    Parse parse = Parse.of(machine, machine.current(), sentence, debug != 0);
    Command command =
        Grammar.of(machine).whileParsing(() -> new Search(parse, null).run(objects, nicknames));
    return conclude(parse, command, true);
  }

  @Efun(
      value = "mixed parse_my_rules(object speaker, string sentence, int perform = 0)",
      in = PACKAGE,
      doc =
          "Like `parse_sentence` for `speaker`, with this object's rules alone. Unless `perform`"
              + " is set it only gives the arguments that `do_verb_rule` would get.")
  public static Object parseMyRules(
      Machine machine, LpcObject speaker, LpcString sentence, long perform) {
    Profile.required(speaker);
    Profile.required(machine.current());
    Grammar grammar = Grammar.of(machine);
    if (grammar.isParsing()) {
      throw new LpcError("Illegal to call parse_sentence() recursively.\n");
    }
    Parse parse = Parse.of(machine, speaker, sentence, false);
    Search search = new Search(parse, machine.current());
    return grammar.whileParsing(() -> conclude(parse, search.run(null, null), perform != 0));
  }

  @Efun(value = "string parse_dump()", in = PACKAGE, doc = "Lists every verb and its rules.")
  public static LpcString parseDump(Machine machine) {
    return Grammar.of(machine).dump();
  }

  private static Object conclude(Parse parse, @Nullable Command command, boolean perform) {
    if (command == null) {
      return parse.contest().explainFailure(parse.machine());
    }
    if (!perform) {
      return command.describe();
    }
    command.perform();
    return Values.ONE;
  }
}
