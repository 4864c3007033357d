package org.lpc2jvm.compiler.internal.emit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** What the methods of one class refer to by position, collected as they are written. */
final class Linkage {
  /** Follows a function's name in the stub that calls it unless an heir overrides it. */
  static final String STUB = "$call";

  /** How many numbers may take slots of the constant pool, which has 65,535 for everything. */
  private static final int MAX_POOLED_NUMBERS = 4096;

  final String className;
  private final Set<Object> pooledNumbers = new HashSet<>();
  private final Map<Object, Integer> constants = new LinkedHashMap<>();
  private final Set<String> directCalls = new LinkedHashSet<>();

  Linkage(String className) {
    this.className = className;
  }

  /** Whether a number can be part of the code. Once the pool has its share, the rest are data. */
  boolean fitsInCode(Object number) {
    return (number instanceof Long whole && whole == whole.shortValue())
        || pooledNumbers.contains(number)
        || (pooledNumbers.size() < MAX_POOLED_NUMBERS && pooledNumbers.add(number));
  }

  int constant(Object value) {
    Integer position = constants.get(value);
    if (position == null) {
      position = constants.size();
      constants.put(value instanceof LpcString text ? text.compact() : value, position);
    }
    return position;
  }

  /** The method to call for a function that may be overridden. */
  String stubFor(String function) {
    directCalls.add(function);
    return function + STUB;
  }

  List<Object> constants() {
    return List.copyOf(constants.keySet());
  }

  List<String> directCalls() {
    return List.copyOf(directCalls);
  }
}
