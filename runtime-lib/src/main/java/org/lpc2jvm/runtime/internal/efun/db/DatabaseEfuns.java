package org.lpc2jvm.runtime.internal.efun.db;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Callback;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Master;

/** SQL databases. The master's {@code valid_database} is asked before each action. */
public final class DatabaseEfuns implements EfunPackage {
  @Efun(
      value = "int db_connect(string host, string database, string user?, int type?)",
      in = "db",
      doc =
          "Opens a database and gives its handle, or a string that says why not. It is a SQLite"
              + " file in the mudlib unless the config has a URL for it. A string from"
              + " `valid_database` is the password.")
  public static Object connect(
      Machine machine,
      LpcString host,
      LpcString database,
      @Nullable LpcString user,
      @Nullable Long type) {
    LpcString account = user == null ? LpcString.EMPTY : user;
    Object answer =
        authorize(machine, "connect", database, host.isEmpty() ? Values.ZERO : host, account);
    try {
      String password = answer instanceof LpcString text ? text.toString() : "";
      return Databases.of(machine).connect(database.toString(), account.toString(), password, type);
    } catch (SQLException failure) {
      return Database.describe(failure);
    }
  }

  @Efun(
      value = "mixed db_exec(int handle, string sql, mixed parameters...)",
      in = "db",
      doc =
          "Runs SQL, with each `?` bound to the next of `parameters`. Gives the number of rows to"
              + " fetch, or a string that describes an error.")
  public static Object execute(Machine machine, long handle, LpcString sql, Object[] parameters) {
    authorize(machine, "exec", sql);
    return Databases.of(machine).find(handle, "exec on").execute(sql, parameters);
  }

  @Efun(
      value =
          "void async_db_exec(int handle, string sql, string|function callback, mixed extra...)",
      in = "db",
      doc =
          "Runs SQL in the background, and calls back with what `db_exec` would give, then"
              + " `extra`.")
  public static void executeLater(
      Machine machine, long handle, LpcString sql, Object callback, Object[] extra) {
    if (!(callback instanceof LpcFunction)) {
      throw new LpcError("async_db_exec: callback must be a function pointer, not a string.\n");
    }
    authorize(machine, "exec", sql);
    Databases.of(machine)
        .find(handle, "exec on")
        .executeLater(sql, Callback.of(machine, callback, extra));
  }

  @Efun(
      value = "mixed* db_fetch(int handle, int row)",
      in = "db",
      doc =
          "A row of the last result, counted from 1. Row 0 is the names of the columns; one out of"
              + " range is empty.")
  public static LpcArray fetch(Machine machine, long handle, long row) {
    authorize(machine, "fetch");
    return Databases.of(machine).find(handle, "fetch from").fetch(row);
  }

  @Efun(
      value = "int db_commit(int handle)",
      in = "db",
      doc = "Commits the open transaction. 0 if the database refuses.")
  public static boolean commit(Machine machine, long handle) {
    authorize(machine, "commit");
    return Databases.of(machine).find(handle, "commit").succeeds("COMMIT");
  }

  @Efun(
      value = "int db_rollback(int handle)",
      in = "db",
      doc = "Undoes the open transaction. 0 if the database refuses.")
  public static boolean rollback(Machine machine, long handle) {
    authorize(machine, "rollback");
    return Databases.of(machine).find(handle, "rollback").succeeds("ROLLBACK");
  }

  @Efun(
      value = "int db_close(int handle)",
      in = "db",
      doc = "Closes a database. 0 if that failed; the handle is free either way.")
  public static boolean close(Machine machine, long handle) {
    authorize(machine, "close");
    return Databases.of(machine).close(handle);
  }

  @Efun(value = "string db_status()", in = "db", doc = "A line for each open database.")
  public static String status(Machine machine) {
    return Databases.of(machine).status();
  }

  private static Object authorize(Machine machine, String action, Object... details) {
    Master master = Driver.of(machine).master();
    Object answer =
        master.object() == null
            ? Values.ONE
            : master.apply(
                "valid_database", machine.current(), LpcString.of(action), LpcArray.of(details));
    if (answer instanceof LpcString || (answer instanceof Long number && number != 0)) {
      return answer;
    }
    throw new LpcError("Database security violation attempted\n");
  }
}
