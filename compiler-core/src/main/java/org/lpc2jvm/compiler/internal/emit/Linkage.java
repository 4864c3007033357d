package org.lpc2jvm.compiler.internal.emit;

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

  final String className;
  private final Map<Object, Integer> constants = new LinkedHashMap<>();
  private final Set<String> directCalls = new LinkedHashSet<>();

  Linkage(String className) {
    this.className = className;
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
