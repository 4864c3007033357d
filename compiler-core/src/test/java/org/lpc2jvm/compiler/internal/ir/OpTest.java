package org.lpc2jvm.compiler.internal.ir;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.objectweb.asm.Type;

class OpTest {
  @ParameterizedTest
  @EnumSource(Op.class)
  void eachOverloadNamesAMethodOfTheRuntime(Op op) throws ClassNotFoundException {
    for (Overload overload : op.overloads()) {
      assertTrue(
          overload.isInstruction()
              || Stream.of(Class.forName(overload.owner().replace('/', '.')).getMethods())
                  .anyMatch(
                      method ->
                          Modifier.isStatic(method.getModifiers())
                              && method.getName().equals(overload.name())
                              && Type.getMethodDescriptor(method).equals(overload.descriptor())),
          overload::toString);
    }
  }
}
