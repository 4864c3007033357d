package org.lpc2jvm.runtime.internal.vm;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.program.ProgramSource;
import org.lpc2jvm.runtime.internal.value.LpcError;

/** Loads, clones and destructs objects. */
public final class Loader {
  private final Machine machine;
  private final ProgramSource programs;
  private final ClassDefiner classes = new ClassDefiner();

  /** The files being compiled, each waiting for the next as its inherit. */
  private final Deque<String> compiling = new ArrayDeque<>();

  Loader(Machine machine, ProgramSource programs) {
    this.machine = machine;
    this.programs = programs;
  }

  /** The object with this name, loaded first if need be. Null if it has no source. */
  public @Nullable LpcObject load(String path) {
    LpcObject loaded = machine.objects().find(path);
    if (loaded != null) {
      return loaded;
    }
    if (path.indexOf('#') >= 0) {
      throw new LpcError("Cannot load a clone.\n");
    }
    String file = sourceOf(path);
    if (file == null) {
      return null;
    }
    Program program = compile(file);
    // Loading the inherits ran their create(), which may have loaded this very object.
    loaded = machine.objects().find(path);
    return loaded != null
        ? loaded
        : create(
            machine.objects().addBlueprint(Names.objectName(path), program), Calls.NO_ARGUMENTS);
  }

  /** A new clone, whose {@code create} is given the arguments. Null if there is no source. */
  public @Nullable LpcObject clone(String path, Object[] arguments) {
    LpcObject blueprint = load(path);
    if (blueprint == null) {
      return null;
    }
    if (blueprint.isClone()) {
      throw new LpcError("Cannot clone from a clone\n");
    }
    return create(machine.objects().addClone(blueprint), arguments);
  }

  public void destruct(LpcObject object) {
    if (object.isDestructed()) {
      return;
    }
    machine.objects().remove(object);
    object.markDestructed();
  }

  /** Compiles and links a file, loading what it inherits. */
  public Program compile(String file) {
    if (compiling.size() >= machine.limits().get(Setting.INHERIT_CHAIN_SIZE)) {
      throw new LpcError(
          "Inherit chain too deep: > "
              + compiling.size()
              + " when trying to load '"
              + file
              + "'.\n");
    }
    WorldHost host = new WorldHost(machine);
    compiling.push(file);
    long paused = machine.clock().pause();
    try {
      CompiledProgram compiled = programs.program(file, host);
      if (compiled == null) {
        throw new LpcError("Error in loading object '" + Names.objectName(file) + "'\n");
      }
      return new Program(machine, compiled, host.inherited(), classes.define(compiled));
    } finally {
      machine.clock().resume(paused);
      compiling.pop();
    }
  }

  private @Nullable String sourceOf(String path) {
    for (String file : Names.sourceFiles(path)) {
      if (programs.has(file)) {
        return file;
      }
    }
    return null;
  }

  private @Nullable LpcObject create(LpcObject object, Object[] arguments) {
    LpcObject player = machine.player();
    for (Code code : object.program().initializers()) {
      Calls.invoke(
          machine,
          object,
          code,
          code.program().info().initializer(),
          Origin.DRIVER,
          Calls.NO_ARGUMENTS);
    }
    Calls.apply(machine, object, "create", Origin.DRIVER, arguments);
    machine.setPlayer(player);
    return object.isDestructed() ? null : object;
  }
}
