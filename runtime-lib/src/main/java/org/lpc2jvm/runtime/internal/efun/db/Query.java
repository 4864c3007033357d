package org.lpc2jvm.runtime.internal.efun.db;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.sql.Blob;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Encodings;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;

/** One piece of SQL with its parameters. It is made on the world's thread and run on another. */
final class Query {
  static final int MAX_RESULT_BYTES = 64 << 20;

  private static final int BYTES_PER_CELL = 48;

  /**
   * What a query came to.
   *
   * @param rows the names of the columns and then each row, as LPC values; empty without a result
   */
  record Result(List<Object[]> rows, @Nullable LpcString error) {
    static final Result NONE = new Result(List.of(), null);

    /** What {@code db_exec} gives. */
    Object answer() {
      return error != null ? error : Long.valueOf(Math.max(0, rows.size() - 1));
    }
  }

  private final Charset ofStrings;
  private final String sql;
  private final List<@Nullable Object> parameters = new ArrayList<>();
  private int bound;
  private long resultBytes;
  private volatile @Nullable Statement running;
  private volatile boolean cancelled;

  Query(Config config, LpcString sql, Object[] arguments) {
    ofStrings = config.stringEncoding();
    this.sql = Encodings.decode(sql.toBytes(), ofStrings);
    for (Object argument : arguments) {
      parameters.add(toSql(argument));
    }
  }

  Result run(Engine engine) {
    try {
      List<Object[]> rows = List.of();
      List<String> statements = engine.statements(sql);
      for (int i = 0; i < statements.size(); i++) {
        try (PreparedStatement statement = engine.prepare(statements.get(i))) {
          bind(statement, i == statements.size() - 1);
          running = statement;
          checkCancelled();
          rows = statement.execute() ? read(statement) : List.of();
        }
      }
      return new Result(rows, null);
    } catch (SQLException failure) {
      return new Result(List.of(), Database.describe(failure));
    }
  }

  /** Stops the query from another thread, as far as the driver can. */
  void cancel() {
    cancelled = true;
    Statement statement = running;
    try {
      if (statement != null) {
        statement.cancel();
      }
    } catch (SQLException ended) {
      running = null;
    }
  }

  private @Nullable Object toSql(Object value) {
    if (value instanceof LpcString text) {
      return Encodings.decode(text.toBytes(), ofStrings);
    }
    if (value instanceof LpcBuffer buffer) {
      return buffer.toBytes();
    }
    if (value instanceof Long || value instanceof Double) {
      return value;
    }
    if (Values.isUndefined(value)) {
      return null;
    }
    int allowed =
        ValueType.INT.mask()
            | ValueType.FLOAT.mask()
            | ValueType.STRING.mask()
            | ValueType.BUFFER.mask();
    throw LpcError.badArgument(parameters.size() + 3, "db_exec()", allowed, value);
  }

  private void bind(PreparedStatement statement, boolean isLast) throws SQLException {
    int wanted = statement.getParameterMetaData().getParameterCount();
    int left = parameters.size() - bound;
    if (wanted > left || (isLast && wanted < left)) {
      throw new SQLException(
          "the SQL takes " + (bound + wanted) + " parameters, not " + parameters.size());
    }
    for (int position = 1; position <= wanted; position++) {
      statement.setObject(position, parameters.get(bound++));
    }
  }

  private List<Object[]> read(Statement statement) throws SQLException {
    try (ResultSet results = statement.getResultSet()) {
      ResultSetMetaData columns = results.getMetaData();
      Object[] names = new Object[columns.getColumnCount()];
      for (int i = 0; i < names.length; i++) {
        names[i] = text(columns.getColumnLabel(i + 1));
      }
      List<Object[]> rows = new ArrayList<>();
      rows.add(names);
      while (results.next()) {
        Object[] row = new Object[names.length];
        for (int i = 0; i < row.length; i++) {
          row[i] = cell(results, i + 1);
        }
        rows.add(row);
        checkCancelled();
      }
      return rows;
    }
  }

  private Object cell(ResultSet results, int column) throws SQLException {
    Object value = results.getObject(column);
    charge(BYTES_PER_CELL);
    if (value == null) {
      return Values.UNDEFINED;
    }
    if (value instanceof Boolean truth) {
      return Values.of(truth);
    }
    if (value instanceof Number number) {
      return number(number);
    }
    if (value instanceof byte[] || value instanceof Blob) {
      byte[] bytes = value instanceof byte[] plain ? plain : results.getBytes(column);
      charge(bytes.length);
      return LpcBuffer.wrap(bytes);
    }
    return text(value instanceof String plain ? plain : results.getString(column));
  }

  private static Object number(Number number) {
    boolean whole =
        number instanceof BigDecimal exact
            ? exact.scale() <= 0
            : !(number instanceof Double || number instanceof Float);
    if (whole && (double) number.longValue() == number.doubleValue()) {
      return number.longValue();
    }
    return number.doubleValue();
  }

  private LpcString text(String value) throws SQLException {
    charge(value.length());
    return LpcString.wrap(Encodings.encode(value, ofStrings));
  }

  private void charge(int bytes) throws SQLException {
    resultBytes += bytes;
    if (resultBytes > MAX_RESULT_BYTES) {
      throw new SQLException("the result is too large");
    }
  }

  private void checkCancelled() throws SQLException {
    if (cancelled) {
      throw new SQLException("interrupted");
    }
  }
}
