package org.lpc2jvm.runtime.internal.vm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;

/** A compiled program loaded into a world. A blueprint and its clones share one. */
public final class Program {
  private static final int MAX_REMEMBERED = 4096;

  private final Machine machine;
  private final Layout layout;
  private final List<Program> parents;
  private final Object[] constants;
  private final int bytecodeSize;
  private final Code root;
  private final long loadedAt;
  private final long serial;

  private @Nullable Object[] targets = CallCache.EMPTY;
  private int cachedNames;

  private Code @Nullable [] initializers;
  private @Nullable Ancestry ancestry;
  private @Nullable String @Nullable [] entryNames;

  Program(
      Machine machine,
      CompiledProgram compiled,
      List<Program> parents,
      Code instance,
      Object[] constants,
      long serial,
      long loadedAt) {
    this.machine = machine;
    this.parents = List.copyOf(parents);
    List<Layout> inherited = new ArrayList<>();
    for (Program parent : parents) {
      inherited.add(parent.layout);
    }
    layout = new Layout(compiled.info(), inherited);
    this.constants = constants;
    bytecodeSize = compiled.bytecode().length;
    this.loadedAt = loadedAt;
    this.serial = serial;
    root = instance;
    root.link(machine, this, this, 0, constants);
  }

  public ProgramInfo info() {
    return layout.info();
  }

  public Layout layout() {
    return layout;
  }

  /** The programs that this inherits directly, in order. */
  public List<Program> parents() {
    return parents;
  }

  /** When this was loaded, in seconds since 1970. */
  public long loadedAt() {
    return loadedAt;
  }

  /** The size of the class file. */
  public int bytecodeSize() {
    return bytecodeSize;
  }

  /** How many names the call cache holds. */
  public int cachedNames() {
    return cachedNames;
  }

  /** The code that objects of this program run. */
  public Code code() {
    return root;
  }

  /** The function with a body that {@code name} means, whatever its access. */
  public @Nullable Target find(String name) {
    return find(name, CallCache.hashOf(name));
  }

  @Nullable Target find(String name, int hash) {
    @Nullable Object[] table = targets;
    int at = CallCache.placeOf(name, hash, table);
    return table[at] != null ? (Target) table[at + 1] : link(name);
  }

  /**
   * The code of every program in this one that has globals to initialise, in the order they run.
   */
  public Code[] initializers() {
    if (initializers == null) {
      List<Code> found = new ArrayList<>();
      collectInitializers(root, found);
      initializers = found.toArray(new Code[0]);
    }
    return initializers;
  }

  Code codeWithin(Program heir, int firstSlot) {
    Code code = root.another();
    code.link(machine, this, heir, firstSlot, constants);
    return code;
  }

  long serial() {
    return serial;
  }

  Ancestry ancestry() {
    if (ancestry == null) {
      ancestry = new Ancestry(this);
    }
    return ancestry;
  }

  /** The name of the function with this entry; null for a pointer's code or the initializer. */
  @Nullable String nameOfEntry(int entry) {
    if (entryNames == null) {
      entryNames = new String[info().functions().size() + 1];
      for (ProgramInfo.Function function : info().functions()) {
        if (function.entry() >= entryNames.length) {
          entryNames = Arrays.copyOf(entryNames, 2 * function.entry());
        }
        if (function.isDefined()) {
          entryNames[function.entry()] = function.name();
        }
      }
    }
    return entry < entryNames.length ? entryNames[entry] : null;
  }

  private static void collectInitializers(Code code, List<Code> found) {
    for (int i = 0; i < code.program().parents.size(); i++) {
      if (code.program().parents.get(i).initializers().length > 0) {
        collectInitializers(code.parent(i), found);
      }
    }
    if (code.program().info().initializer() >= 0) {
      found.add(code);
    }
  }

  private @Nullable Target link(String name) {
    Layout.Member member = layout.function(name);
    Target target = member == null || !member.function().isDefined() ? null : root.target(member);

    if (target != null || (cachedNames < MAX_REMEMBERED && name.length() <= Names.LONGEST)) {
      targets = CallCache.add(name, target, ++cachedNames, targets);
    }
    return target;
  }
}
