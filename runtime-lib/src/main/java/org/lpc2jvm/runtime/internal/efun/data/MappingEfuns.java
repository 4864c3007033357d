package org.lpc2jvm.runtime.internal.efun.data;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.op.MappingOrder;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Making mappings, and taking them apart. */
public final class MappingEfuns implements EfunPackage {
  /** A size is only a hint, and mudlibs hint wildly. */
  private static final int MAX_RESERVED = 1024;

  @Efun(
      value = "mixed* keys(mapping entries)",
      doc = "The keys, in the order that `values` has too.")
  public static LpcArray keys(Machine machine, LpcMapping entries) {
    machine.limits().arraySize(entries.size());
    return MappingOrder.keys(entries, machine);
  }

  @Efun(value = "mixed* values(mapping entries)", doc = "The values, in the order of `keys`.")
  public static LpcArray values(Machine machine, LpcMapping entries) {
    machine.limits().arraySize(entries.size());
    return MappingOrder.values(entries, machine);
  }

  @Efun(
      value = "void map_delete(mapping entries, mixed key)",
      doc = "Removes a key, if it is there.")
  public static void mapDelete(LpcMapping entries, Object key) {
    entries.remove(key);
  }

  @Efun(
      value = "mapping allocate_mapping(int|mixed* keys, mixed values?)",
      doc =
          "With an int, an empty mapping. With keys, each is given its item of an array of"
              + " `values`, what a function gives for it, or else `values` itself.")
  public static LpcMapping allocateMapping(Machine machine, Object keys, @Nullable Object values) {
    if (values == null && Values.isInt(keys)) {
      return new LpcMapping((int) Math.max(0, Math.min(Values.asLong(keys), MAX_RESERVED)));
    }
    if (values == null || !(keys instanceof LpcArray names)) {
      throw new LpcError("Bad argument 1 to allocate_mapping()\n");
    }
    if (values instanceof LpcArray items && items.size() != names.size()) {
      throw new LpcError("Arrays passed to allocate_mapping() must be the same size\n");
    }
    LpcMapping entries = new LpcMapping(names.size());
    for (int i = 0; i < names.size(); i++) {
      machine.poll();
      Object key = names.get(i);
      Object value = values instanceof LpcArray items ? items.get(i) : values;
      entries.put(
          key,
          values instanceof LpcFunction maker ? maker.call(key) : value,
          machine.limits().mapping());
    }
    return entries;
  }

  @Efun(
      value = "mixed match_path(mapping paths, string path)",
      doc = "The value of the longest key that is `path` or, ending in `/`, a folder above it.")
  public static Object matchPath(Machine machine, LpcMapping paths, LpcString path) {
    LpcString tidy = withSingleSlashes(path);
    for (int end = tidy.byteLength(); end > 0; end--) {
      if (end == tidy.byteLength() || tidy.byteAt(end - 1) == '/') {
        machine.poll();
        LpcString prefix = tidy.share(0, end);
        if (paths.containsKey(prefix)) {
          return paths.get(prefix);
        }
      }
    }
    return Values.UNDEFINED;
  }

  /** No slash is doubled, and only the root ends with one. */
  private static LpcString withSingleSlashes(LpcString path) {
    byte[] bytes = path.toBytes();
    int length = 0;
    for (byte value : bytes) {
      if (value != '/' || length == 0 || bytes[length - 1] != '/') {
        bytes[length++] = value;
      }
    }
    return LpcString.copyOf(bytes, 0, length > 1 && bytes[length - 1] == '/' ? length - 1 : length);
  }
}
