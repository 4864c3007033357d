package org.lpc2jvm.runtime.internal.store;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.Dependency;
import org.lpc2jvm.runtime.internal.program.Fingerprint;
import org.lpc2jvm.runtime.internal.program.Layout;

/**
 * Puts what a {@link CompileHost} says about parents, simul_efuns and overrides into the words of a
 * {@link Dependency}, and checks later that it still says so. Safe from any thread.
 */
public final class HostAnswers {
  private static final String PRIVATELY = "private ";

  private final Map<Layout, String> declarations = Collections.synchronizedMap(new WeakHashMap<>());
  private final Map<Layout, String> contents = Collections.synchronizedMap(new WeakHashMap<>());

  public Dependency inherit(String path, boolean privately, Layout parent) {
    return new Dependency(
        Dependency.Kind.INHERIT, (privately ? PRIVATELY : " ") + path, contentOf(parent));
  }

  /** Simul_efuns are called by name, so only their declarations matter. */
  public Dependency simulEfuns(@Nullable Layout simul) {
    return new Dependency(
        Dependency.Kind.SIMUL_EFUNS, "", simul == null ? "" : declarationsOf(simul));
  }

  public Dependency override(String from, String name, boolean allowed) {
    return new Dependency(Dependency.Kind.OVERRIDE, name + " " + from, Boolean.toString(allowed));
  }

  /**
   * Asks the host again. What only the sources could settle is taken to hold.
   *
   * @throws CompileHost.Refusal if a parent can no longer be had
   */
  public boolean stillHolds(String file, Dependency asked, CompileHost host)
      throws CompileHost.Refusal {
    String question = asked.question();
    int space = question.indexOf(' ');
    String rest = question.substring(space + 1);
    String answer =
        switch (asked.kind()) {
          case INHERIT -> contentOf(host.inherit(file, rest, question.startsWith(PRIVATELY)));
          case SIMUL_EFUNS -> simulEfuns(host.simulEfuns()).answer();
          case OVERRIDE ->
              Boolean.toString(host.mayOverride(file, rest, question.substring(0, space)));
          case HEADER -> asked.answer().isEmpty() ? "" : host.readableHeader(question);
          default -> asked.answer();
        };
    return asked.answer().equals(answer);
  }

  private String contentOf(Layout layout) {
    String known = contents.get(layout);
    if (known == null) {
      Encoder out = new Encoder();
      out.string(declarationsOf(layout));
      for (Dependency dependency : layout.info().dependencies()) {
        if (dependency.kind() == Dependency.Kind.FILE) {
          out.string(dependency.answer());
        }
      }
      for (Layout parent : layout.parents()) {
        out.string(contentOf(parent));
      }
      known = Fingerprint.of(out.body());
      contents.put(layout, known);
    }
    return known;
  }

  private String declarationsOf(Layout layout) {
    String known = declarations.get(layout);
    if (known == null) {
      Encoder out = new Encoder();
      out.string(layout.info().file());
      DeclarationCodec.write(out, layout.info());
      for (Layout parent : layout.parents()) {
        out.string(declarationsOf(parent));
      }
      known = Fingerprint.of(out.body());
      declarations.put(layout, known);
    }
    return known;
  }
}
