package org.lpc2jvm.compiler.internal.build;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.Dependency;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.store.HostAnswers;

/**
 * Stands between one compilation and its host, and notes the answers. It also remembers the parents
 * that checking a stored program asked for, because a host must hear of each inherit only once.
 */
final class RecordingHost implements CompileHost {
  /** The outcome of one inherit: a parent or a refusal. */
  private record Outcome(
      String path, boolean privately, @Nullable Layout parent, @Nullable Refusal refusal) {}

  private final CompileHost host;
  private final HostAnswers answers;
  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<Dependency> recorded = new ArrayList<>();
  private final Set<String> overrides = new HashSet<>();
  private int inherits;
  private boolean askedForSimulEfuns;

  RecordingHost(CompileHost host, HostAnswers answers) {
    this.host = host;
    this.answers = answers;
  }

  /** Starts again from the first question. */
  void rewind() {
    inherits = 0;
    askedForSimulEfuns = false;
    recorded.clear();
    overrides.clear();
  }

  List<Dependency> recorded() {
    return recorded;
  }

  @Override
  public Layout inherit(String heir, String path, boolean privately) throws Refusal {
    if (inherits < outcomes.size()) {
      Outcome earlier = outcomes.get(inherits);
      if (!earlier.path().equals(path) || earlier.privately() != privately) {
        // Loading a parent ran LPC, which has changed the source since it was checked.
        outcomes.subList(inherits, outcomes.size()).clear();
      }
    }
    if (inherits == outcomes.size()) {
      try {
        outcomes.add(new Outcome(path, privately, host.inherit(heir, path, privately), null));
      } catch (Refusal refusal) {
        outcomes.add(new Outcome(path, privately, null, refusal));
      }
    }
    Outcome outcome = outcomes.get(inherits++);
    Layout parent = outcome.parent();
    if (parent == null) {
      throw Objects.requireNonNull(outcome.refusal());
    }
    recorded.add(answers.inherit(path, privately, parent));
    return parent;
  }

  @Override
  public @Nullable Layout simulEfuns() {
    Layout simul = host.simulEfuns();
    if (!askedForSimulEfuns) {
      askedForSimulEfuns = true;
      recorded.add(answers.simulEfuns(simul));
    }
    return simul;
  }

  @Override
  public boolean mayOverride(String file, String from, String name) {
    boolean allowed = host.mayOverride(file, from, name);
    Dependency dependency = answers.override(from, name, allowed);
    if (overrides.add(dependency.question())) {
      recorded.add(dependency);
    }
    return allowed;
  }

  @Override
  public void report(Diagnostic diagnostic) {
    host.report(diagnostic);
  }

  @Override
  public List<String> includePath(String file, List<String> configured) {
    return host.includePath(file, configured);
  }

  @Override
  public Include include(String file, String from, String path) {
    return host.include(file, from, path);
  }

  @Override
  public @Nullable String readableHeader(String path) {
    return host.readableHeader(path);
  }
}
