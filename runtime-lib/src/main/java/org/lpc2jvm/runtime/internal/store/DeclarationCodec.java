package org.lpc2jvm.runtime.internal.store;

import java.util.List;
import org.lpc2jvm.runtime.internal.program.Access;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.program.Modifiers;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;

/** The stored form of what a program declares, which is all that other programs see of it. */
final class DeclarationCodec {
  private static final Access[] ACCESSES = Access.values();
  private static final LpcType.Kind[] KINDS = LpcType.Kind.values();
  private static final int NOMASK = 1;
  private static final int NOSAVE = 2;
  private static final int VARARGS = 4;
  private static final int ACCESS_SHIFT = 3;

  private DeclarationCodec() {}

  static void write(Encoder out, ProgramInfo info) {
    out.number(info.inherits().size());
    for (ProgramInfo.Inherit inherit : info.inherits()) {
      out.string(inherit.file());
      write(out, inherit.modifiers());
    }
    out.number(info.variables().size());
    for (ProgramInfo.Variable variable : info.variables()) {
      out.string(variable.name());
      write(out, variable.type());
      write(out, variable.modifiers());
    }
    out.number(info.functions().size());
    for (ProgramInfo.Function function : info.functions()) {
      out.string(function.name());
      write(out, function.returnType());
      write(out, function.parameters());
      out.number(function.required());
      out.number(function.rest() ? 1 : 0);
      write(out, function.modifiers());
      out.number(function.entry());
    }
    out.number(info.classes().size());
    for (ProgramInfo.ClassType type : info.classes()) {
      out.string(type.name());
      out.strings(type.memberNames());
      write(out, type.memberTypes());
    }
  }

  private static void write(Encoder out, Modifiers modifiers) {
    out.number(
        modifiers.access().ordinal() << ACCESS_SHIFT
            | (modifiers.nomask() ? NOMASK : 0)
            | (modifiers.nosave() ? NOSAVE : 0)
            | (modifiers.varargs() ? VARARGS : 0));
  }

  private static void write(Encoder out, List<LpcType> types) {
    out.number(types.size());
    for (LpcType type : types) {
      write(out, type);
    }
  }

  private static void write(Encoder out, LpcType type) {
    out.number(type.kind().ordinal() << 1 | (type.array() ? 1 : 0));
    if (type.kind() == LpcType.Kind.CLASS) {
      out.string(type.className());
    }
  }

  static List<ProgramInfo.Inherit> inherits(Decoder in) {
    ProgramInfo.Inherit[] inherits = new ProgramInfo.Inherit[in.integer()];
    for (int i = 0; i < inherits.length; i++) {
      inherits[i] = new ProgramInfo.Inherit(in.string(), modifiers(in));
    }
    return List.of(inherits);
  }

  static List<ProgramInfo.Variable> variables(Decoder in) {
    ProgramInfo.Variable[] variables = new ProgramInfo.Variable[in.integer()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = new ProgramInfo.Variable(in.string(), type(in), modifiers(in));
    }
    return List.of(variables);
  }

  static List<ProgramInfo.Function> functions(Decoder in) {
    ProgramInfo.Function[] functions = new ProgramInfo.Function[in.integer()];
    for (int i = 0; i < functions.length; i++) {
      functions[i] =
          new ProgramInfo.Function(
              in.string(),
              type(in),
              types(in),
              in.integer(),
              in.integer() != 0,
              modifiers(in),
              in.integer());
    }
    return List.of(functions);
  }

  static List<ProgramInfo.ClassType> classes(Decoder in) {
    ProgramInfo.ClassType[] classes = new ProgramInfo.ClassType[in.integer()];
    for (int i = 0; i < classes.length; i++) {
      classes[i] = new ProgramInfo.ClassType(in.string(), in.strings(), types(in));
    }
    return List.of(classes);
  }

  private static Modifiers modifiers(Decoder in) {
    int bits = in.integer();
    return new Modifiers(
        ACCESSES[bits >> ACCESS_SHIFT],
        (bits & NOMASK) != 0,
        (bits & NOSAVE) != 0,
        (bits & VARARGS) != 0);
  }

  private static List<LpcType> types(Decoder in) {
    LpcType[] types = new LpcType[in.integer()];
    for (int i = 0; i < types.length; i++) {
      types[i] = type(in);
    }
    return List.of(types);
  }

  private static LpcType type(Decoder in) {
    int bits = in.integer();
    LpcType.Kind kind = KINDS[bits >> 1];
    return new LpcType(kind, (bits & 1) != 0, kind == LpcType.Kind.CLASS ? in.string() : "");
  }
}
