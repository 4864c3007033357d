package org.lpc2jvm.runtime.internal.efun.db;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/**
 * A SQLite file in the mudlib. The connection may attach no other database, which stops {@code
 * ATTACH} and {@code VACUUM INTO} in the engine itself, however they are spelt. All SQL is
 * prepared, because the driver's plain statements also take commands that copy files.
 */
final class Sqlite implements Engine {
  private static final String IN_MEMORY = ":memory:";

  /** These name folders or limit memory for the whole process. */
  private static final Pattern GLOBAL_PRAGMA =
      Pattern.compile(
          "(?is)(?:explain|pragma)\\b.*?(?:_store_directory|_heap_limit|lock_proxy_file)");

  private final String url;
  private final Connection connection;

  private Sqlite(String url, Connection connection) {
    this.url = url;
    this.connection = connection;
  }

  static Sqlite open(Machine machine, String name) throws SQLException {
    String url = "jdbc:sqlite:" + (name.equals(IN_MEMORY) ? name : fileOf(machine, name).toUri());
    Properties limits = new Properties();
    limits.setProperty("limit_attached", "0");
    limits.setProperty("limit_length", Integer.toString(Query.MAX_RESULT_BYTES));
    return new Sqlite(url, Engine.connect(url, limits));
  }

  @Override
  public Connection connection() {
    return connection;
  }

  @Override
  public String product() {
    return "SQLite3";
  }

  @Override
  public List<String> statements(String sql) {
    return SqlScript.split(sql);
  }

  @Override
  public PreparedStatement prepare(String statement) throws SQLException {
    if (GLOBAL_PRAGMA.matcher(statement).lookingAt()) {
      throw new SQLException("this pragma reaches beyond the database");
    }
    if (!statement.strip().equalsIgnoreCase("vacuum")) {
      return connection.prepareStatement(statement);
    }
    // Even a plain VACUUM attaches a scratch database, so it needs a connection without the limit.
    try (Connection unlimited = Engine.connect(url, new Properties());
        Statement vacuum = unlimited.createStatement()) {
      vacuum.execute("VACUUM");
    }
    return connection.prepareStatement("SELECT 0 WHERE 0");
  }

  /** As in FluffOS, the master is asked on its own behalf: it has already approved the caller. */
  private static Path fileOf(Machine machine, String name) throws SQLException {
    LpcObject master = Driver.of(machine).master().object();
    MudPath path =
        Driver.of(machine)
            .files()
            .forWriting(name, master == null ? machine.current() : master, "sqlite3_connect");
    if (path == null || path.isFolder() || !Files.isDirectory(path.file().resolveSibling(""))) {
      throw new SQLException("unable to open database file");
    }
    return path.file();
  }
}
