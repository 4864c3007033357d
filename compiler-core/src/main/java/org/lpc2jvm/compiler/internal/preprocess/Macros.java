package org.lpc2jvm.compiler.internal.preprocess;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The macros of one compilation: its own changes, over a table that many share. */
final class Macros {
  /** A null hides a shared macro. */
  private final Map<String, @Nullable Macro> own = new HashMap<>(256);

  private Map<String, Macro> shared;

  Macros(Map<String, Macro> shared) {
    this.shared = shared;
  }

  /** Drops every macro in favour of another shared table. */
  void restart(Map<String, Macro> table) {
    own.clear();
    shared = table;
  }

  @Nullable Macro get(String name) {
    return own.getOrDefault(name, shared.get(name));
  }

  boolean has(@Nullable String name) {
    return name != null && get(name) != null;
  }

  void define(Macro macro) {
    own.put(macro.name(), macro);
  }

  void undefine(String name) {
    own.put(name, null);
  }

  /** A table of the macros as they are now. */
  Map<String, Macro> all() {
    Map<String, Macro> all = new HashMap<>(shared);
    for (Map.Entry<String, @Nullable Macro> change : own.entrySet()) {
      Macro macro = change.getValue();
      if (macro == null) {
        all.remove(change.getKey());
      } else {
        all.put(change.getKey(), macro);
      }
    }
    return all;
  }
}
