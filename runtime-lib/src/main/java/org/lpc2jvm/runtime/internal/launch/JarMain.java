package org.lpc2jvm.runtime.internal.launch;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.internal.store.Archive;
import org.lpc2jvm.runtime.internal.store.StoredOptions;
import org.lpc2jvm.runtime.internal.store.StoredPrograms;

/** Where {@code java -jar} enters a jar from {@code lpc2jvm compile --main}. */
public final class JarMain {
  private JarMain() {}

  public static void main(String[] arguments) {
    Streams streams = Streams.standard();
    ResolvedMudlib mudlib =
        ResolvedMudlib.of(Mudlib.builder().precompiled(JarMain.class.getClassLoader()).build());
    Archive jar = Objects.requireNonNull(mudlib.precompiled());
    String object = Objects.requireNonNull(StoredOptions.mainObject(jar));
    StreamConsole console = new StreamConsole(streams, UnaryOperator.identity());
    System.exit(
        LpcThread.call(
            () ->
                new MainProgram(mudlib.config(), new StoredPrograms(jar), console)
                    .run(object, List.of(arguments), false)));
  }
}
