package org.lpc2jvm.runtime.internal.efun.world;

import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.world.Driver;

/** The objects that function pointers run in. */
public final class PointerEfuns implements EfunPackage {

  @Efun(
      value = "function bind(function pointer, object owner)",
      doc = "The same function, to run in another object, if the master's `valid_bind` agrees.")
  public static LpcFunction bind(Driver driver, LpcFunction pointer, LpcObject owner) {
    if (pointer.owner() == owner) {
      return pointer;
    }
    if (!pointer.isBindable()) {
      throw new LpcError(
          pointer.kind() == LpcFunction.Kind.LOCAL
              ? "Illegal to rebind a pointer to a local function.\n"
              : "Illegal to rebind a functional that references globals or local functions.\n");
    }
    if (!driver
        .master()
        .approves("valid_bind", driver.machine().current(), pointer.owner(), owner)) {
      throw new LpcError("Master object denied permission to bind() function pointer.\n");
    }
    if (owner.isDestructed()) {
      throw new LpcError("New owner was destructed during valid_bind().\n");
    }
    return pointer.boundTo(owner);
  }

  @Efun(
      value = "object function_owner(function pointer)",
      in = "contrib",
      doc = "The object that a function runs in.")
  public static LpcObject functionOwner(LpcFunction pointer) {
    return pointer.owner();
  }
}
