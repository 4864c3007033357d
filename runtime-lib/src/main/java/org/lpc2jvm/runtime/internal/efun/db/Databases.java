package org.lpc2jvm.runtime.internal.efun.db;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** One world's open databases, by their handles. */
final class Databases {
  private static final WorldLocal<Databases> DATABASES = new WorldLocal<>(Databases::new);

  /** The value of {@code __USE_SQLITE3__}. */
  private static final long SQLITE_TYPE = 2;

  private static final String URL_KEY = "database url";
  private static final int MAX_OPEN = 256;

  private final Machine machine;
  private final Map<Long, Database> open = new TreeMap<>();

  private Databases(Machine machine) {
    this.machine = machine;
    Driver.of(machine).scheduler().onShutdown(this::closeAll);
  }

  static Databases of(Machine machine) {
    return DATABASES.get(machine);
  }

  /** Gives the lowest handle that is free. */
  long connect(String name, String user, String password, @Nullable Long type) throws SQLException {
    if (open.size() >= MAX_OPEN) {
      throw new SQLException("too many databases are open");
    }
    String url = machine.config().text(URL_KEY + " " + name.toLowerCase(Locale.ROOT));
    if (url.isEmpty() && (type == null || type != SQLITE_TYPE)) {
      url = machine.config().text(URL_KEY);
    }
    Engine engine = url.isEmpty() ? Sqlite.open(machine, name) : Server.open(url, user, password);
    long handle = 1;
    while (open.containsKey(handle)) {
      handle++;
    }
    open.put(handle, new Database(machine, engine));
    return handle;
  }

  Database find(long handle, String action) {
    Database database = open.get(handle);
    if (database == null) {
      throw new LpcError("Attempt to " + action + " an invalid database handle\n");
    }
    return database;
  }

  boolean close(long handle) {
    Database database = find(handle, "close");
    open.remove(handle);
    return database.close();
  }

  String status() {
    StringBuilder lines = new StringBuilder();
    open.forEach(
        (handle, database) ->
            lines.append("Handle: " + handle + " (" + database.product() + ")\n"));
    return lines.toString();
  }

  private void closeAll() {
    open.values().forEach(Database::close);
    open.clear();
  }

  /** A database that the config names, and that looks after its own safety. */
  private record Server(Connection connection, String product) implements Engine {
    static Server open(String url, String user, String password) throws SQLException {
      Properties login = new Properties();
      if (!user.isEmpty()) {
        login.setProperty("user", user);
      }
      if (!password.isEmpty()) {
        login.setProperty("password", password);
      }
      Connection connection = Engine.connect(url, login);
      return new Server(connection, connection.getMetaData().getDatabaseProductName());
    }

    @Override
    public List<String> statements(String sql) {
      return List.of(sql);
    }

    @Override
    public PreparedStatement prepare(String statement) throws SQLException {
      return connection.prepareStatement(statement);
    }
  }
}
