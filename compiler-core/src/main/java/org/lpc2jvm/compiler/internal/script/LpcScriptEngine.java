package org.lpc2jvm.compiler.internal.script;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.ref.Cleaner;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.LpcException;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.ObjectRef;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.value.LpcError;

/**
 * LPC for {@code javax.script}. Its world starts with the first script, and ends with the engine.
 */
final class LpcScriptEngine extends AbstractScriptEngine implements Invocable, AutoCloseable {
  /** The attribute that may hold the {@link Mudlib} for the engine's world. */
  private static final String MUDLIB = "lpc2jvm.mudlib";

  private static final Cleaner CLEANER = Cleaner.create();
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_]\\w*");

  private final ScriptEngineFactory factory;

  /** Shared with the world, which must not keep the engine itself reachable. */
  private final AtomicReference<ScriptContext> writers = new AtomicReference<>(context);

  private @Nullable ScriptWorld session;

  LpcScriptEngine(ScriptEngineFactory factory) {
    this.factory = factory;
  }

  @Override
  public synchronized @Nullable Object eval(String script, ScriptContext scope)
      throws ScriptException {
    Map<String, Object> given = variablesOf(scope);
    Map<String, Object> bindings = new HashMap<>(given);
    Object result = run(scope, world -> world.evaluate(script, bindings));
    bindings.forEach(
        (name, value) -> {
          if (!Objects.equals(value, given.get(name))) {
            scope.setAttribute(name, value, ScriptContext.ENGINE_SCOPE);
          }
        });
    return result;
  }

  @Override
  public @Nullable Object eval(Reader script, ScriptContext scope) throws ScriptException {
    StringWriter text = new StringWriter();
    try {
      script.transferTo(text);
    } catch (IOException failure) {
      throw new ScriptException(failure);
    }
    return eval(text.toString(), scope);
  }

  @Override
  public @Nullable Object invokeFunction(String name, Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return invokeMethod(run(context, ScriptWorld::current), name, arguments);
  }

  @Override
  public @Nullable Object invokeMethod(@Nullable Object receiver, String name, Object... arguments)
      throws ScriptException, NoSuchMethodException {
    ObjectRef object = asObject(receiver);
    if (!object.defines(name)) {
      throw new NoSuchMethodException(name);
    }
    return run(context, world -> object.call(name, arguments));
  }

  @Override
  public <T> @Nullable T getInterface(Class<T> type) {
    return getInterface(session(context).current(), type);
  }

  @Override
  public <T> @Nullable T getInterface(Object receiver, Class<T> type) {
    ObjectRef object = asObject(receiver);
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers())
          && !isOfObject(method)
          && !object.defines(method.getName())) {
        return null;
      }
    }
    InvocationHandler handler =
        (proxy, method, arguments) ->
            forward(object, proxy, method, arguments == null ? new Object[0] : arguments);
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings();
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public synchronized void close() {
    if (session != null) {
      session.close();
    }
  }

  /** An instance method, so that a proxy keeps the engine reachable and its world open. */
  private @Nullable Object forward(
      ObjectRef object, Object proxy, Method method, Object[] arguments) throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return method.getName().equals("equals")
          ? proxy == arguments[0]
          : method.invoke(this, arguments);
    }
    return method.isDefault()
        ? InvocationHandler.invokeDefault(proxy, method, arguments)
        : object.call(method.getReturnType(), method.getName(), arguments);
  }

  /** Whether an interface only repeats a method of {@link Object}, as {@code Comparator} does. */
  private static boolean isOfObject(Method method) {
    return Stream.of(Object.class.getMethods())
        .anyMatch(
            own ->
                own.getName().equals(method.getName())
                    && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }

  private <T> @Nullable T run(ScriptContext scope, Function<ScriptWorld, @Nullable T> action)
      throws ScriptException {
    writers.set(scope);
    try {
      return action.apply(session(scope));
    } catch (LpcException error) {
      String file = scope.getAttribute(FILENAME) instanceof String name ? name : null;
      ScriptException failure =
          new ScriptException(
              error.getMessage(), file, error.trace().isEmpty() ? -1 : error.trace().get(0).line());
      failure.initCause(error);
      throw failure;
    }
  }

  private synchronized ScriptWorld session(ScriptContext scope) {
    if (session == null) {
      ResolvedMudlib mudlib =
          ResolvedMudlib.of(
              scope.getAttribute(MUDLIB) instanceof Mudlib given
                  ? given
                  : Mudlib.builder().build());
      AtomicReference<ScriptContext> latest = writers;
      session =
          new ScriptWorld(
              mudlib,
              text -> write(Objects.requireNonNull(latest.get()).getWriter(), text),
              text -> write(Objects.requireNonNull(latest.get()).getErrorWriter(), text));
      CLEANER.register(this, session::close);
    }
    return session;
  }

  private static Map<String, Object> variablesOf(ScriptContext scope) {
    Map<String, Object> variables = new HashMap<>();
    for (int level : new int[] {ScriptContext.GLOBAL_SCOPE, ScriptContext.ENGINE_SCOPE}) {
      Bindings bindings = scope.getBindings(level);
      if (bindings != null) {
        variables.putAll(bindings);
      }
    }
    variables.keySet().removeIf(name -> !IDENTIFIER.matcher(name).matches());
    return variables;
  }

  private static ObjectRef asObject(@Nullable Object receiver) {
    if (receiver instanceof ObjectRef object) {
      return object;
    }
    throw new IllegalArgumentException(receiver + " is not an LPC object");
  }

  private static void write(Writer writer, String text) {
    try {
      writer.write(text);
      writer.flush();
    } catch (IOException failure) {
      throw new LpcError("Cannot write: " + failure.getMessage() + "\n");
    }
  }
}
