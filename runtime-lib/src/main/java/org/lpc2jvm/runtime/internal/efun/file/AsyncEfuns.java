package org.lpc2jvm.runtime.internal.efun.file;

import java.io.IOException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.file.MudlibFiles;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Worker;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** File efuns that return at once, and call back from the event loop. Requests keep their order. */
public final class AsyncEfuns implements EfunPackage {
  private static final Long FAILED = -1L;

  /** The thread of one world's requests. */
  private record Queue(Worker worker) {
    static final WorldLocal<Queue> OF_WORLD = new WorldLocal<>(Queue::start);

    static Queue start(Machine machine) {
      Worker worker = new Worker(Driver.of(machine), "lpc2jvm-files");
      Driver.of(machine).scheduler().onShutdown(worker::finish);
      return new Queue(worker);
    }
  }

  @Efun(
      value = "void async_read(string file, function callback)",
      in = "async",
      doc = "Calls back with a file's text, or with -1.")
  public static void asyncRead(Machine machine, String file, LpcFunction callback) {
    MudlibFiles files = Driver.of(machine).files();
    MudPath path = permitted(files.forReading(file, "read_file"));
    int limit = ContentEfuns.readLimit(machine);
    submit(
        machine,
        () -> files.text().read(path.file(), limit),
        text ->
            callback.call(text.isPresent() ? ContentEfuns.asString(machine, text.get()) : FAILED));
  }

  @Efun(
      value = "void async_write(string file, string text, int flags, function callback)",
      in = "async",
      doc = "Writes as `write_file` does, and calls back with 0, or with -1 on failure.")
  public static void asyncWrite(
      Driver driver, String file, LpcString text, long flags, LpcFunction callback) {
    MudlibFiles files = driver.files();
    MudPath path = permitted(files.forWriting(file, "write_file"));
    // Even reading a string may update its caches, so the other thread gets one of its own.
    LpcString own = text.compact();
    submit(
        driver.machine(),
        () -> {
          ContentEfuns.write(files.text(), path, own, flags);
          return Values.UNDEFINED;
        },
        result -> callback.call(result.orElse(FAILED)));
  }

  @Efun(
      value = "void async_getdir(string folder, function callback)",
      in = "async",
      doc = "Calls back with the sorted names in a folder; with none if there is no such folder.")
  public static void asyncGetDir(Driver driver, String folder, LpcFunction callback) {
    MudlibFiles files = driver.files();
    MudPath path = permitted(files.forReading(folder, "get_dir"));
    submit(
        driver.machine(),
        () -> files.list(path.file()),
        entries ->
            callback.call(
                FolderEfuns.listing(driver.machine(), entries.orElseGet(TreeMap::new), 0)));
  }

  private interface FileJob<T> {
    T run() throws IOException;
  }

  private static <T> void submit(Machine machine, FileJob<T> job, Consumer<Optional<T>> then) {
    Queue.OF_WORLD
        .get(machine)
        .worker()
        .submit(
            () -> {
              try {
                return Optional.of(job.run());
              } catch (IOException failure) {
                return Optional.empty();
              }
            },
            then);
  }

  private static MudPath permitted(@Nullable MudPath path) {
    if (path == null) {
      throw new LpcError("permission denied\n");
    }
    return path;
  }
}
