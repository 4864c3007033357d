package org.lpc2jvm.runtime.internal.efun.world;

import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.efun.format.Sprintf;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Program;
import org.lpc2jvm.runtime.internal.world.CallOuts;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.HeapWalk;
import org.lpc2jvm.runtime.internal.world.HeartBeats;

/** Reports on the running driver and its memory. */
public final class StatusEfuns implements EfunPackage {
  private static final LpcString LOAD_FORMAT = LpcString.of("%.2f cmds/s, %.2f comp files/s");

  @Efun(
      value = "string mud_status(int detailed = 0)",
      doc = "A table of the world's objects, programs, timers and memory; with 1, of the JVM too.")
  public static String mudStatus(Driver driver, long detailed) {
    List<LpcObject> objects = driver.machine().objects().all();
    Set<Program> programs = programsOf(objects);
    return row("Objects", objects.size())
        + row("Clones", objects.stream().filter(LpcObject::isClone).count())
        + row("Programs", programs.size())
        + row("Bytecode bytes", programs.stream().mapToLong(Program::bytecodeSize).sum())
        + row("Call outs", driver.callOuts().size())
        + row("Heart beats", driver.heartBeats().objects().size())
        + row("Heap bytes in use", heapInUse())
        + (detailed > 0 ? "\n" + cacheStats(driver.machine()) + "\n" + mallocStatus() : "");
  }

  @Efun(value = "string malloc_status()", doc = "The JVM's memory pools and collectors.")
  public static String mallocStatus() {
    StringBuilder text = new StringBuilder("Memory is managed by the JVM.\n");
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      text.append(row(pool.getName() + " bytes", pool.getUsage().getUsed()));
    }
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      text.append(row(collector.getName() + " collections", collector.getCollectionCount()));
    }
    return text.toString();
  }

  @Efun(value = "string cache_stats()", doc = "The size of the caches that calls by name use.")
  public static String cacheStats(Machine machine) {
    Set<Program> programs = programsOf(machine.objects().all());
    return row("Call caches", programs.size())
        + row("Names in call caches", programs.stream().mapToLong(Program::cachedNames).sum());
  }

  @Efun(
      value = "int memory_info(object ob?)",
      reportsOnly = true,
      doc = "The bytes of heap in use, or an estimate for one object with its values and bytecode.")
  public static long memoryInfo(Machine machine, @Nullable LpcObject object) {
    return object == null
        ? heapInUse()
        : HeapWalk.sizeOf(machine, object) + object.program().bytecodeSize();
  }

  @Efun(
      value = "mapping memory_summary()",
      in = "contrib",
      reportsOnly = true,
      doc =
          "For each program, an estimate of the bytes that each variable holds in all its objects.")
  public static LpcMapping memorySummary(Machine machine) {
    LpcMapping summary = new LpcMapping();
    for (LpcObject object : machine.objects().all()) {
      LpcString file = LpcString.of(object.program().info().file().substring(1));
      LpcMapping sizes = summary.get(file) instanceof LpcMapping known ? known : new LpcMapping();
      summary.put(file, sizes);
      for (Layout.Global global : object.program().layout().variables()) {
        long size = HeapWalk.sizeOfValue(machine, object.variable(global.slot()));
        sizes.with(global.name(), Values.asLong(sizes.field(global.name())) + size);
      }
    }
    return summary;
  }

  @Efun(
      value = "mapping program_info(object ob?)",
      in = "contrib",
      reportsOnly = true,
      doc =
          "The bytes of class file (`code size`, `total size`) and the counts of `functions`,"
              + " `variables` and `inherits` of an object's program, or of all programs.")
  public static LpcMapping programInfo(Machine machine, @Nullable LpcObject object) {
    Set<Program> programs =
        object == null ? programsOf(machine.objects().all()) : Set.of(object.program());
    long bytes = programs.stream().mapToLong(Program::bytecodeSize).sum();
    return new LpcMapping()
        .with("code size", bytes)
        .with("total size", bytes)
        .with(
            "functions", programs.stream().mapToLong(each -> each.info().functions().size()).sum())
        .with(
            "variables", programs.stream().mapToLong(each -> each.info().variables().size()).sum())
        .with("inherits", programs.stream().mapToLong(each -> each.parents().size()).sum());
  }

  @Efun(
      value = "int reclaim_objects()",
      doc = "Clears the references to destructed objects in all variables, and gives how many.")
  public static long reclaimObjects(Machine machine) {
    return HeapWalk.reclaim(machine);
  }

  @Efun(
      value = "object* get_garbage()",
      in = "contrib",
      reportsOnly = true,
      doc = "The clones that are in no inventory or variable and have no connection or timer.")
  public static LpcArray getGarbage(Driver driver) {
    List<LpcObject> clones = driver.machine().objects().select(LpcObject::isClone);
    clones.removeIf(
        clone ->
            clone.environment() != null
                || clone.shadowing() != null
                || clone.is(LpcObject.Flag.INTERACTIVE)
                || CallOuts.hasAny(clone)
                || HeartBeats.intervalOf(clone) > 0);
    if (!clones.isEmpty()) {
      clones.removeIf(HeapWalk.referenced(driver.machine()));
    }
    return driver.visibility().seen(clones);
  }

  @Efun(
      value = "string query_load_average()",
      doc = "The commands run and the programs loaded per second, since the world started.")
  public static LpcString queryLoadAverage(Driver driver) {
    double seconds = Math.max(1, driver.clock().uptimeSeconds());
    return Sprintf.format(
        driver.machine(),
        LOAD_FORMAT,
        driver.commands().commandsRun() / seconds,
        driver.loader().programsLoaded() / seconds);
  }

  @Efun(
      value = "mapping rusage()",
      doc =
          "The process's `utime` and `stime` in milliseconds, `maxrss` in kilobytes and page"
              + " faults, as of at most 10 ms ago. Outside Linux `utime` is all its processor time."
              + " Other keys are 0.")
  public static LpcMapping rusage(Machine machine) {
    return ResourceUsage.of(machine);
  }

  @Efun(
      value = "string dump_file_descriptors()",
      doc = "How many files and sockets the process has open, where the system tells.")
  public static String dumpFileDescriptors() {
    try (Stream<Path> open = Files.list(Path.of("/dev/fd"))) {
      return row("Open file descriptors", open.count());
    } catch (IOException unlisted) {
      return "This system does not list a process's file descriptors.\n";
    }
  }

  private static Set<Program> programsOf(List<LpcObject> objects) {
    Set<Program> programs = new HashSet<>();
    for (LpcObject object : objects) {
      addWithAncestors(object.program(), programs);
    }
    return programs;
  }

  private static void addWithAncestors(Program program, Set<Program> programs) {
    if (programs.add(program)) {
      program.parents().forEach(parent -> addWithAncestors(parent, programs));
    }
  }

  private static long heapInUse() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  static String row(String label, Object value) {
    return String.format(Locale.ROOT, "%-40s %14s\n", label + ":", value);
  }
}
