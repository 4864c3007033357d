package org.lpc2jvm.runtime.internal.efun.world;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Livings and wizards, and whom the running code acts for. */
public final class LivingEfuns implements EfunPackage {
  private static final String WHEN = "!NO_ADD_ACTION";

  @Efun(
      value = {
        "object this_player(int interactive = 0)",
        "object this_user(int interactive = 0)",
        "object this_interactive(int interactive = 1)"
      },
      doc =
          "The living whose command is running. With `interactive`, the user whose input started"
              + " this evaluation.")
  public static @Nullable LpcObject thisPlayer(Driver driver, long interactive) {
    return interactive == 0 ? driver.machine().player() : driver.players().interactive();
  }

  @Efun(
      value = {"void set_this_player(object|int ob)", "void set_this_user(object|int ob)"},
      when = "NO_ADD_ACTION",
      doc = "Sets `this_player`.")
  public static void setThisPlayer(Machine machine, Object player) {
    machine.setPlayer(player instanceof LpcObject object ? object : null);
  }

  @Efun(
      value = "void enable_commands(int init = 0)",
      when = WHEN,
      doc =
          "Makes this object living, and `this_player`. With `init`, it collects the verbs of its"
              + " surroundings at once.")
  public static void enableCommands(Driver driver, long init) {
    driver.livings().enable(driver.machine().current(), init != 0);
  }

  @Efun(
      value = "void disable_commands()",
      when = WHEN,
      doc = "Makes this object lifeless, and removes the verbs of its surroundings.")
  public static void disableCommands(Driver driver) {
    driver.livings().disable(driver.machine().current());
  }

  @Efun(
      value = "int living(object ob = this_object())",
      when = WHEN,
      doc = "Whether an object has called `enable_commands`.")
  public static boolean living(LpcObject object) {
    return object.is(LpcObject.Flag.LIVING);
  }

  @Efun(value = "object* livings()", when = WHEN, reportsOnly = true, doc = "Every living object.")
  public static LpcArray livings(Driver driver) {
    return driver.visibility().seen(driver.machine().objects().select(LivingEfuns::living));
  }

  @Efun(
      value = "object* named_livings()",
      in = "contrib",
      when = WHEN,
      reportsOnly = true,
      doc = "Every living object that has called `set_living_name`.")
  public static LpcArray namedLivings(Driver driver) {
    return driver.visibility().seen(driver.livings().named());
  }

  @Efun(
      value = "void set_living_name(string name)",
      when = WHEN,
      doc = "Sets the name by which `find_living` finds this object.")
  public static void setLivingName(Driver driver, LpcString name) {
    driver.livings().setName(driver.machine().current(), name);
  }

  @Efun(
      value = "object find_living(string name)",
      when = WHEN,
      doc = "A living of this name, or 0.")
  public static @Nullable LpcObject findLiving(Driver driver, LpcString name) {
    return driver.livings().find(name, false);
  }

  @Efun(
      value = "object find_player(string name)",
      when = WHEN,
      doc = "Like `find_living`, for an object that has been connected.")
  public static @Nullable LpcObject findPlayer(Driver driver, LpcString name) {
    return driver.livings().find(name, true);
  }

  @Efun(
      value = "void enable_wizard()",
      when = "!NO_WIZARDS",
      doc = "Makes this object a wizard, if it is connected. A wizard sees errors in full.")
  public static void enableWizard(Machine machine) {
    setWizard(machine.current(), true);
  }

  @Efun(value = "void disable_wizard()", when = "!NO_WIZARDS", doc = "Undoes `enable_wizard`.")
  public static void disableWizard(Machine machine) {
    setWizard(machine.current(), false);
  }

  @Efun(
      value = "int wizardp(object ob)",
      when = "!NO_WIZARDS",
      doc = "Whether an object has called `enable_wizard`.")
  public static boolean wizardp(LpcObject object) {
    return object.is(LpcObject.Flag.WIZARD);
  }

  private static void setWizard(LpcObject object, boolean on) {
    if (object.is(LpcObject.Flag.INTERACTIVE)) {
      object.set(LpcObject.Flag.WIZARD, on);
    }
  }
}
