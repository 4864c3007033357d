package org.lpc2jvm.runtime.internal.efun.parsecommand;

import java.util.List;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Master;

/** The words that an object answers to. The master's apply to every object. */
record Naming(
    List<List<String>> singulars, List<List<String>> plurals, List<List<String>> adjectives) {
  private static final String SINGULARS = "parse_command_id_list";
  private static final String PLURALS = "parse_command_plural_id_list";
  private static final String ADJECTIVES = "parse_command_adjective_id_list";

  static Naming ofMaster(Machine machine) {
    Master master = Driver.of(machine).master();
    return new Naming(
        Words.phrases(master.apply(SINGULARS)),
        Words.phrases(master.apply(PLURALS)),
        Words.phrases(master.apply(ADJECTIVES)));
  }

  static Naming of(Machine machine, LpcObject object) {
    Object plurals = Calls.apply(machine, object, PLURALS, Origin.DRIVER);
    List<List<String>> singulars =
        Words.phrases(Calls.apply(machine, object, SINGULARS, Origin.DRIVER));
    return new Naming(
        singulars,
        plurals instanceof LpcArray
            ? Words.phrases(plurals)
            : singulars.stream().map(PluralNames::of).toList(),
        Words.phrases(Calls.apply(machine, object, ADJECTIVES, Origin.DRIVER)));
  }
}
