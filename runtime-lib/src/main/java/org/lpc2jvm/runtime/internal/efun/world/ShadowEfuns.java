package org.lpc2jvm.runtime.internal.efun.world;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Objects that receive another's calls first. */
public final class ShadowEfuns implements EfunPackage {

  @Efun(
      value = "object shadow(object ob, int start = 1)",
      when = "!NO_SHADOWS",
      doc =
          "Makes this object a shadow, which receives the calls to `ob` first. With `start` 0,"
              + " gives the shadow that `ob` has.")
  public static @Nullable LpcObject shadow(Driver driver, LpcObject object, long start) {
    return start == 0 ? object.shadowedBy() : driver.shadows().cast(object);
  }

  @Efun(
      value = "object query_shadowing(object ob)",
      when = "!NO_SHADOWS",
      doc = "The object that `ob` is a shadow of, or 0.")
  public static @Nullable LpcObject queryShadowing(LpcObject object) {
    return object.shadowing();
  }

  @Efun(
      value = "int remove_shadow(object ob)",
      in = "contrib",
      when = "!NO_SHADOWS",
      doc = "Takes an object out of its chain of shadows. 0 if it was in none.")
  public static boolean removeShadow(LpcObject object) {
    return object.leaveShadows();
  }
}
