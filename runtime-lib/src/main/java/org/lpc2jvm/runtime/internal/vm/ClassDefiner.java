package org.lpc2jvm.runtime.internal.vm;

import java.util.HashSet;
import java.util.Set;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.value.LpcError;

/**
 * Defines a world's classes. A class unloads only with its loader, and a loader for each class
 * costs too much time and memory, so a few classes share each one.
 */
final class ClassDefiner {
  private static final int CLASSES_PER_LOADER = 32;

  private Batch batch = new Batch();

  /** Defines and verifies a program's class, and gives an unlinked instance. */
  Code define(CompiledProgram program) {
    String name = Names.className(program.info().file()).replace('/', '.');
    if (batch.names.size() >= CLASSES_PER_LOADER || batch.names.contains(name)) {
      batch = new Batch();
    }
    try {
      return batch
          .define(name, program.bytecode())
          .asSubclass(Code.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError | ClassCastException unusable) {
      throw new LpcError("Error in loading object '" + program.info().objectName() + "'\n")
          .explained("the JVM refused its class: " + unusable);
    }
  }

  private static final class Batch extends ClassLoader {
    final Set<String> names = new HashSet<>();

    Batch() {
      super(Code.class.getClassLoader());
    }

    Class<?> define(String name, byte[] bytecode) {
      names.add(name);
      return defineClass(name, bytecode, 0, bytecode.length);
    }
  }
}
