package org.lpc2jvm.runtime.internal.efun.db;

import java.sql.SQLException;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Callback;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Worker;

/**
 * An open database and its last result. Queries run in order on a thread of their own, even those
 * that LPC waits for, so that the evaluation limit can stop one that never ends.
 */
final class Database {
  private static final long POLL_MILLIS = 20;

  /** SQLite's driver wraps the engine's message in a code and an explanation of its own. */
  private static final Pattern WRAPPED = Pattern.compile("(?s)\\[SQLITE_\\w+\\][^(]*\\((.*)\\)");

  private final Machine machine;
  private final Engine engine;
  private final Worker worker;
  private final Set<Query> unfinished = new HashSet<>();
  private Query.Result last = Query.Result.NONE;

  Database(Machine machine, Engine engine) {
    this.machine = machine;
    this.engine = engine;
    worker = new Worker(Driver.of(machine), "lpc2jvm-database");
  }

  static LpcString describe(SQLException failure) {
    String message = Objects.requireNonNullElse(failure.getMessage(), "Unknown error");
    Matcher wrapped = WRAPPED.matcher(message);
    return LpcString.of(wrapped.matches() ? wrapped.group(1) : message);
  }

  String product() {
    return engine.product();
  }

  Object execute(LpcString sql, Object[] parameters) {
    last = Query.Result.NONE;
    last = await(new Query(machine.config(), sql, parameters));
    return last.answer();
  }

  /** Runs SQL without touching the last result. */
  boolean succeeds(String sql) {
    return await(new Query(machine.config(), LpcString.of(sql), Calls.NO_ARGUMENTS)).error()
        == null;
  }

  /** The result becomes the last one just before the callback, which can therefore fetch it. */
  void executeLater(LpcString sql, Callback callback) {
    Query query = new Query(machine.config(), sql, Calls.NO_ARGUMENTS);
    worker.submit(
        () -> query.run(engine),
        result -> {
          unfinished.remove(query);
          last = result;
          callback.call(result.answer());
        });
    unfinished.add(query);
  }

  LpcArray fetch(long row) {
    if (row < 0 || row >= last.rows().size()) {
      return LpcArray.empty();
    }
    Object[] cells = last.rows().get((int) row).clone();
    machine.limits().arraySize(cells.length);
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] instanceof LpcString text) {
        machine.limits().stringLength(text.byteLength());
      } else if (cells[i] instanceof LpcBuffer buffer) {
        machine.limits().bufferSize(buffer.size());
        cells[i] = buffer.copy();
      }
    }
    return LpcArray.of(cells);
  }

  /** Waits a while for the queries in the background, and stops those that are left. */
  boolean close() {
    worker.finish();
    unfinished.forEach(Query::cancel);
    try {
      engine.connection().close();
      return true;
    } catch (SQLException failure) {
      return false;
    }
  }

  private Query.Result await(Query query) {
    Future<Query.Result> result = worker.submit(() -> query.run(engine));
    try {
      while (true) {
        try {
          return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          machine.poll();
        }
      }
    } catch (ExecutionException failure) {
      throw new LpcError("The database driver failed.\n")
          .explained(String.valueOf(failure.getCause()));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new LpcError("The wait for the database was interrupted.\n");
    } finally {
      if (!result.isDone()) {
        query.cancel();
      }
    }
  }
}
