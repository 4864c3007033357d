package org.lpc2jvm.runtime.internal.efun.data;

import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcClass;
import org.lpc2jvm.runtime.internal.value.LpcError;

/** Instances of classes, by the positions of their members. */
public final class ClassEfuns implements EfunPackage {
  @Efun(
      value = "mixed assemble_class(mixed* members)",
      in = "contrib",
      doc = "An instance with these members.")
  public static LpcClass assembleClass(LpcArray members) {
    return new LpcClass(members.toArray());
  }

  @Efun(
      value = "mixed* disassemble_class(mixed instance)",
      in = "contrib",
      doc = "An instance's members, in order.")
  public static LpcArray disassembleClass(Object instance) {
    LpcClass members = instance(instance, "disassemble_class");
    Object[] items = new Object[members.size()];
    for (int i = 0; i < items.length; i++) {
      items[i] = members.get(i);
    }
    return LpcArray.of(items);
  }

  @Efun(
      value = "mixed fetch_class_member(mixed instance, int index)",
      in = "contrib",
      doc = "The member at a position.")
  public static Object fetchClassMember(Object instance, long index) {
    LpcClass members = instance(instance, "fetch_class_member");
    return members.get(position(members, index));
  }

  @Efun(
      value = "mixed store_class_member(mixed instance, int index, mixed value)",
      in = "contrib",
      doc = "Sets the member at a position, and gives the instance.")
  public static LpcClass storeClassMember(Object instance, long index, Object value) {
    LpcClass members = instance(instance, "store_class_member");
    members.set(position(members, index), value);
    return members;
  }

  private static LpcClass instance(Object value, String efun) {
    if (value instanceof LpcClass members) {
      return members;
    }
    throw new LpcError("Argument to " + efun + "() not a class.\n");
  }

  private static int position(LpcClass members, long index) {
    if (index < 0 || index >= members.size()) {
      throw new LpcError("Class index out of bounds.\n");
    }
    return (int) index;
  }
}
