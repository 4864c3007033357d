package org.lpc2jvm.runtime.internal.efun.world;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Narrowing;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Starting an object afresh, or giving it another program. */
public final class ReloadEfuns implements EfunPackage {

  @Efun(
      value = "void replace_program(string file)",
      doc =
          "Has this object keep only one inherited program and its variables, from the end of the"
              + " running evaluation.")
  public static void replaceProgram(Driver driver, String file) {
    driver.replacements().replaceLater(driver.machine().current(), file);
  }

  @Efun(
      value = "string query_replaced_program(object ob?)",
      in = "contrib",
      doc = "The file that `replace_program` left an object with, or 0.")
  public static @Nullable String queryReplacedProgram(Machine machine, @Nullable LpcObject given) {
    LpcObject object = given == null ? machine.current() : given;
    return Narrowing.isNarrowed(object) ? object.program().info().file() : null;
  }

  @Efun(
      value = "void reload_object(object ob)",
      doc = "Clears an object's variables, timers and shadows, and calls its `create` again.")
  public static void reloadObject(Driver driver, LpcObject object) {
    driver.reloader().reload(object);
  }

  @Efun(
      value = "int recompile_object(object blueprint)",
      doc =
          "Compiles a blueprint's file again and gives it and its clones the new program, keeping"
              + " their variables by name. Gives how many objects changed.")
  public static int recompileObject(Driver driver, LpcObject blueprint) {
    return driver.reloader().recompile(blueprint);
  }
}
