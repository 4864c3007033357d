package org.lpc2jvm.runtime.internal.efun.regex;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** The PCRE patterns that a world used last. */
final class PcreCache {
  private static final WorldLocal<PcreCache> PCRE_CACHE = new WorldLocal<>(PcreCache::new);

  private static final int CAPACITY = 256;

  /** The most instructions in all, which bounds the memory that large patterns hold. */
  private static final int BUDGET = 1 << 17;

  private static final int COMPILE_OPTIONS =
      PcreSource.CASELESS
          | PcreSource.MULTILINE
          | PcreSource.DOT_ALL
          | PcreSource.UNGREEDY
          | PcreSource.EXTENDED;

  private final Map<Key, PcreParser.Compiled> patterns = new LinkedHashMap<>(CAPACITY, 1, true);
  private final boolean utf8;
  private int instructions;

  private record Key(LpcString pattern, int options) {
    // Written out, because the generated methods are slow to link.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && options == key.options && pattern.sameBytes(key.pattern);
    }

    @Override
    public int hashCode() {
      return pattern.hashCode() + options;
    }
  }

  private PcreCache(Machine machine) {
    utf8 = machine.text() == Text.GRAPHEMES;
  }

  static PcreCache of(Machine machine) {
    return PCRE_CACHE.get(machine);
  }

  PcreParser.Compiled compile(LpcString pattern, long flags) {
    Key key = new Key(pattern, (int) flags & COMPILE_OPTIONS);
    PcreParser.Compiled compiled = patterns.get(key);
    if (compiled == null) {
      compiled = PcreParser.compile(pattern, key.options, utf8);
      instructions += compiled.regex().program.length;
      Iterator<PcreParser.Compiled> oldest = patterns.values().iterator();
      while (oldest.hasNext() && (patterns.size() >= CAPACITY || instructions > BUDGET)) {
        instructions -= oldest.next().regex().program.length;
        oldest.remove();
      }
      patterns.put(key, compiled);
    }
    return compiled;
  }

  LpcMapping describe() {
    LpcMapping sizes = new LpcMapping();
    patterns.forEach(
        (key, compiled) ->
            sizes.with(
                key.pattern + "|0x" + Integer.toHexString(key.options),
                (long) compiled.regex().program.length));
    return sizes;
  }
}
