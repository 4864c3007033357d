package org.lpc2jvm.runtime.internal.efun.db;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;

/** A connection, with the ways of its kind of database. */
interface Engine {
  Connection connection();

  /** The name that {@code db_status} shows. */
  String product();

  /** The pieces in which the driver must be given this SQL. */
  List<String> statements(String sql);

  PreparedStatement prepare(String statement) throws SQLException;

  /** Connects without quoting the URL in an error, as it may hold a password. */
  static Connection connect(String url, Properties properties) throws SQLException {
    Driver driver;
    try {
      driver = DriverManager.getDriver(url);
    } catch (SQLException missing) {
      String scheme = url.replaceFirst("(?s)^(\\w*:?\\w*).*", "$1");
      throw new SQLException("no JDBC driver for " + scheme + " is on the class path", missing);
    }
    return driver.connect(url, properties);
  }
}
