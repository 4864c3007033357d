package org.lpc2jvm.runtime.internal.world;

import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.file.MudlibFiles;
import org.lpc2jvm.runtime.internal.program.ProgramSource;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Console;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Supervisor;

/**
 * One world: its machine, and the parts that decide what happens around the LPC that it runs. Each
 * part is given here the others that it uses. The layers above reach them through this.
 */
public final class Driver implements Supervisor {
  private final Machine machine;
  private final WorldClock clock;
  private final Master master;
  private final MudlibFiles files;
  private final Players players;
  private final Scheduler scheduler;
  private final MudlibStats stats;
  private final CallOuts callOuts;
  private final Upkeep upkeep;
  private final HeartBeats heartBeats;
  private final Commands commands;
  private final Movement movement;
  private final Visibility visibility;
  private final Livings livings;
  private final Shadows shadows;
  private final Loader loader;
  private final ProgramReplacements replacements;
  private final Reloader reloader;
  private final ErrorReports errors;
  private final Memory memory;
  final Map<WorldLocal<?>, Object> locals = new IdentityHashMap<>();

  public Driver(Config config, ProgramSource programs, Console console) {
    machine = new Machine(config, console, this);
    clock = new WorldClock();
    master = new Master(machine);
    files = new MudlibFiles(machine, master);
    players = new Players();
    scheduler = new Scheduler(machine, clock, players);
    stats = new MudlibStats(machine, scheduler, files);
    errors = new ErrorReports(machine, master, stats);
    callOuts = new CallOuts(machine, scheduler);
    upkeep = new Upkeep(machine, scheduler);
    heartBeats = new HeartBeats(machine, scheduler, players, upkeep, stats, errors);
    commands = new Commands(machine, stats);
    movement = new Movement(machine, commands, upkeep);
    visibility = new Visibility(machine, master);
    livings = new Livings(machine, commands, movement, visibility);
    shadows = new Shadows(machine, master);
    loader = new Loader(machine, programs, master, clock, visibility, upkeep, movement, stats);
    replacements = new ProgramReplacements(machine, scheduler);
    reloader = new Reloader(machine, loader, upkeep, replacements);
    memory = new Memory(machine, loader, movement);
  }

  /** The world that a machine belongs to. */
  public static Driver of(Machine machine) {
    return (Driver) machine.supervisor();
  }

  public Machine machine() {
    return machine;
  }

  public WorldClock clock() {
    return clock;
  }

  public Master master() {
    return master;
  }

  public MudlibFiles files() {
    return files;
  }

  public Players players() {
    return players;
  }

  public Scheduler scheduler() {
    return scheduler;
  }

  public MudlibStats stats() {
    return stats;
  }

  public CallOuts callOuts() {
    return callOuts;
  }

  public Upkeep upkeep() {
    return upkeep;
  }

  public HeartBeats heartBeats() {
    return heartBeats;
  }

  public Commands commands() {
    return commands;
  }

  public Movement movement() {
    return movement;
  }

  public Visibility visibility() {
    return visibility;
  }

  public Livings livings() {
    return livings;
  }

  public Shadows shadows() {
    return shadows;
  }

  public Loader loader() {
    return loader;
  }

  public ProgramReplacements replacements() {
    return replacements;
  }

  public Reloader reloader() {
    return reloader;
  }

  @Override
  public @Nullable LpcObject load(LpcString path) {
    return loader.load(path);
  }

  @Override
  public void beforeCall(LpcObject object) {
    upkeep.touch(object);
  }

  @Override
  public boolean readsCaughtErrors() {
    return errors.goToMaster();
  }

  @Override
  public void report(LpcError error, boolean caught) {
    errors.report(error, caught);
  }

  @Override
  public void heapExhausted() {
    memory.exhausted();
  }

  @Override
  public void afterExhaustion() {
    memory.recover();
  }

  @Override
  public void watch() {
    memory.prepare();
  }
}
