package org.lpc2jvm.runtime.internal.efun.world;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Callback;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Making, finding and destructing objects. */
public final class ObjectEfuns implements EfunPackage {
  private static final LpcString CLONE_MARK = LpcString.ofByte('#');

  @Efun(
      value = {
        "object new(string file, mixed arguments...)",
        "object clone_object(string file, mixed arguments...)"
      },
      doc = "A new clone of a file, whose `create` is given the arguments. 0 if there is no file.")
  public static @Nullable LpcObject cloneObject(Driver driver, String file, Object[] arguments) {
    return driver.loader().clone(file, arguments);
  }

  @Efun(
      value = "void destruct(object ob = this_object())",
      doc =
          "Removes an object and its shadows from the world. Each object inside it is first sent"
              + " `move_or_destruct`.")
  public static void destruct(Driver driver, LpcObject object) {
    driver.loader().destruct(object);
  }

  @Efun(
      value = "void set_notify_destruct(int on)",
      doc = "With 1, has `on_destruct` called in this object before it is destructed.")
  public static void setNotifyDestruct(Machine machine, long on) {
    if (on != 0 && on != 1) {
      throw new LpcError("Bad argument 1 to set_notify_destructing()\n");
    }
    machine.current().set(LpcObject.Flag.NOTIFY_DESTRUCT, on == 1);
  }

  @Efun(
      value = "int query_notify_destruct(object ob = this_object())",
      doc = "Whether an object has asked for `on_destruct`.")
  public static boolean queryNotifyDestruct(LpcObject object) {
    return object.is(LpcObject.Flag.NOTIFY_DESTRUCT);
  }

  @Efun(
      value = {
        "object find_object(string name, int load = 0)",
        "object load_object(string name, int load = 1)"
      },
      doc = "The object with this name, or 0. With `load`, it is loaded first if need be.")
  public static @Nullable LpcObject findObject(Driver driver, String name, long load) {
    return driver
        .visibility()
        .ifSeen(load == 0 ? driver.machine().objects().find(name) : driver.loader().load(name));
  }

  @Efun(
      value = "int test_load(string file)",
      in = "contrib",
      doc =
          "Compiles a file without calling `create` or replacing its object. 0 if there is no"
              + " file; a compile error is an error.")
  public static boolean testLoad(Driver driver, String file) {
    return driver.loader().testLoad(file);
  }

  @Efun(
      value = "string file_name(object ob = this_object())",
      doc = "An object's name, such as `/obj/torch#12`.")
  public static LpcString fileName(Machine machine, LpcObject object) {
    LpcString base = machine.names().of(object.baseName());
    return object.isClone() ? base.concat(CLONE_MARK).concat(object.cloneNumber()) : base;
  }

  @Efun(
      value = "string base_name(string|object ob = this_object())",
      in = "contrib",
      doc = "An object's name without its clone number.")
  public static Object baseName(Machine machine, Object objectOrName) {
    if (objectOrName instanceof LpcObject object) {
      return machine.names().of(object.baseName());
    }
    LpcString name = (LpcString) objectOrName;
    int hash = name.indexOf('#', 0);
    return hash < 0 ? name : name.substring(0, hash);
  }

  @Efun(value = "int clonep(mixed value = this_object())", doc = "Whether the value is a clone.")
  public static boolean clonep(Object value) {
    return value instanceof LpcObject object && object.isClone();
  }

  @Efun(
      value = "int virtualp(object ob = this_object())",
      doc = "Whether the master's `compile_object` made this object.")
  public static boolean virtualp(LpcObject object) {
    return object.is(LpcObject.Flag.VIRTUAL);
  }

  @Efun(value = "object master()", doc = "The master object, or 0 in a world that has none.")
  public static @Nullable LpcObject master(Driver driver) {
    return driver.master().object();
  }

  @Efun(
      value = "object* objects(string|function filter?)",
      reportsOnly = true,
      doc = "Every object, newest first, or those for which `filter` is true.")
  public static LpcArray objects(Machine machine, @Nullable Object filter) {
    List<LpcObject> all = Driver.of(machine).visibility().retainSeen(machine.objects().all());
    if (filter == null) {
      return Driver.of(machine).visibility().seen(all);
    }
    Callback test = Callback.of(machine, filter);
    List<LpcObject> kept = new ArrayList<>();
    for (LpcObject object : all) {
      Object verdict = object.isDestructed() ? Values.ZERO : test.call(object);
      if (verdict == null || machine.current().isDestructed()) {
        return LpcArray.empty();
      }
      if (!Values.isZero(verdict)) {
        kept.add(object);
      }
    }
    kept.removeIf(LpcObject::isDestructed);
    return Driver.of(machine).visibility().seen(kept);
  }

  @Efun(
      value = "object* children(string file)",
      doc = "A file's blueprint and all its clones, oldest first.")
  public static LpcArray children(Machine machine, String file) {
    int hash = file.indexOf('#');
    String name = Names.objectName(hash < 0 ? file : file.substring(0, hash));
    List<LpcObject> found = machine.objects().select(object -> object.baseName().equals(name));
    Collections.reverse(found);
    return LpcArray.from(found.subList(0, Math.min(found.size(), machine.limits().array())));
  }

  @Efun(
      value = "void set_hide(int on)",
      doc = "Hides this object from others, if the master's `valid_hide` allows it.")
  public static void setHide(Driver driver, long on) {
    if (driver.visibility().isTrusted()) {
      driver.machine().current().set(LpcObject.Flag.HIDDEN, on != 0);
    }
  }
}
