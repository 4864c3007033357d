package org.lpc2jvm.runtime.internal.efun.world;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Credentials;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.MudlibStats;

/** Whom objects belong to: uids, privs, domains and authors. */
public final class OwnerEfuns implements EfunPackage {
  @Efun(
      value = "string getuid(object ob = this_object())",
      in = "uids",
      doc = "The uid that the master's `creator_file` gave an object.")
  public static LpcString getuid(LpcObject object) {
    LpcString uid = object.credentials().uid();
    if (uid == null) {
      throw new LpcError(
          "Object has no UID: This could happen if you call getuid() in master:creator_file().");
    }
    return uid;
  }

  @Efun(
      value = "string geteuid(function|object ob = this_object())",
      in = "uids",
      doc = "The effective uid of an object, or of a function's owner. 0 if it has none.")
  public static @Nullable LpcString geteuid(Object value) {
    LpcObject object = value instanceof LpcFunction pointer ? pointer.owner() : (LpcObject) value;
    return object.credentials().euid();
  }

  @Efun(
      value = "int seteuid(string|int euid)",
      in = "uids",
      doc =
          "Sets this object's effective uid if the master's `valid_seteuid` agrees, or clears it.")
  public static boolean seteuid(Driver driver, Object wanted) {
    LpcObject self = driver.machine().current();
    LpcString euid = wanted instanceof LpcString name ? name : null;
    if (euid == null && !Values.isZero(wanted)) {
      throw new LpcError("Bad Argument 1 to seteuid()\n");
    }
    if (euid != null && !driver.master().approves("valid_seteuid", self, euid)) {
      return false;
    }
    Credentials old = self.credentials();
    if (!Objects.equals(old.euid(), euid)) {
      self.setCredentials(old.withUids(old.uid(), euid));
    }
    return true;
  }

  @Efun(
      value = "int export_uid(object ob)",
      in = "uids",
      doc = "Gives this object's effective uid to `ob` as its uid, if `ob` has no effective one.")
  public static boolean exportUid(Machine machine, LpcObject object) {
    LpcString euid = machine.current().credentials().euid();
    if (euid == null) {
      throw new LpcError("Illegal to export uid 0\n");
    }
    if (object.credentials().euid() != null) {
      return false;
    }
    object.setCredentials(object.credentials().withUids(euid, null));
    return true;
  }

  @Efun(
      value = "string query_privs(object ob = this_object())",
      when = "PRIVS",
      doc = "The string that the master's `privs_file` or `set_privs` gave an object, or 0.")
  public static @Nullable LpcString queryPrivs(LpcObject object) {
    return object.credentials().privs();
  }

  @Efun(
      value = "void set_privs(object ob, int|string privs)",
      when = "PRIVS",
      doc = "Sets an object's privs. An int clears them.")
  public static void setPrivs(LpcObject object, Object privs) {
    object.setCredentials(
        object.credentials().withPrivs(privs instanceof LpcString text ? text : null));
  }

  @Efun(
      value = "void set_author(string name)",
      in = "mudlib_stats",
      doc = "Sets the author that this object counts towards.")
  public static void setAuthor(Machine machine, LpcString name) {
    machine.current().setCredentials(machine.current().credentials().withAuthor(name));
  }

  @Efun(
      value = "mapping domain_stats(string domain?)",
      in = "mudlib_stats",
      doc =
          "The `objects`, `moves`, `heart_beats` and `errors` of a domain, or of each by name."
              + " `array_size` is always 0.")
  public static Object domainStats(Machine machine, @Nullable LpcString domain) {
    return stats(machine, MudlibStats.Group.DOMAIN, domain);
  }

  @Efun(
      value = "mapping author_stats(string author?)",
      in = "mudlib_stats",
      doc = "Like `domain_stats`, by author.")
  public static Object authorStats(Machine machine, @Nullable LpcString author) {
    return stats(machine, MudlibStats.Group.AUTHOR, author);
  }

  private static Object stats(Machine machine, MudlibStats.Group group, @Nullable LpcString name) {
    LpcMapping all = Driver.of(machine).stats().report(group);
    return name == null ? all : all.containsKey(name) ? all.get(name) : Values.ZERO;
  }
}
