package org.lpc2jvm.runtime.internal.world;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.file.MudlibFiles;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.program.ProgramSource;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.Code;
import org.lpc2jvm.runtime.internal.vm.Linker;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.vm.Program;

/** Makes objects: by compiling a file, by cloning, or by asking the master for a virtual one. */
public final class Loader {
  private final Machine machine;
  private final ProgramSource programs;
  private final Master master;
  private final WorldClock clock;
  private final Visibility visibility;
  private final Linker linker;
  private final VitalObjects vitalObjects;
  private final WorldHost.Vetting vetting = new WorldHost.Vetting();
  private final Ownership ownership;
  private final Upkeep upkeep;
  private final Destructor destructor;
  private final Overcrowding overcrowding;
  private final CompileTime compileTime;

  Loader(
      Machine machine,
      ProgramSource programs,
      Master master,
      WorldClock clock,
      Visibility visibility,
      Upkeep upkeep,
      Movement movement,
      MudlibStats stats) {
    this.machine = machine;
    this.programs = programs;
    this.master = master;
    this.clock = clock;
    this.visibility = visibility;
    this.upkeep = upkeep;
    linker = new Linker(machine);
    vitalObjects = new VitalObjects(machine, master, this);
    ownership = new Ownership(machine, master, stats, this);
    destructor = new Destructor(machine, this, movement);
    overcrowding = new Overcrowding(machine);
    compileTime = new CompileTime(machine, clock);
  }

  public Ownership ownership() {
    return ownership;
  }

  public VitalObjects vitalObjects() {
    return vitalObjects;
  }

  /** How many programs this world has compiled or taken from a jar. */
  public long programsLoaded() {
    return linker.count();
  }

  /** The object with this name, loaded first if need be. Null if there can be no such object. */
  public @Nullable LpcObject load(String path) {
    LpcObject loaded = machine.objects().find(path);
    return loaded != null ? loaded : loadNew(path, 0, true);
  }

  /** Like {@link #load(String)}, for a name that LPC gave and may give again. */
  public @Nullable LpcObject load(LpcString path) {
    LpcObject loaded = machine.objects().find(path);
    return loaded != null ? loaded : loadNew(path.toString(), 0, true);
  }

  /** The object itself, or the one with this name, loaded if need be and visible; or null. */
  public @Nullable LpcObject resolve(Object objectOrName) {
    if (objectOrName instanceof LpcString name) {
      return visibility.ifSeen(load(name));
    }
    return Values.live(objectOrName) instanceof LpcObject object ? object : null;
  }

  /** A new clone, whose {@code create} is given the arguments. Null if there is no source. */
  public @Nullable LpcObject clone(String path, Object[] arguments) {
    ownership.requireEffectiveUser("Object must call seteuid() prior to calling clone_object().\n");
    LpcObject player = machine.player();
    LpcObject blueprint = load(path);
    if (blueprint == null || !visibility.canSee(blueprint)) {
      return null;
    }
    if (blueprint.isClone()) {
      throw new LpcError("Cannot clone from a clone\n");
    }
    LpcObject clone;
    if (blueprint.is(LpcObject.Flag.VIRTUAL)) {
      clone = loadVirtual(blueprint.baseName(), arguments);
    } else {
      overcrowding.admitOne();
      HeartBeats.stop(blueprint);
      clone = machine.objects().addClone(blueprint);
      ownership.assign(clone);
      create(clone, arguments);
    }
    machine.setPlayer(player);
    return alive(clone);
  }

  public void destruct(LpcObject object) {
    destructor.destruct(object);
  }

  /** Whether a file loads, leaving any loaded object of that name as it is. No create() runs. */
  public boolean testLoad(String path) {
    LpcObject existing = machine.objects().find(path);
    if (existing != null && existing.isClone()) {
      throw cannotLoadClone();
    }
    if (existing != null) {
      machine.objects().releaseName(existing);
    }
    try {
      LpcObject trial = loadNew(path, 0, false);
      if (trial != null && trial != existing) {
        destruct(trial);
      }
      return trial != null;
    } finally {
      if (existing != null && !existing.isDestructed()) {
        machine.objects().claimName(existing);
      }
    }
  }

  /** Compiles and links a file, loading what it inherits. */
  public Program compile(String file) {
    return compile(file, null, 0);
  }

  /**
   * The blueprint for an {@code inherit}.
   *
   * @param text source that the master supplied in place of a file
   * @param heirs how many files are waiting for this one
   */
  @Nullable LpcObject loadInherited(String path, @Nullable String text, int heirs) {
    LpcObject loaded = machine.objects().find(path);
    if (loaded != null) {
      return loaded;
    }
    long limit = machine.settings().get(Setting.INHERIT_CHAIN_SIZE);
    if (heirs >= limit) {
      throw new LpcError(
          "Inherit chain too deep: > " + limit + " when trying to load '" + path + "'.\n");
    }
    if (text == null) {
      return loadNew(path, heirs, true);
    }
    String name = Names.objectName(path);
    return install(name, compile(name, text, heirs), true);
  }

  /** Gives an object's variables their first values and calls its {@code create}. */
  void create(LpcObject object, Object[] arguments) {
    upkeep.scheduleReset(object);
    initialize(object);
    Calls.apply(machine, object, "create", Origin.DRIVER, arguments);
    upkeep.markFresh(object);
  }

  void initialize(LpcObject object) {
    for (Code code : object.program().initializers()) {
      if (!object.isDestructed()) {
        int entry = code.program().info().initializer();
        Calls.invoke(machine, object, code, entry, Origin.DRIVER, Calls.NO_ARGUMENTS);
      }
    }
  }

  /** The path that the master lets source be read from, or null. */
  @Nullable String readablePath(String path, @Nullable LpcObject reader, String operation) {
    Object answer =
        reader == null
            ? null
            : master.safeApply("valid_read", LpcString.of(path), reader, LpcString.of(operation));
    if (answer != null && Values.isZero(answer)) {
      return null;
    }
    String allowed = answer instanceof LpcString rewritten ? rewritten.toString() : path;
    return MudlibFiles.isWellFormed(allowed.startsWith("/") ? allowed.substring(1) : allowed)
        ? allowed
        : null;
  }

  private @Nullable LpcObject loadNew(String path, int heirs, boolean callCreate) {
    boolean asks = !machine.config().has(Quirk.UNVETTED_SOURCES);
    String readable = readablePath(path, asks ? master.object() : null, "load_object");
    if (readable == null) {
      throw new LpcError("Read access denied.\n").explained(path);
    }
    ownership.requireEffectiveUser("Can't load objects when no effective user.\n");
    if (readable.indexOf('#') >= 0 || path.indexOf('#') >= 0) {
      throw cannotLoadClone();
    }
    LpcObject player = machine.player();
    String file = sourceOf(readable);
    LpcObject loaded =
        file == null
            ? loadVirtual(Names.objectName(readable), null)
            : install(Names.objectName(path), compile(file, null, heirs), callCreate);
    machine.setPlayer(player);
    return alive(loaded);
  }

  private Program compile(String file, @Nullable String text, int heirs) {
    WorldHost host = new WorldHost(machine, master, this, vetting, heirs);
    LpcObject player = machine.player();
    long paused = compileTime.begin();
    try {
      CompiledProgram compiled =
          text == null ? programs.program(file, host) : programs.program(file, text, host);
      if (compiled == null) {
        throw host.failure(file);
      }

      machine.setPlayer(player);
      return linker.link(compiled, host.parentsOf(compiled.info()), clock.seconds());
    } finally {
      compileTime.end(paused);
    }
  }

  private @Nullable LpcObject install(String name, Program program, boolean callCreate) {
    // Loading the inherits ran their create(), which may have loaded this very object.
    LpcObject existing = machine.objects().find(name);
    if (existing != null) {
      return existing;
    }
    LpcObject object = machine.objects().addBlueprint(name, program);
    Object approval = master.apply("valid_object", object);
    if (approval != null && Values.isZero(approval)) {
      destruct(object);
      throw new LpcError(
          "master object: valid_object() denied permission to load '" + name + "'.\n");
    }
    ownership.assign(object);
    if (callCreate) {
      create(object, Calls.NO_ARGUMENTS);
    }
    return alive(object);
  }

  /**
   * Asks the master to make an object for a name that has no file.
   *
   * @param cloneArguments null for the blueprint
   */
  private @Nullable LpcObject loadVirtual(String name, Object @Nullable [] cloneArguments) {
    boolean isClone = cloneArguments != null;
    Object[] question =
        cloneArguments == null || cloneArguments.length == 0
            ? new Object[] {LpcString.of(name), Values.of(isClone)}
            : new Object[] {LpcString.of(name), Values.ONE, LpcArray.of(cloneArguments.clone())};
    if (!(Values.orZero(master.apply("compile_object", question)) instanceof LpcObject made)) {
      return null;
    }
    LpcObject namesake = isClone ? null : machine.objects().find(name);
    if (namesake != null && namesake != made) {
      destruct(made);
      throw new LpcError(
          "Virtual object name duplicates an existing object name: '" + name.substring(1) + "'.\n");
    }
    machine.objects().rename(made, name, isClone);
    made.set(LpcObject.Flag.VIRTUAL, true);
    ownership.assign(made);
    Calls.apply(machine, made, "virtual_start", Origin.DRIVER);
    return made;
  }

  private @Nullable String sourceOf(String path) {
    for (String file : Names.sourceFiles(path)) {
      if (programs.has(file)) {
        return file;
      }
    }
    return null;
  }

  private static @Nullable LpcObject alive(@Nullable LpcObject object) {
    return object == null || object.isDestructed() ? null : object;
  }

  private static LpcError cannotLoadClone() {
    return new LpcError("Cannot load a clone.\n");
  }
}
