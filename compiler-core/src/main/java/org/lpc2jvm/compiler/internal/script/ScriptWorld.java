package org.lpc2jvm.compiler.internal.script;

import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.Pipeline;
import org.lpc2jvm.compiler.internal.build.SourceLayers;
import org.lpc2jvm.compiler.internal.efuns.EfunDefinition;
import org.lpc2jvm.compiler.internal.efuns.EfunTable;
import org.lpc2jvm.runtime.ObjectRef;
import org.lpc2jvm.runtime.internal.embed.Timekeeper;
import org.lpc2jvm.runtime.internal.embed.WorldConsole;
import org.lpc2jvm.runtime.internal.embed.WorldThread;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.program.ProgramSource;
import org.lpc2jvm.runtime.internal.value.CompactPrinter;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.world.Driver;

/**
 * A world that evaluates LPC a piece at a time. Each input becomes a new program that holds all the
 * definitions so far, and its object takes over the variables of the one before. Thread-safe.
 */
public final class ScriptWorld implements AutoCloseable {
  /** Earlier objects live on for their function pointers and call_outs, but not for ever. */
  private static final int MAX_OBJECTS = 1000;

  private static final String FILE_PREFIX = "/input-";

  private final Pipeline pipeline;
  private final EfunTable efuns;
  private final Machine machine;
  private final WorldThread thread;
  private final Deque<LpcObject> objects = new ArrayDeque<>();
  private Script script = Script.EMPTY;
  private String pendingFile = "";
  private String pendingSource = "";
  private int inputs;

  public ScriptWorld(ResolvedMudlib mudlib, Consumer<String> output, Consumer<String> log) {
    pipeline = new Pipeline(mudlib.config(), new SourceLayers(mudlib));
    efuns = pipeline.efuns();
    WorldConsole console = new WorldConsole(mudlib, output, log);
    Driver driver = new Driver(mudlib.config(), new Programs(), console);
    machine = driver.machine();
    thread = WorldThread.start(driver, console, Timekeeper.following(Clock.systemDefaultZone()));
  }

  /** The value of the input as LPC would write it; null if it has none. */
  public @Nullable String show(String input) {
    return evaluate(input, new HashMap<>(), CompactPrinter::print);
  }

  /**
   * The value of the input as Java sees it; null if it has none.
   *
   * @param bindings Java values that LPC sees as variables; those that it changes are put back
   */
  public @Nullable Object evaluate(String input, Map<String, Object> bindings) {
    return evaluate(input, bindings, thread.bridge().values()::toJava);
  }

  /** The object that holds the definitions so far. */
  public ObjectRef current() {
    return (ObjectRef) Objects.requireNonNull(evaluate("this_object()", new HashMap<>()));
  }

  /** The efuns, and the functions and variables that have been defined. */
  public Set<String> names() {
    return thread
        .bridge()
        .onWorldThread(
            () -> {
              Set<String> names = new TreeSet<>(efuns.names());
              LpcObject last = objects.peekLast();
              for (LpcObject object : Arrays.asList(last, machine.simulEfuns())) {
                if (object != null) {
                  names.addAll(object.program().layout().functionNames());
                }
              }
              names.addAll(script.variables().keySet());
              names.remove(Script.ENTRY);
              return names;
            });
  }

  /** Whether there is still a world: LPC may have shut it down. */
  public boolean isOpen() {
    return thread.isOpen();
  }

  /** Makes a running evaluation fail as if it were out of time. Safe from any thread. */
  public void interrupt() {
    machine.clock().expire();
  }

  @Override
  public void close() {
    thread.close();
  }

  private <T> @Nullable T evaluate(
      String input, Map<String, Object> bindings, Function<Object, T> convert) {
    List<Input.Piece> pieces = new Input(input).pieces();
    return thread.bridge().evaluate(() -> run(pieces, bindings).map(convert)).orElse(null);
  }

  private Optional<Object> run(List<Input.Piece> pieces, Map<String, Object> bindings) {
    Map<String, Object> given = lpcValues(bindings);
    LpcObject object = load(script.declaring(given.keySet()).then(pieces));
    for (Input.Piece piece : pieces) {
      if (piece.kind() == Input.Kind.VARIABLES) {
        // A variable that is declared anew does not keep its old value.
        piece.declarations().keySet().forEach(name -> set(object, name, Values.UNDEFINED));
      }
    }
    given.forEach((name, value) -> set(object, name, value));
    Map<String, Object> before = javaValues(object, given.keySet());
    Object result = Calls.apply(machine, object, Script.ENTRY, Origin.DRIVER);
    Map<String, Object> changed = javaValues(object, given.keySet());
    changed
        .entrySet()
        .removeIf(now -> Objects.deepEquals(now.getValue(), before.get(now.getKey())));
    bindings.putAll(changed);
    boolean hasValue =
        Script.hasResult(pieces)
            ? !isVoid(pieces.get(pieces.size() - 1).calledName(), object)
            : result != Values.UNDEFINED;
    return Optional.ofNullable(hasValue ? result : null);
  }

  private boolean isVoid(String name, LpcObject object) {
    Layout.Member function = object.program().layout().function(name);
    EfunDefinition efun = efuns.find(name);
    return function != null
        ? function.function().returnType().equals(LpcType.VOID)
        : efun != null && efun.signature().returnType().equals(LpcType.VOID);
  }

  /** Compiles the script. Only if that succeeds does it become the session's. */
  private LpcObject load(Script next) {
    pendingFile = FILE_PREFIX + ++inputs + ".c";
    pendingSource = next.source();
    LpcObject object = Driver.of(machine).loader().load(pendingFile);
    if (object == null) {
      throw new LpcError("The input destructed itself as it loaded.\n");
    }
    LpcObject last = objects.peekLast();
    if (last != null && !last.isDestructed()) {
      for (Layout.Global variable : last.program().layout().variables()) {
        set(object, variable.name(), last.variable(variable.slot()));
      }
    }
    script = next;
    objects.add(object);
    if (objects.size() > MAX_OBJECTS) {
      Driver.of(machine).loader().destruct(objects.remove());
    }
    return object;
  }

  private static void set(LpcObject object, String name, Object value) {
    Layout.Global variable = object.program().layout().variable(name);
    if (variable != null) {
      object.setVariable(variable.slot(), value);
    }
  }

  private Map<String, Object> lpcValues(Map<String, Object> bindings) {
    Map<String, Object> values = new LinkedHashMap<>();
    bindings.forEach(
        (name, value) -> {
          try {
            values.put(name, thread.bridge().values().toLpc(new Object[] {value})[0]);
          } catch (IllegalArgumentException ignored) {
            // Hosts bind all sorts of things. LPC sees only those it has a type for.
          }
        });
    return values;
  }

  private Map<String, Object> javaValues(LpcObject object, Set<String> names) {
    Map<String, Object> values = new HashMap<>();
    for (String name : names) {
      Layout.Global variable = object.program().layout().variable(name);
      if (variable != null && !object.isDestructed()) {
        values.put(name, thread.bridge().values().toJava(object.variable(variable.slot())));
      }
    }
    return values;
  }

  /** The mudlib's files, and the input that is being loaded. */
  private final class Programs implements ProgramSource {
    @Override
    public boolean has(String file) {
      return file.equals(pendingFile) || pipeline.has(file);
    }

    @Override
    public @Nullable CompiledProgram program(String file, CompileHost host) {
      return file.equals(pendingFile)
          ? program(file, pendingSource, host)
          : pipeline.program(file, host);
    }

    @Override
    public @Nullable CompiledProgram program(String file, String text, CompileHost host) {
      return pipeline.program(file, text, host);
    }
  }
}
